// Expands definitions into plain rules. Each operator becomes a nonterminal whose rules add no ambiguity of their own:
// x* is  N -> ε | N x.  Open groups wait on a stack, so nesting needs no recursion.
#include "formats/bnf.hpp"

#include <map>
#include <utility>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "notation/lexer.hpp"

namespace zipwood::formats {
namespace bnf {
namespace {

struct Item {
  NonterminalId child = kNone;  // or else it is a word
  Piece word;
};

struct Sequence {
  std::string_view written;
  std::vector<Item> items;
  std::size_t operand = 0;  // where the items of the last symbol or group start
  double weight = 1;
};

using Choices = std::vector<Sequence>;

class Expander {
 public:
  Expander(Source& source, const std::vector<Definition>& definitions)
      : source_(source), definitions_(definitions), builder_(source, BlockKind::Grammar, 1) {
    for (const Definition& definition : definitions) builder_.nonterminal(definition.head.value);
    // Now, so that no new name takes that of a nonterminal without rules.
    std::vector<std::string> undefined;
    std::string_view first;
    for (const Definition& definition : definitions) {
      for (const Token& token : definition.body) {
        if (token.kind != Kind::Name || meansEmpty(token) || builder_.find(token.value) != kNone) continue;
        builder_.nonterminal(token.value);
        undefined.emplace_back(token.text);
        if (first.empty()) first = token.text;
      }
    }
    if (first.empty()) return;
    source.notice(first, "Nothing can be derived from " + listed(undefined, "or") +
                             ", for want of a rule. Rules that use such a name are written as tuple rules.");
  }

  Block expand() {
    for (const Definition& definition : definitions_) {
      for (const std::string_view comment : definition.above) builder_.comment(comment);
      head_ = builder_.nonterminal(definition.head.value);
      addRules(head_, readChoices(definition), definition.beside);
      for (const auto& [id, choices] : std::exchange(helpers_, {})) addRules(id, choices, {});
    }
    return builder_.finish("G", definitions_.empty() ? kNone : 0);
  }

 private:
  [[nodiscard]] bool meansEmpty(const Token& token) const {
    if (token.kind == Kind::Bare) return notation::spellsEmpty(token.value);
    return token.kind == Kind::Name && builder_.find(token.value) == kNone &&
           isAmong(token.value, {"empty", "EMPTY", "epsilon", "lambda", "null", "ε"});
  }

  Choices readChoices(const Definition& definition) {
    const std::vector<Token>& body = definition.body;
    std::vector<Choices> open{{{definition.arrow}}};
    for (std::size_t at = 0; at < body.size(); ++at) {
      spend();
      const Token& token = body[at];
      const bool postfixed = at + 1 < body.size() && body[at + 1].kind == Kind::Postfix;
      if (token.kind == Kind::Bar) {
        // A bar before the first alternative, on a line of its own, only lines it up with the others.
        if (at > 0 || !contains(through(definition.arrow, token.text), "\n")) open.back().push_back({token.text});
        continue;
      }
      Choices inside;
      if (token.kind == Kind::Close) {
        inside = std::move(open.back());
        open.pop_back();
      }
      Sequence& sequence = open.back().back();
      const bool first = at == 0 || body[at - 1].kind == Kind::Bar || body[at - 1].kind == Kind::Open;
      sequence.written = first && token.kind != Kind::Close ? token.text : through(sequence.written, token.text);
      if (token.kind == Kind::Open) {
        source_.limitNesting(open.size(), token.text, "bracket");
        open.push_back({{token.text}});
      } else if (token.kind == Kind::Close) {
        // In {x}+ the braces only group.
        append(sequence, std::move(inside), postfixed || token.value == ")" ? ' ' : token.value == "}" ? '*' : '?');
      } else if (token.kind == Kind::Range && first && (at + 1 == body.size() || body[at + 1].kind == Kind::Bar)) {
        open.back().pop_back();
        for (Sequence& choice : choicesOfRange(token)) open.back().push_back(std::move(choice));
      } else {
        readSymbol(token, sequence);
      }
    }
    return std::move(open[0]);
  }

  Choices choicesOfRange(const Token& range) {
    Choices choices;
    for (const char c : range.value) choices.push_back({range.text, {{kNone, builder_.word({&c, 1})}}});
    return choices;
  }

  void readSymbol(const Token& token, Sequence& sequence) {
    std::vector<Item>& items = sequence.items;
    if (token.kind == Kind::Range) return append(sequence, choicesOfRange(token), ' ');
    if (token.kind == Kind::Postfix) {
      const auto operand = items.begin() + static_cast<std::ptrdiff_t>(sequence.operand);
      Choices repeated{{sequence.written, {operand, items.end()}}};
      items.erase(operand, items.end());
      return append(sequence, std::move(repeated), token.value[0]);
    }
    sequence.operand = items.size();
    if (token.kind == Kind::Weight) {
      sequence.weight = numberIn(token.text.substr(1, token.text.size() - 2)).value_or(1);
    } else if (meansEmpty(token)) {
      if (token.kind != Kind::Name) return;
      source_.notice(token.text, std::string(token.text) + " has no rule, and is read as ε.");
    } else if (token.kind == Kind::Name) {
      items.push_back({builder_.nonterminal(token.value)});
    } else {
      Component words;
      builder_.appendWords(token.value, words);
      for (const Piece word : words) items.push_back({kNone, word});
      if (contains(token.value, " ") || contains(token.value, "\t")) {
        source_.notice(token.text, "Inputs are split at spaces, so a space in quotes only parts two words.");
        droppedSpace_ = true;
      }
    }
  }

  // `mark` is * + or ?, or a space for the choices as they are.
  void append(Sequence& sequence, Choices choices, char mark) {
    sequence.operand = sequence.items.size();
    spend(choices[0].items.size());
    if (choices.size() == 1 && (mark == ' ' || choices[0].items.empty())) {
      sequence.items.insert(sequence.items.end(), choices[0].items.begin(), choices[0].items.end());
      return;
    }
    const NonterminalId only = choices.size() == 1 && choices[0].items.size() == 1 ? choices[0].items[0].child : kNone;
    if (const auto known = shared_.find({only, mark}); known != shared_.end()) {
      return sequence.items.push_back({known->second});
    }
    // Long names would grow with the square of the nesting.
    const bool named = only != kNone && builder_[only].name.size() < kLongestStem;
    const NonterminalId id = builder_.fresh(named ? builder_[only].name + mark : builder_[head_].name);
    if (only != kNone) shared_[{only, mark}] = id;
    Choices rules;
    if (mark == '*' || mark == '?') rules.push_back({sequence.written});
    if (mark != '*') rules.insert(rules.end(), choices.begin(), choices.end());
    for (Sequence& choice : choices) {
      if ((mark != '*' && mark != '+') || choice.items.empty()) continue;
      choice.items.insert(choice.items.begin(), {id});
      rules.push_back(std::move(choice));
    }
    helpers_.emplace_back(id, std::move(rules));
    sequence.items.push_back({id});
  }

  void addRules(NonterminalId head, const Choices& choices, const std::string& comment) {
    for (const Sequence& sequence : choices) {
      // What is left of <spaces> ::= " " <spaces> would only make the derivations endless.
      if (droppedSpace_ && sequence.items.size() == 1 && sequence.items[0].child == head) continue;
      Rule rule = builder_.emptyRule(head);
      rule.weight = sequence.weight;
      if (&sequence == choices.data()) rule.comment = comment;
      for (const auto& [child, word] : sequence.items) {
        child == kNone ? rule.components[0].push_back(word) : appendChild(rule, child);
      }
      builder_.add(std::move(rule), sequence.written);
    }
  }

  static constexpr std::size_t kLongestStem = 40;

  Source& source_;
  const std::vector<Definition>& definitions_;
  Builder builder_;
  NonterminalId head_ = 0;
  std::vector<std::pair<NonterminalId, Choices>> helpers_;  // wait until the definition's own rules are in
  std::map<std::pair<NonterminalId, char>, NonterminalId> shared_;
  bool droppedSpace_ = false;
};

}  // namespace
}  // namespace bnf

std::vector<Block> readBnf(Source& source) {
  std::vector<bnf::Definition> definitions = bnf::readDefinitions(source);
  for (bnf::Definition& definition : definitions) source.attempt([&] { findRanges(definition, source); });
  if (!source.errors().empty()) return {};
  findOperators(definitions, source);
  return alone(bnf::Expander(source, definitions).expand());
}

}  // namespace zipwood::formats

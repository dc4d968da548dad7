#include "export/writers.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "convert/finish.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::exporting {
namespace {

// A file needs a rule, and S -> S derives nothing.
void addIdleRule(Grammar& grammar) {
  Rule& rule = grammar.rules.emplace_back(Rule{grammar.start, {grammar.start}});
  for (std::uint32_t tape = 0; tape < grammar.tapes; ++tape) rule.components.push_back({Piece::variable(0, tape)});
}

}  // namespace

std::string placeOf(const Grammar& grammar, const Rule& rule) {
  return rule.span.line > 0 ? "the rule on line " + std::to_string(rule.span.line)
                            : "the rule for " + grammar.nonterminals[rule.head].name;
}

InputError misfit(const Grammar& grammar, const Rule& rule, const std::string& fault) {
  return InputError('T' + placeOf(grammar, rule).substr(1) + ' ' + fault + '.', rule.span);
}

void requireOneTape(const Grammar& grammar) {
  if (grammar.tapes == 1) return;
  throw InputError("It has two tapes, and the format has one. Convert it to its input or its output first.");
}

void requireFanoutOne(const Grammar& grammar) {
  // A rule that was written down is the better one to name.
  for (const bool anyRule : {false, true}) {
    for (const Rule& rule : grammar.rules) {
      const Nonterminal& head = grammar.nonterminals[rule.head];
      if (head.components() == grammar.tapes || (rule.span.line == 0 && !anyRule)) continue;
      const std::uint32_t tape = head.fanout[kInputTape] > 1 ? kInputTape : kOutputTape;
      const char* side = grammar.tapes == 1 ? "" : tape == kInputTape ? " input" : " output";
      throw misfit(
          grammar, rule,
          "builds " + std::to_string(head.fanout[tape]) + side + " strings at once, and the format allows one");
    }
  }
}

void requireWords(const Grammar& grammar, std::string_view (*objection)(std::string_view word)) {
  std::vector<bool> passed(grammar.words.size());
  for (const Rule& rule : grammar.rules) {
    for (const Component& component : rule.components) {
      spend(component.size() + 1);
      for (const Piece piece : component) {
        if (!piece.isWord() || passed[piece.index]) continue;
        const std::string& word = grammar.words[piece.index];
        if (const std::string_view why = objection(word); !why.empty()) {
          throw misfit(grammar, rule, "has the word " + quotedText(word) + ", " + std::string(why));
        }
        passed[piece.index] = true;
      }
    }
  }
}

bool hasSpace(std::string_view word) {
  for (std::size_t offset = 0; offset < word.size();) {
    if (isSpace(nextCodePoint(word, offset))) return true;
  }
  return false;
}

std::vector<const Rule*> rulesFromStart(const Grammar& grammar) {
  std::vector<const Rule*> rules;
  for (const bool ofStart : {true, false}) {
    for (const Rule& rule : grammar.rules) {
      if ((rule.head == grammar.start) == ofStart) rules.push_back(&rule);
    }
  }
  return rules;
}

bool keepUsefulRules(Grammar& grammar, std::vector<std::string>& notes) {
  const std::vector<bool> useful = usefulNonterminals(grammar);
  const auto isUseful = [&](NonterminalId id) { return useful[id]; };
  const std::size_t dropped = std::erase_if(grammar.rules, [&](const Rule& rule) {
    return !useful[rule.head] || !std::all_of(rule.children.begin(), rule.children.end(), isUseful);
  });
  if (grammar.rules.empty()) {
    addIdleRule(grammar);
    notes.emplace_back("The language is empty, so the file has one rule, which derives nothing.");
  } else if (dropped > 0) {
    notes.push_back(dropped == 1 ? "A rule that no derivation uses is left out."
                                 : std::to_string(dropped) + " rules that no derivation uses are left out.");
  }
  return dropped > 0;
}

Grammar grammarOf(Draft draft, const Grammar& source, std::vector<std::string>& notes) {
  const bool empty = draft.lineages.empty();
  const Block block{.body = source};
  Construction result = finished(std::move(draft), BlockKind::Grammar, "", {&block});
  if (!empty && !result.explanation.empty()) {
    notes.emplace_back("Some weights diverge or are out of range, and could not be kept.");
  }
  Grammar grammar = std::get<Grammar>(std::move(result.block.body));
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    if (result.sources[id].empty()) continue;
    Rule& rule = grammar.rules[id];
    const Rule& written = source.rules[result.sources[id].front().rule];
    rule.span = written.span;
    // A weight that only went through a logarithm gets its last digits back.
    constexpr double kRounding = 1e-13;
    if (std::abs(rule.weight - written.weight) <= kRounding * written.weight) rule.weight = written.weight;
  }
  if (empty) addIdleRule(grammar);
  return grammar;
}

}  // namespace zipwood::exporting

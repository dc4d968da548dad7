// Grammars and transductions. No line declares a fanout, so every mention of a nonterminal votes for one: the error
// then falls on the odd one out, rather than on all the others.
#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/rule_forms.hpp"
#include "notation/slips.hpp"

namespace zipwood::notation {
namespace {

using Fanout = std::array<std::uint32_t, 2>;

std::string fanoutText(Fanout fanout) {
  if (fanout[kOutputTape] == 0) return counted(fanout[kInputTape], "argument");
  return std::to_string(fanout[kInputTape]) + " input and " + counted(fanout[kOutputTape], "output argument");
}

class GrammarReader {
 public:
  GrammarReader(const Draft& draft, Reporter& reporter)
      : draft_(draft),
        reporter_(reporter),
        names_(draft),
        grammar_{.tapes = draft.kind == BlockKind::Transduction ? 2U : 1U, .start = names_.start()},
        plain_{1, grammar_.tapes - 1} {}

  Grammar read() {
    electFanouts();
    std::size_t alternatives = 0;
    for (const Statement& statement : draft_.statements) alternatives += statement.alternatives.size();
    grammar_.rules.reserve(alternatives);
    duplicates_.reserve(alternatives);
    for (const Statement& statement : draft_.statements) {
      const Head& head = statement.head;
      if (!head.complete) continue;
      const NonterminalId id = names_.table().find(head.name->text);
      if (!fits(*head.name, id, fanoutOf(head), head)) continue;
      for (const Alternative& alternative : statement.alternatives) readAlternative(id, {statement, alternative});
    }
    reportMissingRules(unknownNames_, names_, reporter_);
    checkStart();
    if (warnOfPairs(plainWords_, draft_, reporter_)) plainWords_.clear();
    warnOfUselessNames(grammar_, names_, draft_, reporter_, warnOfSuspectWords(plainWords_, names_, true, reporter_));
    return std::move(grammar_);
  }

 private:
  struct Vote {
    Fanout fanout;
    std::uint32_t count = 0;
    std::uint32_t line = 0;  // of the first
  };

  [[nodiscard]] Fanout fanoutOf(const Head& head) const {
    return head.open == nullptr ? plain_ : Fanout{sizeOf(head.inputs), sizeOf(head.outputs)};
  }

  static Fanout fanoutOf(const Term& child) { return {sizeOf(child.arguments), sizeOf(child.outputs)}; }

  // Calls `visit` for each nonterminal on the right side, with its id and the fanout that it is used with.
  template <class Visit>
  void forEachChild(const Alternative& alternative, Visit&& visit) {
    for (const Term& child : alternative.terms) visit(*child.name, names_.declare(child.name), fanoutOf(child));
    const auto visitIfDefined = [&](Symbol symbol) {
      if (const NonterminalId id = names_.defined(symbol); id != kNone) visit(*symbol, id, plain_);
    };
    for (Symbol symbol : alternative.symbols) visitIfDefined(symbol);
    for (const Pair& item : alternative.pairs) {
      if (item.slash == nullptr) visitIfDefined(item.input[0]);
    }
  }

  // A tie goes to the earliest vote: the start's, then those of the heads.
  void electFanouts() {
    std::vector<std::vector<Vote>> votes;
    const auto vote = [&](const Lexeme& name, NonterminalId id, Fanout fanout) {
      votes.resize(names_.table().size());
      spend(votes[id].size());
      const auto same =
          std::find_if(votes[id].begin(), votes[id].end(), [&](const Vote& v) { return v.fanout == fanout; });
      if (same == votes[id].end()) return votes[id].push_back({fanout, 1, name.span.line});
      if (same->count++ == 0) same->line = name.span.line;
    };
    votes.resize(names_.table().size());
    votes[grammar_.start].push_back({plain_});
    for (const Statement& statement : draft_.statements) {
      const Head& head = statement.head;
      if (head.complete) vote(*head.name, names_.declare(head.name), fanoutOf(head));
    }
    forEachAlternative(draft_, [&](const Place& place) { forEachChild(place.alternative, vote); });
    for (NonterminalId id = 0; id < votes.size(); ++id) {
      const auto fewer = [](const Vote& a, const Vote& b) { return a.count < b.count; };
      elected_.push_back(votes[id].empty() ? Vote{plain_}
                                           : *std::max_element(votes[id].begin(), votes[id].end(), fewer));
      grammar_.nonterminals.push_back({names_.table()[id], elected_.back().fanout});
    }
  }

  bool fits(const Lexeme& name, NonterminalId id, Fanout fanout, const Head& head) {
    const Vote& elected = elected_[id];
    if (fanout == elected.fanout) return true;
    const std::string here = head.open == nullptr ? " here, as in any plain rule, but " : " here, but ";
    reporter_.error(name.span, shown(name.text) + " has " + fanoutText(fanout) + here + fanoutText(elected.fanout) +
                                   " on line " + std::to_string(elected.line) + ". A nonterminal has one fanout.");
    return false;
  }

  Rule readPlainRule(const Alternative& alternative) {
    Rule rule{.components = std::vector<Component>(1)};
    rule.components[0].reserve(alternative.symbols.size());
    for (Symbol symbol : alternative.symbols) {
      if (const NonterminalId child = names_.defined(symbol); child != kNone) {
        rule.components[0].push_back(Piece::variable(sizeOf(rule.children), 0));
        rule.children.push_back(child);
      } else if (symbol->kind != Kind::Empty) {
        appendWords({symbol}, kInputTape, grammar_.words, rule.components[0]);
        plainWords_.push_back(symbol);
      }
    }
    return rule;
  }

  void readAlternative(NonterminalId headId, const Place& place) {
    const Head& head = place.statement.head;
    bool fitting = true;
    forEachChild(place.alternative, [&](const Lexeme& name, NonterminalId id, Fanout fanout) {
      fitting = fitting && fits(name, id, fanout, head);
    });
    if (!fitting) return;
    std::optional<Rule> rule;
    if (head.open != nullptr) {
      rule = readTupleRule(place, names_, grammar_.words, reporter_);
    } else if (grammar_.tapes == 2) {
      rule = readPairRule(place.alternative, names_, grammar_.words, unknownNames_, reporter_);
    } else {
      rule = readPlainRule(place.alternative);
    }
    if (!rule) return;
    rule->head = headId;
    addRule(std::move(*rule), place, grammar_, duplicates_, reporter_);
  }

  // A start of the wrong fanout gives way to a new one with no rules.
  void checkStart() {
    const Nonterminal start = grammar_.nonterminals[grammar_.start];
    if (start.fanout == plain_) return;
    const std::string name = primedUntilNew("S", names_.table().texts());
    std::array<std::string, 2> joinedUp;
    std::array<std::string, 2> listed;
    for (std::uint32_t tape = 0; tape < grammar_.tapes; ++tape) {
      std::vector<std::string> variables;
      for (std::uint32_t i = 1; i <= start.fanout[tape]; ++i) variables.push_back("xy"[tape] + std::to_string(i));
      joinedUp[tape] = (tape == kInputTape ? "" : "; ") + joined(variables, " ");
      listed[tape] = (tape == kInputTape ? "" : "; ") + joined(variables, ", ");
    }
    const std::string rule =
        name + '(' + joinedUp[0] + joinedUp[1] + ") -> " + start.name + '(' + listed[0] + listed[1] + ')';
    const Span span = (draft_.start != nullptr ? draft_.start : names_.mention(grammar_.start))->span;
    const std::string margin = '\n' + std::string(draft_.keyword == nullptr ? 0 : 2, ' ');
    const Edit edit = draft_.start != nullptr ? Edit{span.from, span.to, name + margin + rule}
                                              : Edit{span.from, span.from, rule + margin};
    reporter_.error(
        span, "The start symbol needs fanout 1, but " + shown(start.name) + " has " + fanoutText(start.fanout) + ".",
        {{"Start with " + shown(rule), {edit}}});
    grammar_.start = sizeOf(grammar_.nonterminals);
    grammar_.nonterminals.push_back({name, plain_});
  }

  const Draft& draft_;
  Reporter& reporter_;
  Names names_;
  Grammar grammar_;
  Fanout plain_;
  std::vector<Vote> elected_;
  Duplicates duplicates_;
  Symbols plainWords_;
  Symbols unknownNames_;
};

}  // namespace

Grammar readGrammar(const Draft& draft, Reporter& reporter) { return GrammarReader(draft, reporter).read(); }

}  // namespace zipwood::notation

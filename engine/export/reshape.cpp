#include "export/reshape.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "convert/finish.hpp"

namespace zipwood::exporting {
namespace {

// A file needs a rule, and S -> S derives nothing.
void addIdleRule(Grammar& grammar) {
  appendChild(grammar.rules.emplace_back(Rule{grammar.start, {}, std::vector<Component>(grammar.tapes)}),
              grammar.start);
}

}  // namespace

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

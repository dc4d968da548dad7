// Linear grammars, zippers and finite-state transducers as views of one another (Saers and Wu 2011).
#include <algorithm>
#include <utility>

#include "classify/properties.hpp"
#include "convert/steps.hpp"

namespace zipwood {
namespace {

Component around(Ends ends, std::uint32_t tape) {
  Component component(ends.left.begin(), ends.left.end());
  component.push_back(Piece::variable(0, tape));
  component.insert(component.end(), ends.right.begin(), ends.right.end());
  return component;
}

// Adds a nonterminal that only has the empty rule, and lets each childless rule with words end in that one. A final
// state has no weight, so `forMachine` does the same for the rules that have one.
Draft withCommonEnd(Draft draft, const char* name, bool forMachine) {
  const std::uint32_t tapes = draft.grammar.tapes;
  const NonterminalId end = draft.add({name, {1, tapes - 1}});
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    Rule& rule = draft.grammar.rules[id];
    if (!rule.children.empty()) continue;
    if (wordsIn(rule) > 0 || (forMachine && draft.weighs(draft.lineages[id]))) appendChild(rule, end);
  }
  draft.add({end, {}, std::vector<Component>(tapes), 1, {}, "ends the rules that had no nonterminal"}, {});
  return trimmed(std::move(draft));
}

// Takes the outermost word off each end.
Ends peel(Ends& ends) {
  const std::size_t left = std::min<std::size_t>(ends.left.size(), 1);
  const std::size_t right = std::min<std::size_t>(ends.right.size(), 1);
  const Ends outer{ends.left.first(left), ends.right.last(right)};
  ends = {ends.left.subspan(left), ends.right.first(ends.right.size() - right)};
  return outer;
}

// Each rule becomes a chain of rules with at most one word at each end of each tape.
Draft peeled(const Draft& draft) {
  Draft result = draft.withoutRules();
  std::vector<std::uint32_t> helpersOf(draft.grammar.nonterminals.size());
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    const Rule& rule = draft.grammar.rules[id];
    const Lineage& lineage = draft.lineages[id];
    if (rule.children.empty()) {
      result.add(rule, lineage);
      continue;
    }
    std::vector<Ends> rest;
    std::size_t steps = 1;
    for (const Component& component : rule.components) {
      const Ends ends = rest.emplace_back(endsOf(component));
      steps = std::max({steps, ends.left.size(), ends.right.size()});
    }
    const Nonterminal& owner = draft.grammar.nonterminals[rule.head];
    NonterminalId head = rule.head;
    for (std::size_t step = 1; step <= steps; ++step) {
      const NonterminalId next =
          step == steps ? rule.children[0]
                        : result.add({owner.name + "_" + std::to_string(++helpersOf[rule.head]), owner.fanout});
      Rule link{std::exchange(head, next), {next}};
      for (std::uint32_t tape = 0; tape < rest.size(); ++tape)
        link.components.push_back(around(peel(rest[tape]), tape));
      result.add(std::move(link), {step == 1 ? lineage.logWeight : 0, lineage.sources});
    }
  }
  return result;
}

}  // namespace

Draft inNormalForm(const Draft& draft) { return withoutChainRules(peeled(withCommonEnd(draft, "End", false))); }

Draft asMachine(const Draft& draft) {
  const Draft ended = withCommonEnd(draft, "end", true);
  Draft machine = ended.withoutRules();
  for (const bool finals : {false, true}) {
    for (RuleId id = 0; id < ended.lineages.size(); ++id) {
      const Rule& rule = ended.grammar.rules[id];
      if (rule.children.empty() == finals) machine.add(rule, ended.lineages[id]);
    }
  }
  return machine;
}

Draft folded(Draft draft) {
  draft.grammar.tapes = 1;
  for (Nonterminal& state : draft.grammar.nonterminals) state.fanout = {1, 0};
  for (Rule& rule : draft.grammar.rules) {
    const auto written = endsOf(rule.components[kOutputTape]).left;
    rule.components[kInputTape].insert(rule.components[kInputTape].end(), written.rbegin(), written.rend());
    rule.components.pop_back();
  }
  return draft;
}

Draft unfolded(Draft draft) {
  draft.grammar.tapes = 2;
  for (Nonterminal& state : draft.grammar.nonterminals) state.fanout = {1, 1};
  for (Rule& rule : draft.grammar.rules) {
    const auto right = endsOf(rule.components[kInputTape]).right;
    Component written(right.rbegin(), right.rend());
    rule.components[kInputTape].resize(rule.components[kInputTape].size() - written.size());
    if (!rule.children.empty()) written.push_back(Piece::variable(0, kOutputTape));
    rule.components.push_back(std::move(written));
  }
  return draft;
}

}  // namespace zipwood

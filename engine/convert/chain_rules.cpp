// Removes chain rules, which have one child and no words. A nonterminal takes over the other rules of everything that
// its chains lead to. A chain may permute and join components, so where it ends is a nonterminal together with an
// arrangement of its components. The weight of all chains with one end, cycles included, solves a linear system.
#include <utility>

#include "classify/properties.hpp"
#include "convert/numbering.hpp"
#include "convert/steps.hpp"
#include "forest/linear_system.hpp"
#include "forest/log_weight.hpp"

namespace zipwood {
namespace {

using Arrangement = std::vector<Component>;

bool isChain(const Rule& rule) { return rule.children.size() == 1 && wordsIn(rule) == 0; }

std::vector<Component> arranged(const Arrangement& arrangement, const std::vector<Component>& components) {
  std::vector<Component> result;
  for (const Component& variables : arrangement) {
    Component& joined = result.emplace_back();
    for (const Piece variable : variables) {
      joined.insert(joined.end(), components[variable.index].begin(), components[variable.index].end());
    }
    spend(joined.size());
  }
  return result;
}

struct Chains {
  Numbering<std::pair<NonterminalId, Arrangement>> ends;
  std::vector<Lineage> lineages;  // by end: the weight of all chains to it, and the rules of a shortest one
};

Chains chainsFrom(NonterminalId head, const Draft& draft, const std::vector<std::vector<RuleId>>& chainRules) {
  Arrangement identity;
  for (std::uint32_t component = 0; component < draft.grammar.nonterminals[head].components(); ++component) {
    identity.push_back({Piece::variable(0, component)});
  }
  Chains chains{{}, {Lineage()}};
  chains.ends.intern({head, identity});
  SparseMatrix steps(1);
  for (std::uint32_t from = 0; from < chains.ends.size(); ++from) {
    const auto& [nonterminal, arrangement] = chains.ends[from];
    for (const RuleId id : chainRules[nonterminal]) {
      const Rule& rule = draft.grammar.rules[id];
      const std::uint32_t to = chains.ends.intern({rule.children[0], arranged(arrangement, rule.components)});
      if (to == steps.size()) {
        steps.emplace_back();
        chains.lineages.push_back(chains.lineages[from].times(draft.lineages[id]));
      }
      if (draft.weighted) addEntry(steps, to, from, draft.lineages[id].logWeight);
    }
  }
  if (draft.weighted) {
    std::vector<double> totals{0};
    totals.resize(steps.size(), kLogZero);
    totals = leastSolution(std::move(steps), std::move(totals));
    for (std::uint32_t end = 0; end < totals.size(); ++end) chains.lineages[end].logWeight = totals[end];
  }
  return chains;
}

}  // namespace

Draft withoutChainRules(const Draft& draft) {
  const Grammar& grammar = draft.grammar;
  std::vector<std::vector<RuleId>> chainRules(grammar.nonterminals.size());
  std::vector<std::vector<RuleId>> otherRules(grammar.nonterminals.size());
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    (isChain(grammar.rules[id]) ? chainRules : otherRules)[grammar.rules[id].head].push_back(id);
  }
  Draft result = draft.withoutRules();
  Numbering<NonterminalId> reached;
  reached.intern(grammar.start);
  for (std::uint32_t next = 0; next < reached.size(); ++next) {
    const Chains chains = chainsFrom(reached[next], draft, chainRules);
    for (std::uint32_t end = 0; end < chains.ends.size(); ++end) {
      const auto& [nonterminal, arrangement] = chains.ends[end];
      for (const RuleId id : otherRules[nonterminal]) {
        const Rule& rule = grammar.rules[id];
        for (const NonterminalId child : rule.children) reached.intern(child);
        result.add({reached[next], rule.children, arranged(arrangement, rule.components), 1, {}, rule.comment},
                   draft.lineages[id].times(chains.lineages[end]));
      }
    }
  }
  return trimmed(std::move(result));
}

}  // namespace zipwood

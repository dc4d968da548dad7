// Removes empty components from the bottom up. A nonterminal gets a variant for each set of its components that some
// derivation fills, and the variant has only those. A variant with none gives way to the total weight of its
// derivations.
#include <algorithm>
#include <utility>

#include "convert/numbering.hpp"
#include "convert/refine.hpp"
#include "convert/steps.hpp"

namespace zipwood {
namespace {

using Filled = std::vector<bool>;

std::uint32_t filledBefore(const Filled& filled, std::uint32_t component) {
  spend(component / 8);
  return static_cast<std::uint32_t>(std::count(filled.begin(), filled.begin() + component, true));
}

struct Variants {
  Draft full;   // the rules of variants that have some component
  Draft empty;  // the rules of those that have none; both have every variant as a nonterminal
  std::array<NonterminalId, 2> starts{kNone, kNone};  // the start symbol's empty variant, and its filled one
};

Variants variantsOf(const Draft& draft) {
  const Grammar& grammar = draft.grammar;
  std::vector<Edge> edges;
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    const Rule& rule = grammar.rules[id];
    std::copy(rule.children.begin(), rule.children.end(), edges.emplace_back(Edge{rule.head, id}).tails.begin());
  }
  Variants result{draft.blank(), draft.blank()};
  Numbering<std::pair<NonterminalId, Filled>> variants;
  refineUpward(edges, sizeOf(grammar.nonterminals), [&](const Edge& edge, ChildVariants children) {
    const Rule& old = grammar.rules[edge.label];
    Rule rule{0, {children.begin(), children.begin() + sizeOf(old.children)}};
    Filled filled;
    for (const Component& component : old.components) {
      Component pieces;
      for (const Piece piece : component) {
        if (piece.isWord()) {
          pieces.push_back(piece);
        } else if (const Filled& below = variants[children[piece.child]].second; below[piece.index]) {
          pieces.push_back(Piece::variable(piece.child, filledBefore(below, piece.index)));
        }
      }
      filled.push_back(!pieces.empty());
      if (!pieces.empty()) rule.components.push_back(std::move(pieces));
    }
    const NonterminalId head = rule.head = variants.intern({old.head, filled});
    if (head == result.full.grammar.nonterminals.size()) {
      result.full.add({nameWithout(grammar.nonterminals[old.head].name, filled), {sizeOf(rule.components), 0}});
      if (old.head == grammar.start) result.starts[rule.components.size()] = head;
    }
    Draft& home = rule.components.empty() ? result.empty : result.full;
    home.add(std::move(rule), draft.lineages[edge.label]);
    return head;
  });
  result.empty.grammar.nonterminals = result.full.grammar.nonterminals;
  return result;
}

}  // namespace

Draft withoutEmptyComponents(const Draft& draft) {
  if (draft.lineages.empty()) return draft;
  auto [result, empty, starts] = variantsOf(draft);
  std::vector<Lineage> vanished;
  for (const double total : totalLogWeights(empty)) vanished.push_back({total});
  for (RuleId id = 0; id < empty.lineages.size(); ++id) {
    vanished[empty.grammar.rules[id].head].credit(empty.lineages[id].sources);
  }
  for (RuleId id = 0; id < result.lineages.size(); ++id) {
    for (NonterminalId& child : result.grammar.rules[id].children) {
      if (result.grammar.nonterminals[child].components() > 0) continue;
      result.lineages[id] = result.lineages[id].times(vanished[child]);
      child = kNone;
    }
  }
  result.grammar.start = starts[1];
  if (starts[0] != kNone) {
    const NonterminalId start = result.add({draft.grammar.nonterminals[draft.grammar.start].name + "'"});
    result.grammar.start = start;
    result.add({start, {}, std::vector<Component>(1)}, vanished[starts[0]]);
    if (starts[1] != kNone) result.add({start, {starts[1]}, {{Piece::variable(0, 0)}}}, {});
  }
  return trimmed(std::move(result));
}

}  // namespace zipwood

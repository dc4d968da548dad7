#include "passes/stage.hpp"

#include "core/budget.hpp"

namespace zipwood::passes {

Stage firstStage(const transfer::Bags& source) {
  if (source.bottomUp.empty()) return {{Variant{source.start}}};
  Stage stage;
  std::vector<NonterminalId> place(source.alternatives.size());
  for (const NonterminalId head : source.bottomUp) {
    const AlternativeId first = sizeOf(stage.alternatives);
    for (const transfer::BagId bag : source.alternatives[head]) {
      spend(1 + source.bags[bag].size());
      for (const transfer::Item item : source.bags[bag]) {
        if (item.isElement()) stage.symbols.push_back(Symbol{Symbol::Kind::Element, item.id});
        if (item.isChild()) stage.symbols.push_back(Symbol{Symbol::Kind::Child, place[item.id]});
      }
      stage.endAlternative(bag);
    }
    place[head] = sizeOf(stage.nonterminals);
    stage.nonterminals.push_back({.stem = head, .first = first, .end = sizeOf(stage.alternatives)});
  }
  return stage;
}

std::size_t stageSize(const Stage& stage, const std::vector<GroundRule>& rules) {
  spend(stage.symbols.size() / 8);
  std::size_t size = stage.alternatives.size();
  for (const Symbol symbol : stage.symbols) {
    size += symbol.kind == Symbol::Kind::Fired ? rules[symbol.id].right.size() : 1;
  }
  return size;
}

Count countDerivations(const Stage& stage) {
  std::vector<Edge> edges;
  NodeId nodeCount = sizeOf(stage.nonterminals);
  for (NodeId head = 0; head < stage.nonterminals.size(); ++head) {
    for (const AlternativeId id : stage.nonterminals[head].alternatives()) {
      spend(1 + stage.symbolsOf(id).size() / 4);
      Edge edge{head};
      for (const Symbol symbol : stage.symbolsOf(id)) {
        if (!symbol.isChild()) continue;
        if (edge.tails[1] != kNone) edge.tails = {edges.emplace_back(Edge{nodeCount++, 0, edge.tails}).head, kNone};
        edge.tails[edge.tails[0] == kNone ? 0 : 1] = symbol.id;
      }
      edges.push_back(edge);
    }
  }
  std::vector<NodeId> oldIds;
  return zipwood::countDerivations(Hypergraph(std::move(edges), nodeCount, sizeOf(stage.nonterminals) - 1, oldIds));
}

}  // namespace zipwood::passes

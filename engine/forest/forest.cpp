#include "forest/forest.hpp"

namespace zipwood {

void appendRuleEdges(const BinaryGrammar& grammar, std::vector<Edge>& edges) {
  for (RuleId id = 0; id < grammar.rules().size(); ++id) {
    edges.push_back({grammar.rules()[id].head, id, grammar.rules()[id].children});
  }
}

Forest forestOf(std::shared_ptr<const BinaryGrammar> grammar) {
  std::vector<Edge> edges;
  edges.reserve(grammar->rules().size());
  appendRuleEdges(*grammar, edges);
  std::vector<NodeId> oldIds;
  Hypergraph graph(std::move(edges), grammar->nonterminalCount(), grammar->written().start, oldIds);
  return makeForest(std::move(grammar), std::move(graph), oldIds, [](NodeId, std::span<Range>) {});
}

Forest forestOf(Grammar grammar) {
  return forestOf(std::make_shared<const BinaryGrammar>(std::make_shared<const Grammar>(std::move(grammar))));
}

}  // namespace zipwood

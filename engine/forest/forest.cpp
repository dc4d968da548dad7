#include "forest/forest.hpp"

namespace zipwood {
namespace {

std::vector<Edge> ruleEdges(const BinaryGrammar& grammar) {
  std::vector<Edge> edges;
  edges.reserve(grammar.rules().size());
  appendRuleEdges(grammar, edges);
  return edges;
}

}  // namespace

void appendRuleEdges(const BinaryGrammar& grammar, std::vector<Edge>& edges) {
  for (RuleId id = 0; id < grammar.rules().size(); ++id) {
    edges.push_back({grammar.rules()[id].head, id, grammar.rules()[id].children});
  }
}

Forest forestOf(std::shared_ptr<const BinaryGrammar> grammar) {
  std::vector<NodeId> oldIds;
  Hypergraph graph(ruleEdges(*grammar), grammar->nonterminalCount(), grammar->written().start, oldIds);
  return {std::move(grammar), std::move(graph)};
}

Forest forestOf(Grammar grammar) {
  return forestOf(std::make_shared<const BinaryGrammar>(std::make_shared<const Grammar>(std::move(grammar))));
}

Forest forestOfTrimmed(std::shared_ptr<const Grammar> written) {
  auto grammar = std::make_shared<const BinaryGrammar>(std::move(written));
  GroupedEdges grouped;
  grouped.append(ruleEdges(*grammar), grammar->nonterminalCount());
  std::vector<NodeId> oldIds;
  Hypergraph graph(std::move(grouped), grammar->written().start, oldIds);
  return {std::move(grammar), std::move(graph)};
}

}  // namespace zipwood

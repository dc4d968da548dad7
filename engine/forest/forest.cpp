#include "forest/forest.hpp"

namespace zipwood {

void appendRuleEdges(const BinaryGrammar& grammar, std::vector<Edge>& edges) {
  for (RuleId id = 0; id < grammar.rules().size(); ++id) {
    edges.push_back({grammar.rules()[id].head, id, grammar.rules()[id].children});
  }
}

Forest forestOf(std::shared_ptr<const BinaryGrammar> grammar) {
  std::vector<Edge> edges;
  appendRuleEdges(*grammar, edges);
  const std::uint32_t nodeCount = grammar->nonterminalCount();
  const NodeId root = grammar->written().start;
  return makeForest(std::move(grammar), std::move(edges), nodeCount, root, [](NodeId, std::span<Range>) {});
}

Forest forestOf(Grammar grammar) {
  return forestOf(std::make_shared<const BinaryGrammar>(std::make_shared<const Grammar>(std::move(grammar))));
}

}  // namespace zipwood

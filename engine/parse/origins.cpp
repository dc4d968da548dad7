#include "parse/origins.hpp"

namespace zipwood {
namespace {

std::uint32_t inputPositionOf(const Forest& forest, EdgeId id) {
  const Edge& edge = forest.graph.edge(id);
  const auto ranges = forest.rangesOf(edge.head);
  const std::uint32_t fanout = forest.grammar->nonterminal(forest.ruleOf(id).head).fanout[kInputTape];
  for (std::uint32_t component = 0; component < fanout; ++component) {
    if (!ranges[component].known()) continue;
    std::uint32_t position = ranges[component].from;
    for (const Piece piece : forest.grammar->component(edge.label, component)) {
      if (piece.isWord()) return position + 1;
      position = forest.rangesOf(edge.tails[piece.child])[piece.index].to;
    }
  }
  return 0;
}

}  // namespace

Yields distinctOrigins(const Forest& forest, std::size_t limit) {
  return distinctYields(forest, {.tapes = {false, true}, .limit = limit, .replacement = [&](EdgeId edge) {
                                   return inputPositionOf(forest, edge);
                                 }});
}

}  // namespace zipwood

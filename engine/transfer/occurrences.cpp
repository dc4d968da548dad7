// The outside count of a node is the number of ways to complete it to a derivation of the root. An edge is used as
// often as its head's outside count times its tails' inside counts.
#include "transfer/occurrences.hpp"

#include "core/budget.hpp"

namespace zipwood::transfer {

std::vector<BigInt> occurrences(const Forest& forest, const std::vector<Count>& inside) {
  std::vector<BigInt> ofWord(forest.grammar->written().words.size());
  if (forest.graph.empty()) return ofWord;
  const BigInt one = 1;
  const auto insideOf = [&](NodeId node) -> const BigInt& {
    if (node == kNone) return one;
    const Count& count = inside[node];
    return count ? *count : one;  // a packed block has no cycle, so every count is finite
  };
  std::vector<BigInt> outside(forest.graph.nodeCount());
  outside[kRoot] = 1;
  BigInt aroundLeft;
  BigInt product;
  for (NodeId node = 0; node < outside.size(); ++node) {
    const std::uint32_t components = forest.grammar->nonterminal(forest.nonterminalOf(node)).components();
    for (const EdgeId id : forest.graph.edgesOf(node)) {
      const Edge& edge = forest.graph.edge(id);
      const BigInt& left = insideOf(edge.tails[0]);
      const BigInt& right = insideOf(edge.tails[1]);
      const std::size_t limbs = insideOf(kRoot).backend().size();
      spend(4 + limbs * (left.backend().size() + right.backend().size()) / 16);
      aroundLeft = outside[node] * right;
      if (edge.tails[0] != kNone) outside[edge.tails[0]] += aroundLeft;
      if (edge.tails[1] != kNone) outside[edge.tails[1]] += product = outside[node] * left;
      product = aroundLeft * left;
      for (std::uint32_t component = 0; component < components; ++component) {
        for (const Piece piece : forest.grammar->component(edge.label, component)) {
          spend(1 + limbs / 16);
          if (piece.isWord()) ofWord[piece.index] += product;
        }
      }
    }
    outside[node] = BigInt();
  }
  return ofWord;
}

}  // namespace zipwood::transfer

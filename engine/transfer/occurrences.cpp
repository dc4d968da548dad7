// The outside count of a node is the number of ways to complete it to a derivation of the root. An edge is used as
// often as its head's outside count times its tails' inside counts.
#include "transfer/occurrences.hpp"

#include <algorithm>

#include "core/budget.hpp"

namespace zipwood::transfer {
namespace {

std::size_t limbs(const BigInt& number) { return number.backend().size(); }

// A packed block has no cycle, so every count is finite.
const BigInt& finite(const std::vector<Count>& counts, NodeId node) {
  static const BigInt kOne = 1;
  if (node == kNone) return kOne;
  const Count& count = counts[node];
  return count ? *count : kOne;
}

// Only the nodes that can hold the word are counted again.
BigInt derivationsWithout(const Forest& forest, const std::vector<Count>& inside, WordId word) {
  const Hypergraph& graph = forest.graph;
  std::vector<Count> fewer(graph.nodeCount());
  const auto canHold = [&](NodeId node) { return node != kNone && fewer[node].has_value(); };
  const auto without = [&](NodeId node) -> const BigInt& { return finite(canHold(node) ? fewer : inside, node); };
  const auto writes = [&](const Edge& edge) {
    if (forest.grammar->isHelper(forest.grammar->rules()[edge.label].head)) return false;
    const Component& pieces = forest.grammar->written().rules[edge.label].components[0];
    spend(1 + pieces.size() / 8);
    return std::find(pieces.begin(), pieces.end(), Piece::word(word)) != pieces.end();
  };
  for (NodeId node = graph.nodeCount(); node-- > 0;) {
    const auto edges = graph.edgesOf(node);
    const bool affected = std::any_of(edges.begin(), edges.end(), [&](EdgeId id) {
      const Edge& edge = graph.edge(id);
      return canHold(edge.tails[0]) || canHold(edge.tails[1]) || writes(edge);
    });
    if (!affected) continue;
    BigInt sum;
    for (const EdgeId id : edges) {
      const Edge& edge = graph.edge(id);
      spend(1 + limbs(without(edge.tails[0])) * limbs(without(edge.tails[1])) / 16);
      if (!writes(edge)) sum += without(edge.tails[0]) * without(edge.tails[1]);
    }
    fewer[node] = std::move(sum);
  }
  return without(kRoot);
}

}  // namespace

void forEachRuleUse(const Forest& forest, const std::vector<Count>& inside,
                    const std::function<void(RuleId, const BigInt&)>& visit) {
  if (forest.graph.empty()) return;
  std::vector<BigInt> outside(forest.graph.nodeCount());
  outside[kRoot] = 1;
  BigInt aroundLeft;
  BigInt product;
  for (NodeId node = 0; node < outside.size(); ++node) {
    const bool isWritten = !forest.grammar->isHelper(forest.nonterminalOf(node));
    for (const EdgeId id : forest.graph.edgesOf(node)) {
      const Edge& edge = forest.graph.edge(id);
      const BigInt& left = finite(inside, edge.tails[0]);
      const BigInt& right = finite(inside, edge.tails[1]);
      spend(4 + limbs(finite(inside, kRoot)) * (limbs(left) + limbs(right)) / 16);
      aroundLeft = outside[node] * right;
      if (edge.tails[0] != kNone) outside[edge.tails[0]] += aroundLeft;
      if (edge.tails[1] != kNone) outside[edge.tails[1]] += product = outside[node] * left;
      if (isWritten) visit(edge.label, product = aroundLeft * left);
    }
    outside[node] = BigInt();
  }
}

std::vector<BigInt> derivationsHolding(const Forest& forest, const std::vector<Count>& inside,
                                       const std::vector<bool>& repeatable) {
  const Grammar& grammar = forest.grammar->written();
  std::vector<BigInt> ofWord(grammar.words.size());
  forEachRuleUse(forest, inside, [&](RuleId rule, const BigInt& uses) {
    for (const Piece piece : grammar.rules[rule].components[0]) {
      spend(1 + limbs(uses) / 16);
      if (piece.isWord()) ofWord[piece.index] += uses;
    }
  });
  for (WordId word = 0; word < repeatable.size(); ++word) {
    if (repeatable[word]) ofWord[word] = finite(inside, kRoot) - derivationsWithout(forest, inside, word);
  }
  return ofWord;
}

}  // namespace zipwood::transfer

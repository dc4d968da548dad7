#include "forest/trees.hpp"

#include <random>

#include "core/budget.hpp"
#include "forest/log_weight.hpp"
#include "forest/ranking.hpp"

namespace zipwood {
namespace {

void append(Tree& tree, EdgeId edge, std::size_t maxEdges) {
  spend();
  if (tree.size() >= maxEdges) throw treeTooLarge();
  tree.push_back(edge);
}

InputError noSuchDerivation(const BigInt& index) {
  return InputError(index == 0 ? "There is no derivation." : "There is no derivation " + BigInt(index + 1).str() + ".");
}

template <class CostOf>
Tree rankedTree(const Hypergraph& graph, CostOf costOf, const BigInt& place, std::size_t maxEdges) {
  std::vector<double> costs(graph.edges().size());
  for (EdgeId id = 0; id < costs.size(); ++id) costs[id] = costOf(id);
  const Cheapest cheapest = cheapestDerivations(graph, costs);
  if (std::count(cheapest.cost.begin(), cheapest.cost.end(), -kInfinity) > 0) {
    throw InputError("There is no best derivation: a cycle weighs more than 1, so each turn gives a better one.");
  }
  Ranking ranking(graph, std::move(costs), cheapest);
  Ranking::EntryId found = ranking.next();
  for (BigInt passed = 0; passed < place && found != kNone; ++passed) found = ranking.next();
  if (found == kNone) throw noSuchDerivation(place);

  Tree tree;
  for (std::vector<Ranking::EntryId> open{found}; !open.empty();) {
    const Ranking::Entry& entry = ranking.entry(open.back());
    open.pop_back();
    append(tree, entry.edge, maxEdges);
    std::copy_if(entry.tails.rbegin(), entry.tails.rend(), std::back_inserter(open),
                 [](Ranking::EntryId tail) { return tail != kNone; });
  }
  return tree;
}

}  // namespace

LimitReached treeTooLarge() {
  return LimitReached("This derivation has more steps than can be shown. Try a shorter input.");
}

Tree treeAt(const Forest& forest, const std::vector<Count>& counts, const BigInt& index, std::size_t maxEdges) {
  const Hypergraph& graph = forest.graph;
  if (graph.cyclic()) {
    const auto size = [&](EdgeId id) { return forest.grammar->isHelper(forest.ruleOf(id).head) ? 0.0 : 1.0; };
    return rankedTree(graph, size, index, maxEdges);
  }
  if (graph.empty() || index < 0 || index >= *counts[kRoot]) throw noSuchDerivation(index);

  Tree tree;
  for (std::vector<std::pair<NodeId, BigInt>> open{{kRoot, index}}; !open.empty();) {
    auto [node, rest] = std::move(open.back());
    open.pop_back();
    EdgeId id = graph.edgesOf(node).front();
    for (; rest != 0; ++id) {
      const BigInt here = *countOf(graph.edge(id), counts);
      if (rest < here) break;
      rest -= here;
    }
    append(tree, id, maxEdges);
    const auto [left, right] = graph.edge(id).tails;
    if (right != kNone) {
      open.emplace_back(right, rest % *counts[right]);
      rest /= *counts[right];
    }
    if (left != kNone) open.emplace_back(left, std::move(rest));
  }
  return tree;
}

BigInt indexOf(const Hypergraph& graph, const std::vector<Count>& counts, const Tree& tree) {
  std::vector<BigInt> below;  // backwards through a preorder, an edge finds its left tail's index on top
  for (std::size_t left = tree.size(); left > 0; --left) {
    spend();
    const EdgeId id = tree[left - 1];
    const Edge& edge = graph.edge(id);
    BigInt index;
    for (const NodeId tail : edge.tails) {
      if (tail == kNone) continue;
      index = index * *counts[tail] + below.back();
      below.pop_back();
    }
    for (EdgeId before = graph.edgesOf(edge.head).front(); before < id; ++before) {
      index += *countOf(graph.edge(before), counts);
    }
    below.push_back(std::move(index));
  }
  return below.back();
}

Tree bestTree(const Forest& forest, std::size_t place, std::size_t maxEdges) {
  const auto cost = [&](EdgeId id) { return costOfWeight(forest.ruleOf(id).logWeight); };
  return rankedTree(forest.graph, cost, place, maxEdges);
}

// Draws as many bits as the count has, until they fall below it.
BigInt randomIndex(const Count& count, std::uint64_t seed) {
  if (!count) throw InputError("There are infinitely many derivations, so none can be drawn uniformly.");
  if (*count == 0) throw noSuchDerivation(0);
  std::mt19937_64 engine(seed);
  const std::size_t bits = msb(*count) + 1;
  std::vector<std::uint64_t> chunks((bits + 63) / 64);
  while (true) {
    std::generate(chunks.begin(), chunks.end(), std::ref(engine));
    BigInt index;
    import_bits(index, chunks.begin(), chunks.end());
    index >>= 64 * chunks.size() - bits;
    if (index < *count) return index;
  }
}

std::vector<WrittenNode> writtenTree(const Forest& forest, const Tree& tree) {
  std::vector<WrittenNode> nodes;
  std::vector<std::uint32_t> parents{kNone};  // one for each tail that is still to come
  for (const EdgeId id : tree) {
    spend();
    const Edge& edge = forest.graph.edge(id);
    std::uint32_t owner = parents.back();
    parents.pop_back();
    if (!forest.grammar->isHelper(forest.ruleOf(id).head)) {
      if (owner != kNone) nodes[owner].children.push_back(sizeOf(nodes));
      nodes.push_back({edge.label, owner});
      owner = sizeOf(nodes) - 1;
    }
    for (const NodeId tail : edge.tails) {
      if (tail != kNone) parents.push_back(owner);
    }
  }
  return nodes;
}

}  // namespace zipwood

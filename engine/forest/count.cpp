#include "forest/count.hpp"

#include <algorithm>
#include <cmath>

#include "core/budget.hpp"
#include "core/limits.hpp"

namespace zipwood {
namespace {

std::size_t limbs(const BigInt& number) { return number.backend().size(); }

Count countOfNode(const Hypergraph& graph, NodeId node, const std::vector<Count>& counts) {
  BigInt sum;
  BigInt product;
  for (const EdgeId id : graph.edgesOf(node)) {
    const auto [left, right] = graph.edge(id).tails;
    if ((left != kNone && !counts[left]) || (right != kNone && !counts[right])) return std::nullopt;
    if (left != kNone && right != kNone) {
      spend(1 + limbs(*counts[left]) * limbs(*counts[right]) / 16);
      multiply(product, *counts[left], *counts[right]);
      sum += product;
    } else if (const NodeId only = std::min(left, right); only != kNone) {
      spend(1 + limbs(*counts[only]) / 16);
      sum += *counts[only];
    } else {
      ++sum;
    }
  }
  if (msb(sum) >= limits::kCountBits) {
    throw LimitReached("The number of derivations is finite, but past the limit of 2^" +
                       std::to_string(limits::kCountBits) + ".");
  }
  return sum;
}

// Most counts are small enough for a double to hold exactly.
std::optional<std::vector<double>> smallCounts(const Hypergraph& graph) {
  constexpr double kFirstInexact = 0x1p53;
  std::vector<double> counts(graph.nodeCount());
  for (NodeId node = graph.nodeCount(); node-- > 0;) {
    double sum = 0;
    for (const EdgeId id : graph.edgesOf(node)) {
      const auto [left, right] = graph.edge(id).tails;
      sum += (left == kNone ? 1 : counts[left]) * (right == kNone ? 1 : counts[right]);
    }
    if (sum >= kFirstInexact) return std::nullopt;
    spend(graph.edgesOf(node).size());
    counts[node] = sum;
  }
  return counts;
}

}  // namespace

double logOf(const BigInt& number) {
  constexpr std::size_t kKeptBits = 64;
  const std::size_t dropped = std::max<std::size_t>(msb(number) + 1, kKeptBits) - kKeptBits;
  const auto leading = static_cast<std::uint64_t>(BigInt(number >> dropped));
  return std::log(static_cast<double>(leading)) + static_cast<double>(dropped) * std::log(2.0);
}

std::string countText(const Count& count) { return count ? count->str() : "infinite"; }

Count countDerivations(const Hypergraph& graph) {
  if (graph.empty()) return BigInt(0);
  if (graph.cyclic()) return std::nullopt;
  if (const auto small = smallCounts(graph)) return BigInt(static_cast<std::uint64_t>((*small)[kRoot]));
  std::vector<NodeId> lastUser(graph.nodeCount(), kNone);
  graph.forEachEdgeUpward([&](const Edge& edge) {
    for (const NodeId tail : edge.tails) {
      if (tail != kNone) lastUser[tail] = edge.head;
    }
  });
  std::vector<Count> counts(graph.nodeCount());
  for (NodeId node = graph.nodeCount(); node-- > 0;) {
    counts[node] = countOfNode(graph, node, counts);
    for (const EdgeId id : graph.edgesOf(node)) {
      for (const NodeId tail : graph.edge(id).tails) {
        if (tail != kNone && lastUser[tail] == node) counts[tail].reset();
      }
    }
  }
  return counts[kRoot];
}

std::vector<Count> countsByNode(const Hypergraph& graph) {
  std::vector<Count> counts(graph.nodeCount());
  graph.forEachCluster([&](const Hypergraph::Cluster& cluster) {
    if (!cluster.cyclic) counts[cluster.first] = countOfNode(graph, cluster.first, counts);
  });
  return counts;
}

Count productOfCounts(std::span<const NodeId> nodes, const std::vector<Count>& counts) {
  BigInt product = 1;
  for (const NodeId tail : nodes) {
    if (tail == kNone) continue;
    if (!counts[tail]) return std::nullopt;
    spend(1 + limbs(product) * limbs(*counts[tail]) / 16);
    product *= *counts[tail];
  }
  return product;
}

}  // namespace zipwood

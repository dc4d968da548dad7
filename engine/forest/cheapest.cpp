#include "forest/cheapest.hpp"

#include <queue>
#include <tuple>
#include <utility>

#include "core/buckets.hpp"
#include "core/budget.hpp"
#include "forest/log_weight.hpp"

namespace zipwood {
namespace {

// A cycle like 0.1 × 10 gains by rounding alone.
constexpr double kRounding = 1e-12;

double costThrough(const Edge& edge, double cost, const Cheapest& cheapest) {
  for (const NodeId tail : edge.tails) {
    if (tail != kNone) cost = -logTimes(-cost, -cheapest.cost[tail]);
  }
  return cost;
}

// Takes the edge if its tails have derivations and it saves more than `margin`.
bool relax(const Hypergraph& graph, EdgeId id, double cost, double margin, Cheapest& cheapest) {
  spend();
  const Edge& edge = graph.edge(id);
  for (const NodeId tail : edge.tails) {
    if (tail != kNone && cheapest.edge[tail] == kNone) return false;
  }
  cost = costThrough(edge, cost, cheapest);
  if (cheapest.edge[edge.head] != kNone && !(cost + margin < cheapest.cost[edge.head])) return false;
  cheapest.cost[edge.head] = cost;
  cheapest.edge[edge.head] = id;
  return true;
}

// Bellman and Ford's rounds. A cheapest derivation repeats no node on a path, so what still falls after a round for
// each node falls for ever.
void settleCycle(const Hypergraph& graph, const Hypergraph::Cluster& cluster, const std::vector<double>& costs,
                 Cheapest& cheapest) {
  const std::uint32_t size = cluster.end - cluster.first;
  std::vector<EdgeId> open = graph.edgesOf(cluster);
  const Buckets<EdgeId> uses(size, [&](auto add) {
    for (const EdgeId id : open) {
      for (const NodeId tail : graph.edge(id).tails) {
        if (cluster.holds(tail)) add(tail - cluster.first, id);
      }
    }
  });
  std::vector<EdgeId> next;
  std::vector<std::uint32_t> changedIn(size, kNone);
  for (std::uint32_t round = 0; !open.empty(); ++round) {
    for (const EdgeId id : open) {
      if (!relax(graph, id, costs[id], kRounding, cheapest)) continue;
      const NodeId head = graph.edge(id).head;
      if (round > size) cheapest.cost[head] = -kInfinity;
      if (std::exchange(changedIn[head - cluster.first], round) == round) continue;
      next.insert(next.end(), uses[head - cluster.first].begin(), uses[head - cluster.first].end());
    }
    open.swap(next);
    next.clear();
  }
}

}  // namespace

Cheapest cheapestDerivations(const Hypergraph& graph, const std::vector<double>& costs) {
  Cheapest cheapest{std::vector<double>(graph.nodeCount(), kInfinity), std::vector<EdgeId>(graph.nodeCount(), kNone)};
  graph.forEachCluster([&](const Hypergraph::Cluster& cluster) {
    if (cluster.cyclic) {
      settleCycle(graph, cluster, costs, cheapest);
    } else {
      for (const EdgeId id : graph.edgesOf(cluster.first)) relax(graph, id, costs[id], 0, cheapest);
    }
  });
  return cheapest;
}

double surcharge(const Edge& edge, double cost, const Cheapest& cheapest) {
  const double through = costThrough(edge, cost, cheapest);
  return through > cheapest.cost[edge.head] ? through - cheapest.cost[edge.head] : 0;
}

// Surcharges are never negative, so this is Dijkstra's algorithm.
std::vector<Detour> detours(const Hypergraph& graph, const std::vector<double>& costs, const Cheapest& cheapest) {
  using Arrival = std::tuple<double, std::uint32_t, NodeId>;
  std::vector<Detour> result(graph.nodeCount(), {kInfinity, kNone});
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> agenda;
  const auto arrive = [&](NodeId node, Detour detour) {
    if (std::tie(detour.surcharge, detour.depth) >= std::tie(result[node].surcharge, result[node].depth)) return;
    result[node] = detour;
    agenda.emplace(detour.surcharge, detour.depth, node);
  };
  if (!graph.empty()) arrive(kRoot, {});
  while (!agenda.empty()) {
    const auto [paid, depth, node] = agenda.top();
    agenda.pop();
    if (paid != result[node].surcharge || depth != result[node].depth) continue;
    for (const EdgeId id : graph.edgesOf(node)) {
      spend();
      const Detour below{paid + surcharge(graph.edge(id), costs[id], cheapest), depth + 1};
      for (const NodeId tail : graph.edge(id).tails) {
        if (tail != kNone) arrive(tail, below);
      }
    }
  }
  return result;
}

}  // namespace zipwood

#include "forest/hypergraph.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <set>
#include <tuple>

namespace zipwood::test {
namespace {

using Written = std::tuple<NodeId, std::uint32_t, NodeId, NodeId>;  // head, label and tails

struct Drawn {
  std::vector<Edge> edges;
  std::uint32_t nodeCount = 0;
  NodeId root = 0;
};

// Half of the graphs are bottom-up, as a parser's mostly are, and take the quick way.
Drawn randomGraph(std::uint32_t seed) {
  std::mt19937 random(seed);
  const auto below = [&](std::uint32_t bound) { return static_cast<std::uint32_t>(random() % bound); };
  const bool bottomUp = seed % 2 == 0;
  Drawn drawn{.nodeCount = 1 + below(40)};
  drawn.root = bottomUp ? drawn.nodeCount - 1 : below(drawn.nodeCount);
  for (std::uint32_t left = below(6 * drawn.nodeCount); left > 0; --left) {
    Edge edge{below(drawn.nodeCount), below(9)};
    const std::uint32_t bound = bottomUp ? edge.head : drawn.nodeCount;
    for (NodeId& tail : edge.tails) tail = bound == 0 || below(3) == 0 ? kNone : below(bound);
    drawn.edges.push_back(edge);
  }
  return drawn;
}

bool allIn(const Edge& edge, const std::set<NodeId>& nodes) {
  return std::all_of(edge.tails.begin(), edge.tails.end(),
                     [&](NodeId tail) { return tail == kNone || nodes.contains(tail); });
}

// The nodes that are one or more edges below `from`.
std::set<NodeId> naiveBelow(const std::vector<Edge>& edges, NodeId from) {
  std::set<NodeId> found;
  for (std::size_t before = kNone; before != found.size();) {
    before = found.size();
    for (const Edge& edge : edges) {
      if (edge.head == from || found.contains(edge.head)) found.insert(edge.tails.begin(), edge.tails.end());
    }
  }
  found.erase(kNone);
  return found;
}

std::multiset<Written> naiveUsefulEdges(Drawn drawn) {
  std::set<NodeId> productive;
  for (std::uint32_t round = 0; round < drawn.nodeCount; ++round) {
    for (const Edge& edge : drawn.edges) {
      if (allIn(edge, productive)) productive.insert(edge.head);
    }
  }
  std::erase_if(drawn.edges, [&](const Edge& edge) { return !allIn(edge, productive); });
  const std::set<NodeId> reached = naiveBelow(drawn.edges, drawn.root);
  std::multiset<Written> useful;
  for (const auto& [head, label, tails] : drawn.edges) {
    if (head == drawn.root || reached.contains(head)) useful.emplace(head, label, tails[0], tails[1]);
  }
  return useful;
}

TEST_CASE("a hypergraph keeps just the edges that derive its root, each under its head and in order of label") {
  std::uint32_t mostEdges = 0;
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Drawn drawn = randomGraph(seed);
    std::vector<NodeId> oldIds;
    const Hypergraph graph(drawn.edges, drawn.nodeCount, drawn.root, oldIds);
    REQUIRE(oldIds.size() == graph.nodeCount());
    if (!graph.empty()) CHECK(oldIds[kRoot] == drawn.root);

    const auto old = [&](NodeId node) { return node == kNone ? kNone : oldIds[node]; };
    std::multiset<Written> kept;
    for (NodeId node = 0; node < graph.nodeCount(); ++node) {
      std::vector<std::uint32_t> labels;
      for (const EdgeId id : graph.edgesOf(node)) {
        const auto [head, label, tails] = graph.edge(id);
        CHECK(head == node);
        labels.push_back(label);
        kept.emplace(old(node), label, old(tails[0]), old(tails[1]));
      }
      CHECK(std::is_sorted(labels.begin(), labels.end()));
    }
    CHECK(kept == naiveUsefulEdges(drawn));
    CHECK(kept.size() == graph.edges().size());
    mostEdges = std::max(mostEdges, graph.edges().size());
  }
  CHECK(mostEdges > 100);  // so heads were looked up across several blocks
}

TEST_CASE("a hypergraph's clusters are its strongly connected parts, from the bottom up") {
  std::size_t cycles = 0;
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Drawn drawn = randomGraph(seed);
    std::vector<NodeId> oldIds;
    const Hypergraph graph(drawn.edges, drawn.nodeCount, drawn.root, oldIds);
    std::vector<Edge> edges;
    for (const Edge edge : graph.edges()) edges.push_back(edge);

    NodeId end = graph.nodeCount();
    graph.forEachCluster([&](const Hypergraph::Cluster& cluster) {
      CHECK(cluster.end == end);
      end = cluster.first;
      for (const NodeId node : cluster.nodes()) {
        const std::set<NodeId> below = naiveBelow(edges, node);
        CHECK((below.empty() || *below.begin() >= cluster.first));
        const auto inside = std::count_if(below.begin(), below.end(), [&](NodeId each) { return cluster.holds(each); });
        CHECK(inside == (cluster.cyclic ? cluster.end - cluster.first : 0));
      }
    });
    CHECK(end == 0);
    cycles += graph.cycles().size();
  }
  CHECK(cycles > 50);
}

}  // namespace
}  // namespace zipwood::test

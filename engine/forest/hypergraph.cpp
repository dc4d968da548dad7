// Building a hypergraph takes three passes: drop the edges that derive nothing, find the strongly connected components
// that the root reaches (Tarjan's algorithm, with a stack of its own), and renumber.
#include "forest/hypergraph.hpp"

#include <algorithm>

#include "core/buckets.hpp"
#include "core/budget.hpp"

namespace zipwood {
namespace {

void dropUnproductive(std::vector<Edge>& edges, std::uint32_t nodeCount) {
  std::vector<std::uint8_t> productive(nodeCount);
  const auto grounded = [&](const Edge& edge) {
    const auto [left, right] = edge.tails;
    return (left == kNone || productive[left] != 0) && (right == kNone || productive[right] != 0);
  };

  // Edges that were found from the bottom up are settled here, and need no index.
  std::vector<EdgeId> open;
  for (EdgeId id = 0; id < edges.size(); ++id) {
    spend();
    if (grounded(edges[id])) {
      productive[edges[id].head] = 1;
    } else {
      open.push_back(id);
    }
  }
  if (open.empty()) return;

  const Buckets<EdgeId> uses(nodeCount, [&](auto add) {
    for (const EdgeId id : open) {
      for (const NodeId tail : edges[id].tails) {
        if (tail != kNone) add(tail, id);
      }
    }
  });
  while (!open.empty()) {
    spend();
    const Edge& edge = edges[open.back()];
    open.pop_back();
    if (productive[edge.head] != 0 || !grounded(edge)) continue;
    productive[edge.head] = 1;
    open.insert(open.end(), uses[edge.head].begin(), uses[edge.head].end());
  }
  std::erase_if(edges, [&](const Edge& edge) { return !grounded(edge); });
}

struct Components {
  std::vector<NodeId> nodes;                  // from the bottom up, the root last
  std::vector<Hypergraph::Cluster> clusters;  // as stretches of `nodes`
};

Components stronglyConnected(const Buckets<Edge>& byHead, std::uint32_t nodeCount, NodeId root) {
  constexpr std::uint32_t kUnseen = 0;
  constexpr std::uint32_t kDone = kNone;
  struct Frame {
    NodeId node;
    std::uint32_t low;
    std::uint32_t nextTail = 0;  // two for each edge
    bool loops = false;
  };

  Components result;
  std::vector<std::uint32_t> place(nodeCount, kUnseen);  // in `open`, counted from 1
  std::vector<NodeId> open;
  std::vector<Frame> path;
  const auto enter = [&](NodeId node) {
    open.push_back(node);
    place[node] = sizeOf(open);
    path.push_back({node, place[node]});
  };
  enter(root);
  while (!path.empty()) {
    Frame& frame = path.back();
    const auto edges = byHead[frame.node];
    NodeId unseen = kNone;
    for (; unseen == kNone && frame.nextTail < 2 * edges.size(); ++frame.nextTail) {
      const NodeId tail = edges[frame.nextTail / 2].tails[frame.nextTail % 2];
      if (tail == kNone) continue;
      if (place[tail] == kUnseen) {
        unseen = tail;
      } else {
        frame.low = std::min(frame.low, place[tail]);
        frame.loops = frame.loops || tail == frame.node;
      }
    }
    if (unseen != kNone) {
      enter(unseen);
      continue;
    }
    spend(edges.size());
    const Frame left = frame;
    path.pop_back();
    if (left.low < place[left.node]) {
      path.back().low = std::min(path.back().low, left.low);
      continue;
    }
    const std::uint32_t first = sizeOf(result.nodes);
    for (; open.size() >= left.low; open.pop_back()) {
      result.nodes.push_back(open.back());
      place[open.back()] = kDone;
    }
    result.clusters.push_back({first, sizeOf(result.nodes), left.loops || result.nodes.size() - first > 1});
  }
  return result;
}

}  // namespace

Hypergraph::Hypergraph(std::vector<Edge> edges, std::uint32_t nodeCount, NodeId root, std::vector<NodeId>& oldIds) {
  oldIds.clear();
  if (root == kNone) return;
  dropUnproductive(edges, nodeCount);
  const Buckets<Edge> byHead(nodeCount, [&](auto add) {
    for (const Edge& edge : edges) add(edge.head, edge);
  });
  edges = std::vector<Edge>();
  if (byHead[root].empty()) return;

  const Components components = stronglyConnected(byHead, nodeCount, root);
  oldIds.assign(components.nodes.rbegin(), components.nodes.rend());
  const std::uint32_t kept = sizeOf(oldIds);
  clusters_.reserve(components.clusters.size());
  for (const Cluster& cluster : components.clusters) {
    clusters_.push_back({kept - cluster.end, kept - cluster.first, cluster.cyclic});
    cyclic_ = cyclic_ || cluster.cyclic;
  }

  std::vector<NodeId> newIds(nodeCount);
  firstEdge_.reserve(kept + 1);
  for (NodeId node = 0; node < kept; ++node) {
    newIds[oldIds[node]] = node;
    firstEdge_.push_back(firstEdge_.back() + sizeOf(byHead[oldIds[node]]));
  }
  const auto renamed = [&](NodeId old) { return old == kNone ? kNone : newIds[old]; };
  const auto byLabel = [](const Edge& a, const Edge& b) { return a.label < b.label; };
  edges_.reserve(firstEdge_.back());
  for (NodeId node = 0; node < kept; ++node) {
    for (const Edge& edge : byHead[oldIds[node]]) {
      spend();
      edges_.push_back({node, edge.label, {renamed(edge.tails[0]), renamed(edge.tails[1])}});
    }
    const auto first = edges_.begin() + static_cast<std::ptrdiff_t>(firstEdge_[node]);
    if (!std::is_sorted(first, edges_.end(), byLabel)) std::stable_sort(first, edges_.end(), byLabel);
  }
}

}  // namespace zipwood

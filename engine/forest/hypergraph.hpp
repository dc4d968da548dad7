// The shape of a forest: OR nodes and AND edges in flat arrays, with no meaning attached to the labels.
#pragma once

#include <array>
#include <bit>
#include <boost/range/irange.hpp>
#include <vector>

#include "core/chunked.hpp"
#include "core/ids.hpp"

namespace zipwood {

using NodeId = std::uint32_t;
using EdgeId = std::uint32_t;

inline constexpr NodeId kRoot = 0;

struct Edge {
  NodeId head = 0;
  std::uint32_t label = 0;
  std::array<NodeId, 2> tails{kNone, kNone};  // either may be kNone
};

// A derivation: its edges in preorder.
using Tree = std::vector<EdgeId>;

// An edge as it is stored, beside the others of its head. These are nearly all of a large forest's memory.
struct HeadlessEdge {
  std::uint32_t label = 0;
  std::array<NodeId, 2> tails{};
};

// Consecutive edges.
struct EdgeRun {
  EdgeId first = 0;
  EdgeId end = 0;

  [[nodiscard]] std::uint32_t size() const { return end - first; }
};

// Edges in order of head. A parser that can finish its nodes a few at a time keeps them so, and they are never copied.
struct GroupedEdges {
  Chunked<HeadlessEdge> edges;
  std::vector<EdgeId> firstEdge{0};  // by node, and one more

  [[nodiscard]] std::uint32_t nodeCount() const { return sizeOf(firstEdge) - 1; }
  [[nodiscard]] EdgeRun runOf(NodeId node) const { return {firstEdge[node], firstEdge[node + 1]}; }

  // Adds nodes until there are `nodes`. `fresh` holds all their edges, and no others.
  void append(const std::vector<Edge>& fresh, std::uint32_t nodes);
};

// Every node and edge is part of some derivation of the root; with no derivation there are no nodes. Nodes are numbered
// from the top down: a tail has a higher id than its head, unless the two lie on a cycle.
class Hypergraph {
 public:
  // Nodes that all reach each other, which have consecutive ids.
  struct Cluster {
    NodeId first = 0;
    NodeId end = 0;
    bool cyclic = false;

    [[nodiscard]] bool holds(NodeId node) const { return first <= node && node < end; }
    [[nodiscard]] auto nodes() const { return boost::irange(first, end); }
  };

  // All edges in order of id, which says nothing of the head's.
  struct Edges {
    const Hypergraph* graph;
    EdgeId id = 0;

    [[nodiscard]] std::uint32_t size() const { return graph->edges_.size(); }
    [[nodiscard]] Edges begin() const { return *this; }
    [[nodiscard]] Edges end() const { return {graph, size()}; }
    Edge operator*() const { return graph->edge(id); }
    void operator++() { ++id; }
    bool operator==(const Edges&) const = default;
  };

  Hypergraph() = default;

  // Keeps the part of `edges` that derives `root`, and sets `oldIds` to the id that each node had there. It is quickest
  // if every tail has a lower id than its head.
  Hypergraph(std::vector<Edge> edges, std::uint32_t nodeCount, NodeId root, std::vector<NodeId>& oldIds);

  // The same, if every tail has a derivation.
  Hypergraph(GroupedEdges grouped, NodeId root, std::vector<NodeId>& oldIds);

  [[nodiscard]] bool empty() const { return runs_.empty(); }
  [[nodiscard]] bool cyclic() const { return !cycles_.empty(); }
  [[nodiscard]] std::uint32_t nodeCount() const { return sizeOf(runs_); }
  [[nodiscard]] Edges edges() const { return {this}; }
  [[nodiscard]] Edge edge(EdgeId id) const { return {headOf(id), edges_[id].label, edges_[id].tails}; }

  // In order of label.
  [[nodiscard]] auto edgesOf(NodeId node) const { return boost::irange(runs_[node].first, runs_[node].end); }
  [[nodiscard]] std::vector<EdgeId> edgesOf(const Cluster& cluster) const;

  // Calls `visit(edge)` for every edge of a graph without cycles, after the edges of its tails.
  template <class Visit>
  void forEachEdgeUpward(Visit visit) const {
    for (NodeId node = nodeCount(); node-- > 0;) {
      for (const EdgeId id : edgesOf(node)) visit(Edge{node, edges_[id].label, edges_[id].tails});
    }
  }

  // Calls `visit(cluster)` from the bottom up. A node that is on no cycle is a cluster by itself.
  template <class Visit>
  void forEachCluster(Visit visit) const {
    auto cycle = cycles_.begin();
    for (NodeId end = nodeCount(); end > 0;) {
      const Cluster cluster = cycle != cycles_.end() && cycle->end == end ? *cycle++ : Cluster{end - 1, end};
      visit(cluster);
      end = cluster.first;
    }
  }

  // The cyclic clusters, from the bottom up.
  [[nodiscard]] const std::vector<Cluster>& cycles() const { return cycles_; }

 private:
  static constexpr std::uint32_t kBlockEdges = 32;

  // Where runs begin among some consecutive edges. Counting those up to an edge tells which run it is in.
  struct Block {
    std::uint32_t beginnings = 0;  // a bit for each edge
    std::uint32_t runsBefore = 0;
  };

  [[nodiscard]] NodeId headOf(EdgeId id) const {
    const Block block = blocks_[id / kBlockEdges];
    const std::uint32_t upToEdge = block.beginnings << (kBlockEdges - 1 - id % kBlockEdges);
    return heads_[block.runsBefore + static_cast<std::uint32_t>(std::popcount(upToEdge)) - 1];
  }

  void takeEdges(GroupedEdges grouped, std::vector<NodeId> newIds);

  Chunked<HeadlessEdge> edges_;
  std::vector<EdgeRun> runs_;  // by node
  std::vector<NodeId> heads_;  // of the runs, in the order of their edges
  std::vector<Block> blocks_;
  std::vector<Cluster> cycles_;
};

}  // namespace zipwood

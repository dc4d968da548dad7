// The shape of a forest: OR nodes and AND edges in flat arrays, with no meaning attached to the labels.
#pragma once

#include <array>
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

// Consecutive edges.
struct EdgeRun {
  EdgeId first = 0;
  EdgeId end = 0;

  [[nodiscard]] std::uint32_t size() const { return end - first; }
};

// Edges in order of head. A parser that can finish its nodes a few at a time keeps them so, and they are never copied.
struct GroupedEdges {
  Chunked<Edge> edges;
  std::vector<EdgeRun> runs;  // by node

  // Adds nodes until there are `nodeCount`. `fresh` holds all their edges, and no others.
  void append(const std::vector<Edge>& fresh, std::uint32_t nodeCount);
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

  Hypergraph() = default;

  // Keeps the part of `edges` that derives `root`, and sets `oldIds` to the id that each node had there.
  Hypergraph(std::vector<Edge> edges, std::uint32_t nodeCount, NodeId root, std::vector<NodeId>& oldIds);

  // The same, if every tail has a derivation.
  Hypergraph(GroupedEdges grouped, NodeId root, std::vector<NodeId>& oldIds);

  [[nodiscard]] bool empty() const { return runs_.empty(); }
  [[nodiscard]] bool cyclic() const { return cyclic_; }
  [[nodiscard]] std::uint32_t nodeCount() const { return sizeOf(runs_); }
  [[nodiscard]] const Chunked<Edge>& edges() const { return edges_; }  // by id, which says nothing of the head's
  [[nodiscard]] const Edge& edge(EdgeId id) const { return edges_[id]; }

  // In order of label.
  [[nodiscard]] auto edgesOf(NodeId node) const { return boost::irange(runs_[node].first, runs_[node].end); }
  [[nodiscard]] std::vector<EdgeId> edgesOf(const Cluster& cluster) const;

  // Calls `visit(edge)` for every edge of a graph without cycles, after the edges of its tails.
  template <class Visit>
  void forEachEdgeUpward(Visit visit) const {
    for (NodeId node = nodeCount(); node-- > 0;) {
      for (const EdgeId id : edgesOf(node)) visit(edges_[id]);
    }
  }

  // From the bottom up.
  [[nodiscard]] const std::vector<Cluster>& clusters() const { return clusters_; }

 private:
  Chunked<Edge> edges_;
  std::vector<EdgeRun> runs_;  // by node
  std::vector<Cluster> clusters_;
  bool cyclic_ = false;
};

}  // namespace zipwood

// The shape of a forest: OR nodes and AND edges in flat arrays, with no meaning attached to the labels.
#pragma once

#include <array>
#include <boost/range/irange.hpp>
#include <vector>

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

  [[nodiscard]] bool empty() const { return edges_.empty(); }
  [[nodiscard]] bool cyclic() const { return cyclic_; }
  [[nodiscard]] std::uint32_t nodeCount() const { return sizeOf(firstEdge_) - 1; }
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  [[nodiscard]] const Edge& edge(EdgeId id) const { return edges_[id]; }

  // In order of label.
  [[nodiscard]] auto edgesOf(NodeId node) const { return boost::irange(firstEdge_[node], firstEdge_[node + 1]); }
  [[nodiscard]] auto edgesOf(const Cluster& cluster) const {
    return boost::irange(firstEdge_[cluster.first], firstEdge_[cluster.end]);
  }

  // From the bottom up.
  [[nodiscard]] const std::vector<Cluster>& clusters() const { return clusters_; }

 private:
  std::vector<Edge> edges_;
  std::vector<EdgeId> firstEdge_{0};
  std::vector<Cluster> clusters_;
  bool cyclic_ = false;
};

}  // namespace zipwood

// A parser that meets no ambiguity makes its nodes from the bottom up, and then one sweep will do. Any other graph is
// ordered by Tarjan's algorithm for strongly connected components, with a stack of its own.
#include "forest/node_order.hpp"

#include <algorithm>
#include <optional>

#include "core/budget.hpp"

namespace zipwood {
namespace {

// Absent unless every tail under the root has a lower id than its head.
std::optional<NodeOrder> byFallingId(const GroupedEdges& graph, NodeId root) {
  std::vector<std::uint8_t> reached(root + 1);
  reached[root] = 1;
  std::vector<NodeId> nodes;
  nodes.reserve(root + 1);
  for (NodeId node = root + 1; node-- > 0;) {
    if (reached[node] == 0) continue;
    nodes.push_back(node);
    const EdgeRun run = graph.runOf(node);
    spend(run.size());
    for (EdgeId id = run.first; id < run.end; ++id) {
      for (const NodeId tail : graph.edges[id].tails) {
        if (tail == kNone) continue;
        if (tail >= node) return std::nullopt;
        reached[tail] = 1;
      }
    }
  }
  return NodeOrder{std::move(nodes)};
}

class ComponentFinder {
 public:
  explicit ComponentFinder(const GroupedEdges& graph) : graph_(graph), place_(graph.nodeCount(), kUnseen) {}

  NodeOrder run(NodeId root) && {
    nodes_.reserve(graph_.nodeCount());
    enter(root);
    while (!path_.empty()) {
      const NodeId unseen = nextUnseenTail(path_.back());
      if (unseen == kNone) {
        leave();
      } else {
        enter(unseen);
      }
    }
    std::reverse(nodes_.begin(), nodes_.end());
    for (Hypergraph::Cluster& cycle : cycles_) cycle = {sizeOf(nodes_) - cycle.end, sizeOf(nodes_) - cycle.first, true};
    return {std::move(nodes_), std::move(cycles_)};
  }

 private:
  static constexpr std::uint32_t kUnseen = 0;
  static constexpr std::uint32_t kDone = kNone;

  struct Frame {
    NodeId node;
    std::uint32_t low;
    EdgeId nextEdge;
    bool loops = false;
  };

  void enter(NodeId node) {
    open_.push_back(node);
    place_[node] = sizeOf(open_);
    path_.push_back({node, place_[node], graph_.runOf(node).first});
  }

  NodeId nextUnseenTail(Frame& frame) {
    const EdgeId end = graph_.runOf(frame.node).end;
    for (EdgeId id = frame.nextEdge; id < end; ++id) {
      for (const NodeId tail : graph_.edges[id].tails) {
        if (tail == kNone || place_[tail] == kDone) continue;
        if (place_[tail] == kUnseen) {
          frame.nextEdge = id;
          return tail;
        }
        frame.low = std::min(frame.low, place_[tail]);
        frame.loops = frame.loops || tail == frame.node;
      }
    }
    return kNone;
  }

  void leave() {
    const Frame left = path_.back();
    path_.pop_back();
    spend(graph_.runOf(left.node).size());
    if (left.low < place_[left.node]) {
      path_.back().low = std::min(path_.back().low, left.low);
      return;
    }
    const std::uint32_t first = sizeOf(nodes_);
    for (; open_.size() >= left.low; open_.pop_back()) {
      nodes_.push_back(open_.back());
      place_[open_.back()] = kDone;
    }
    if (left.loops || nodes_.size() - first > 1) cycles_.push_back({first, sizeOf(nodes_), true});
  }

  const GroupedEdges& graph_;
  std::vector<std::uint32_t> place_;  // in `open_`, counted from 1
  std::vector<NodeId> open_;
  std::vector<Frame> path_;
  std::vector<NodeId> nodes_;  // from the bottom up
  std::vector<Hypergraph::Cluster> cycles_;
};

}  // namespace

NodeOrder orderNodes(const GroupedEdges& graph, NodeId root) {
  std::optional<NodeOrder> order = byFallingId(graph, root);
  return order ? std::move(*order) : ComponentFinder(graph).run(root);
}

}  // namespace zipwood

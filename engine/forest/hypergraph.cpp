// Building a hypergraph takes three passes: drop the edges that derive nothing, find the strongly connected components
// that the root reaches (Tarjan's algorithm, with a stack of its own), and renumber the edges where they lie.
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

GroupedEdges groupProductive(std::vector<Edge> edges, std::uint32_t nodeCount) {
  dropUnproductive(edges, nodeCount);
  GroupedEdges grouped;
  grouped.append(edges, nodeCount);
  return grouped;
}

class ComponentFinder {
 public:
  std::vector<NodeId> nodes;                  // from the bottom up, the root last
  std::vector<Hypergraph::Cluster> clusters;  // as stretches of `nodes`

  ComponentFinder(const GroupedEdges& graph, NodeId root) : graph_(graph), place_(graph.runs.size(), kUnseen) {
    nodes.reserve(graph.runs.size());
    clusters.reserve(graph.runs.size());
    enter(root);
    while (!path_.empty()) {
      const NodeId unseen = nextUnseenTail(path_.back());
      if (unseen == kNone) {
        leave();
      } else {
        enter(unseen);
      }
    }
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
    path_.push_back({node, place_[node], graph_.runs[node].first});
  }

  NodeId nextUnseenTail(Frame& frame) {
    const EdgeId end = graph_.runs[frame.node].end;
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
    spend(graph_.runs[left.node].size());
    if (left.low < place_[left.node]) {
      path_.back().low = std::min(path_.back().low, left.low);
      return;
    }
    const std::uint32_t first = sizeOf(nodes);
    for (; open_.size() >= left.low; open_.pop_back()) {
      nodes.push_back(open_.back());
      place_[open_.back()] = kDone;
    }
    clusters.push_back({first, sizeOf(nodes), left.loops || nodes.size() - first > 1});
  }

  const GroupedEdges& graph_;
  std::vector<std::uint32_t> place_;  // in `open_`, counted from 1
  std::vector<NodeId> open_;
  std::vector<Frame> path_;
};

void sortByLabel(Chunked<Edge>& edges, EdgeRun run, std::vector<Edge>& scratch) {
  scratch.clear();
  for (EdgeId id = run.first; id < run.end; ++id) scratch.push_back(edges[id]);
  std::stable_sort(scratch.begin(), scratch.end(), [](const Edge& a, const Edge& b) { return a.label < b.label; });
  for (EdgeId id = run.first; id < run.end; ++id) edges[id] = scratch[id - run.first];
}

}  // namespace

void GroupedEdges::append(const std::vector<Edge>& fresh, std::uint32_t nodeCount) {
  const NodeId firstNode = sizeOf(runs);
  runs.resize(nodeCount);
  for (const Edge& edge : fresh) ++runs[edge.head].end;
  EdgeId next = edges.size();
  for (NodeId node = firstNode; node < nodeCount; ++node) {
    const std::uint32_t count = runs[node].end;
    runs[node] = {next, next};
    next += count;
  }
  edges.resize(next);
  for (const Edge& edge : fresh) edges[runs[edge.head].end++] = edge;
}

Hypergraph::Hypergraph(std::vector<Edge> edges, std::uint32_t nodeCount, NodeId root, std::vector<NodeId>& oldIds)
    : Hypergraph(root == kNone ? GroupedEdges() : groupProductive(std::move(edges), nodeCount), root, oldIds) {}

Hypergraph::Hypergraph(GroupedEdges grouped, NodeId root, std::vector<NodeId>& oldIds) {
  oldIds.clear();
  if (root == kNone || grouped.runs[root].size() == 0) return;
  {
    ComponentFinder components(grouped, root);
    oldIds = std::move(components.nodes);
    clusters_ = std::move(components.clusters);
    if (2 * clusters_.size() < clusters_.capacity()) clusters_.shrink_to_fit();
  }
  std::reverse(oldIds.begin(), oldIds.end());
  const std::uint32_t kept = sizeOf(oldIds);
  for (Cluster& cluster : clusters_) {
    cluster = {kept - cluster.end, kept - cluster.first, cluster.cyclic};
    cyclic_ = cyclic_ || cluster.cyclic;
  }
  std::vector<NodeId> newIds(grouped.runs.size(), kNone);
  for (NodeId node = 0; node < kept; ++node) newIds[oldIds[node]] = node;
  const auto renamed = [&](NodeId old) { return old == kNone ? kNone : newIds[old]; };

  edges_ = std::move(grouped.edges);
  runs_.resize(kept);
  std::vector<Edge> scratch;
  EdgeId next = 0;
  for (NodeId old = 0; old < newIds.size(); ++old) {
    const NodeId node = newIds[old];
    if (node == kNone) continue;
    const EdgeRun from = grouped.runs[old];
    spend(from.size());
    runs_[node] = {next, next + from.size()};
    bool sorted = true;
    std::uint32_t lastLabel = 0;
    for (EdgeId id = from.first; id < from.end; ++id) {
      const Edge edge = edges_[id];
      sorted = sorted && lastLabel <= edge.label;
      lastLabel = edge.label;
      edges_[next++] = {node, edge.label, {renamed(edge.tails[0]), renamed(edge.tails[1])}};
    }
    if (!sorted) sortByLabel(edges_, runs_[node], scratch);
  }
  edges_.resize(next);
}

std::vector<EdgeId> Hypergraph::edgesOf(const Cluster& cluster) const {
  std::vector<EdgeId> ids;
  for (const NodeId node : cluster.nodes()) {
    for (const EdgeId id : edgesOf(node)) ids.push_back(id);
  }
  return ids;
}

}  // namespace zipwood

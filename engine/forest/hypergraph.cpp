// Building a hypergraph takes three passes: drop the edges that derive nothing, order the nodes that the root reaches,
// and renumber the edges where they lie.
#include "forest/hypergraph.hpp"

#include <algorithm>
#include <utility>

#include "core/buckets.hpp"
#include "core/budget.hpp"
#include "forest/node_order.hpp"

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

void sortByLabel(Chunked<HeadlessEdge>& edges, EdgeRun run, std::vector<HeadlessEdge>& scratch) {
  scratch.clear();
  for (EdgeId id = run.first; id < run.end; ++id) scratch.push_back(edges[id]);
  std::stable_sort(scratch.begin(), scratch.end(),
                   [](const HeadlessEdge& a, const HeadlessEdge& b) { return a.label < b.label; });
  for (EdgeId id = run.first; id < run.end; ++id) edges[id] = scratch[id - run.first];
}

}  // namespace

void GroupedEdges::append(const std::vector<Edge>& fresh, std::uint32_t nodes) {
  const NodeId firstNode = nodeCount();
  firstEdge.resize(nodes + 1);
  // Each node's entry here counts its edges, then says where they begin, and ends up saying where they end.
  EdgeId* const cursors = firstEdge.data() + 1;
  for (const Edge& edge : fresh) ++cursors[edge.head];
  EdgeId next = edges.size();
  for (NodeId node = firstNode; node < nodes; ++node) next += std::exchange(cursors[node], next);
  edges.resize(next);
  for (const Edge& edge : fresh) edges[cursors[edge.head]++] = {edge.label, edge.tails};
}

Hypergraph::Hypergraph(std::vector<Edge> edges, std::uint32_t nodeCount, NodeId root, std::vector<NodeId>& oldIds)
    : Hypergraph(root == kNone ? GroupedEdges() : groupProductive(std::move(edges), nodeCount), root, oldIds) {}

Hypergraph::Hypergraph(GroupedEdges grouped, NodeId root, std::vector<NodeId>& oldIds) {
  oldIds.clear();
  if (root == kNone || grouped.runOf(root).size() == 0) return;
  NodeOrder order = orderNodes(grouped, root);
  oldIds = std::move(order.nodes);
  cycles_ = std::move(order.cycles);
  std::vector<NodeId> newIds(grouped.nodeCount(), kNone);
  for (NodeId node = 0; node < oldIds.size(); ++node) newIds[oldIds[node]] = node;
  runs_ = std::vector<EdgeRun>(oldIds.size());
  takeEdges(std::move(grouped), std::move(newIds));
}

void Hypergraph::takeEdges(GroupedEdges grouped, std::vector<NodeId> newIds) {
  const auto renamed = [&](NodeId old) { return old == kNone ? kNone : newIds[old]; };
  edges_ = std::move(grouped.edges);
  blocks_.resize(edges_.size() / kBlockEdges + 1);
  std::vector<HeadlessEdge> scratch;
  EdgeId next = 0;
  for (NodeId old = 0; old < newIds.size(); ++old) {
    if (newIds[old] == kNone) continue;
    const EdgeRun from = grouped.runOf(old);
    const EdgeRun to = runs_[newIds[old]] = {next, next + from.size()};
    spend(from.size());
    blocks_[next / kBlockEdges].beginnings |= 1U << (next % kBlockEdges);
    bool sorted = true;
    std::uint32_t lastLabel = 0;
    for (EdgeId id = from.first; id < from.end; ++id) {
      const HeadlessEdge edge = edges_[id];
      sorted = sorted && lastLabel <= edge.label;
      lastLabel = edge.label;
      edges_[next++] = {edge.label, {renamed(edge.tails[0]), renamed(edge.tails[1])}};
    }
    if (!sorted) sortByLabel(edges_, to, scratch);
  }
  edges_.resize(next);
  blocks_.resize(next / kBlockEdges + 1);
  std::uint32_t runs = 0;
  for (Block& block : blocks_) {
    block.runsBefore = std::exchange(runs, runs + static_cast<std::uint32_t>(std::popcount(block.beginnings)));
  }
  heads_ = std::move(newIds);
  std::erase(heads_, kNone);
  if (2 * heads_.size() < heads_.capacity()) heads_.shrink_to_fit();
}

std::vector<EdgeId> Hypergraph::edgesOf(const Cluster& cluster) const {
  std::vector<EdgeId> ids;
  for (const NodeId node : cluster.nodes()) {
    for (const EdgeId id : edgesOf(node)) ids.push_back(id);
  }
  return ids;
}

}  // namespace zipwood

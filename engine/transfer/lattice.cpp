// Nodes and arcs are the vertices of one graph, in which arcs that share an element lead to each other. What lies on a
// cycle of that graph has to be in one stage. Everything else is staged by the longest way to it.
#include "transfer/lattice.hpp"

#include <tuple>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "forest/node_order.hpp"

namespace zipwood::transfer {
namespace {

// The arcs' vertices come after those of the nodes.
GroupedEdges graphOf(const Lattice& lattice, const Holdings& holdings) {
  std::vector<Edge> edges;
  const auto link = [&](NodeId from, NodeId to) { edges.push_back({from, 0, {to, kNone}}); };
  std::vector<std::tuple<std::uint32_t, std::uint32_t, NodeId>> carried;
  NodeId vertex = sizeOf(lattice.nodes);
  for (const Lattice::Arc& arc : lattice.arcs) {
    link(arc.from, vertex);
    link(vertex, arc.to);
    for (const Item item : arc.load) {
      const Holdings::Runs runs = holdings.runsOf(item);
      spend(1 + 4 * runs.size());
      for (const Holdings::Run run : runs) carried.emplace_back(run.from, run.to, vertex);
    }
    ++vertex;
  }
  std::sort(carried.begin(), carried.end());
  std::uint32_t reached = 0;
  NodeId previous = kNone;
  for (const auto& [from, to, carrier] : carried) {
    if (from < reached) {
      link(previous, carrier);
      link(carrier, previous);
    }
    reached = std::max(reached, to);
    previous = carrier;
  }
  GroupedEdges graph;
  graph.append(edges, vertex);
  return graph;
}

// By vertex: a number that it shares with just those on a cycle with it.
std::vector<NodeId> componentsOf(const NodeOrder& order) {
  std::vector<NodeId> components(order.nodes.size());
  for (const NodeId vertex : order.nodes) components[vertex] = vertex;
  for (const Hypergraph::Cluster& cycle : order.cycles) {
    for (const std::uint32_t place : cycle.nodes()) components[order.nodes[place]] = order.nodes[cycle.first];
  }
  return components;
}

void assignStages(Lattice& lattice, const Holdings& holdings) {
  const GroupedEdges graph = graphOf(lattice, holdings);
  const NodeOrder order = orderNodes(graph, Lattice::kEntry);
  const std::vector<NodeId> components = componentsOf(order);
  std::vector<std::uint32_t> earliest(components.size());  // by component
  std::vector<std::uint32_t> ways(components.size());      // by vertex: how many edges lead to it
  for (const NodeId vertex : order.nodes) {
    const std::uint32_t next = earliest[components[vertex]] + (vertex < lattice.nodes.size() ? 0 : 1);
    for (EdgeId id = graph.runOf(vertex).first; id < graph.runOf(vertex).end; ++id) {
      spend();
      const NodeId tail = graph.edges[id].tails[0];
      ++ways[tail];
      if (components[tail] != components[vertex])
        earliest[components[tail]] = std::max(earliest[components[tail]], next);
    }
  }
  lattice.stageCount = earliest[components[Lattice::kEnd]];
  NodeId vertex = sizeOf(lattice.nodes);
  for (Lattice::Arc& arc : lattice.arcs) {
    // A path waits out the stages that an arc skips at one of its ends. At the busier one, more paths wait together.
    const bool isFree = ways[vertex] == 1 && components[vertex] != components[arc.to];
    const bool goesLate = isFree && graph.runOf(arc.from).size() > ways[arc.to];
    arc.stage = goesLate ? earliest[components[arc.to]] - 1 : earliest[components[vertex]];
    ++vertex;
  }
}

}  // namespace

LatticeFinder::LatticeFinder(const Bags& source, const Holdings& holdings)
    : source_(source), holdings_(holdings), heights_(source.alternatives.size()) {
  for (const NonterminalId head : source.bottomUp) {
    if (holdings.holdsNothing(head)) continue;
    for (const BagId bag : source.alternatives[head]) {
      spend();
      for (const Item item : source.bags[bag]) heights_[head] = std::max(heights_[head], heightOf(item));
    }
    ++heights_[head];
  }
}

Lattice LatticeFinder::below(NonterminalId entry) const {
  Lattice lattice{{entry, kNone}};
  HashMap<NonterminalId, std::uint32_t> places;
  const auto isShorter = [&](Item a, Item b) { return heightOf(a) < heightOf(b); };
  for (std::uint32_t from = 0; from < lattice.nodes.size(); ++from) {
    if (from == Lattice::kEnd) continue;
    for (const BagId bag : source_.alternatives[lattice.nodes[from]]) {
      spend(2 + source_.bags[bag].size());
      Lattice::Arc& arc = lattice.arcs.emplace_back(Lattice::Arc{from, Lattice::kEnd, source_.bags[bag]});
      Item* tallest = std::max_element(arc.load.begin(), arc.load.end(), isShorter);
      if (tallest == arc.load.end() || heightOf(*tallest) == 0) continue;
      const auto [place, isNew] = places.try_emplace(tallest->id, sizeOf(lattice.nodes));
      if (isNew) lattice.nodes.push_back(tallest->id);
      arc.to = place->second;
      arc.load.erase(tallest, tallest + 1);
    }
  }
  assignStages(lattice, holdings_);
  return lattice;
}

}  // namespace zipwood::transfer

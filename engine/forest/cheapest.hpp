// Cheapest derivations, for a cost that adds up over a derivation's edges: a length, a size, a negated log weight.
#pragma once

#include <vector>

#include "forest/hypergraph.hpp"

namespace zipwood {

// For each node.
struct Cheapest {
  std::vector<double> cost;  // minus infinity if a cycle lowers it without end
  std::vector<EdgeId> edge;  // following these ends, provided that no cost is minus infinity
};

// `costs` has one for each edge. They may be negative; an infinite one stays infinite whatever is added to it.
Cheapest cheapestDerivations(const Hypergraph& graph, const std::vector<double>& costs);

// How much more than its head's cheapest derivation the cheapest one through this edge costs.
double surcharge(const Edge& edge, double cost, const Cheapest& cheapest);

// The cheapest way to include a node in a derivation of the root.
struct Detour {
  double surcharge = 0;     // over the root's cheapest derivation
  std::uint32_t depth = 0;  // of the node on that way
};

std::vector<Detour> detours(const Hypergraph& graph, const std::vector<double>& costs, const Cheapest& cheapest);

}  // namespace zipwood

// Orders the nodes that a root reaches from the top down, and finds the cycles among them.
#pragma once

#include <vector>

#include "forest/hypergraph.hpp"

namespace zipwood {

struct NodeOrder {
  std::vector<NodeId> nodes;                // the root first; a tail is after its head, unless the two lie on a cycle
  std::vector<Hypergraph::Cluster> cycles;  // as stretches of `nodes`, from the bottom up
};

NodeOrder orderNodes(const GroupedEdges& graph, NodeId root);

}  // namespace zipwood

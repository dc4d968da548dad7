// The part of a forest that reaches the chosen tapes. A rule may delete components, so which components of a node show
// depends on what stands above it: the node is copied once for each such set, and a tail that shows nothing is left
// out.
#pragma once

#include <array>
#include <vector>

#include "forest/forest.hpp"

namespace zipwood {

class Projection {
 public:
  Projection(const Forest& forest, std::array<bool, 2> tapes);

  // An edge's label is the forest's edge.
  [[nodiscard]] const Hypergraph& graph() const { return graph_; }

  // The components of the node that show, in order.
  [[nodiscard]] const std::vector<std::uint32_t>& shown(NodeId node) const { return sets_[setOf_[node]]; }

 private:
  Hypergraph graph_;
  std::vector<std::vector<std::uint32_t>> sets_;
  std::vector<std::uint32_t> setOf_;
};

}  // namespace zipwood

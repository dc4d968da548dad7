// Splits nonterminals into variants by something that can be worked out from the bottom up, such as which components
// are empty. Only variants that have a derivation are ever made.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include "core/budget.hpp"
#include "forest/hypergraph.hpp"

namespace zipwood {

using ChildVariants = std::array<std::uint32_t, 2>;

// Calls `apply(edge, variants)` once for each edge and each choice of variants for its tails. It returns the variant
// that the head then has, and must number variants from 0 as they turn up. A second tail needs a first.
template <class Apply>
void refineUpward(const std::vector<Edge>& edges, std::uint32_t nodeCount, Apply apply) {
  std::vector<NodeId> nodeOf;
  const auto fire = [&](const Edge& edge, ChildVariants variants) {
    spend(8);
    if (apply(edge, variants) == nodeOf.size()) nodeOf.push_back(edge.head);
  };
  std::vector<std::vector<std::pair<EdgeId, std::uint32_t>>> uses(nodeCount);
  for (EdgeId id = 0; id < edges.size(); ++id) {
    for (std::uint32_t side = 0; side < 2; ++side) {
      if (edges[id].tails[side] != kNone) uses[edges[id].tails[side]].emplace_back(id, side);
    }
    if (edges[id].tails[0] == kNone) fire(edges[id], {kNone, kNone});
  }
  std::vector<std::vector<std::uint32_t>> known(nodeCount);
  for (std::uint32_t variant = 0; variant < nodeOf.size(); ++variant) {
    const NodeId node = nodeOf[variant];
    known[node].push_back(variant);
    for (const auto& [id, side] : uses[node]) {
      spend();
      const NodeId other = edges[id].tails[1 - side];
      if (other == kNone) {
        fire(edges[id], {variant, kNone});
        continue;
      }
      for (const std::uint32_t partner : known[other]) {
        if (side == 0) fire(edges[id], {variant, partner});
        if (side == 1 && partner != variant) fire(edges[id], {partner, variant});
      }
    }
  }
}

}  // namespace zipwood

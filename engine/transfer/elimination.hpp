// The order in which a bag's items are settled, given which of them ground rules link.
//
// Settling an item ties its remaining neighbours to each other, and the cost is exponential in how many those are. The
// order comes from the links alone, so a chain, a ring, a ladder or a tree costs the same however it was written.
#pragma once

#include <cstdint>
#include <vector>

#include "transfer/bags.hpp"

namespace zipwood::transfer {

struct Elimination {
  struct Step {
    std::uint32_t vertex = 0;
    std::uint32_t parent = 0;  // the first of its remaining neighbours to be settled, or kNone
  };

  ShortList<Step, 3> steps;  // one for each vertex that has a link
  Ids stepOf;                // by vertex; kNone if it has no link
};

// Each link joins two or more distinct vertices, which are positions in the bag. Other things being equal, children
// come later.
Elimination eliminate(const std::vector<Ids>& links, const Bag& bag);

}  // namespace zipwood::transfer

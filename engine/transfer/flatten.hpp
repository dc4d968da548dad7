// Lays the long lattices of a source flat.
//
// A rule that links two distant arcs of a lattice has to be kept in mind all the way from one to the other, and n such
// rules make 2^n versions of the nodes between. Here the lattice becomes one bag with a child for each stage, which the
// planner can settle in any order. Neighbouring stages must agree on the node between them, so each writes a new
// element for its node, and a *joint*, a ground rule that writes nothing, consumes two that agree.
#pragma once

#include <vector>

#include "transfer/bags.hpp"
#include "transfer/ground.hpp"

namespace zipwood::transfer {

struct Flattened {
  Bags source;
  std::vector<GroundRule> rules;  // the given ones in their places, then the joints
  bool changed = false;           // whether there was a long lattice
};

// Its derivations with their coverings correspond one to one to the source's.
Flattened flatten(const Bags& source, GroundRules rules);

}  // namespace zipwood::transfer

// Straightens the long spines of a source.
//
// A word lattice is often written  N1 -> a N2 | b N2,  N2 -> c N3 | d N3,  and so on. Its choices are independent, but
// rules between distant elements would have to be carried down through all of them. Taking out the child that every
// alternative has gives  N1 -> (a | b) N2,  and the planner can lay a spine of such rules flat.
#pragma once

#include "transfer/bags.hpp"

namespace zipwood::transfer {

// The result has the same derivations. It adds nonterminals and bags, and the others keep their ids.
Bags withSpinesFactored(Bags source);

}  // namespace zipwood::transfer

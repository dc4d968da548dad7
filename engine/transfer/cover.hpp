// Finds every covering of every reading at once, in one pass from the top down.
//
// The state (A, D) stands for the derivations of A whose reading holds all of D, each with a covering of the rest: the
// elements of D are consumed by rules that fire above. A ground rule fires at the one bag of a derivation where its
// elements meet, and passes those that lie under a child down in that child's D. So each pair of a source derivation
// and a covering is one derivation of (start, ∅).
#pragma once

#include "transfer/bags.hpp"
#include "transfer/draft.hpp"

namespace zipwood::transfer {

// The draft's node 0 is (start, ∅). Every element of `rules` occurs in the source.
Draft cover(Bags source, GroundRules rules, Strain& strain);

}  // namespace zipwood::transfer

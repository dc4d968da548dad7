// Covers a source as it is written, or flattened, whichever proves better.
//
// Either can be exponentially better than the other, and only trying tells. So they take turns, with ever more steps.
// The written form goes first, since its target reads like the source, and nearly always it needs no second turn.
#pragma once

#include "transfer/bags.hpp"
#include "transfer/draft.hpp"

namespace zipwood::transfer {

// As `cover`.
Draft coverInBetterForm(const Bags& source, GroundRules rules, Strain& strain);

}  // namespace zipwood::transfer

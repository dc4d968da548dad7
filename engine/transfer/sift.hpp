// Keeps the derivations of a draft in which some of a set of ground rules fires, or in which none does: that is how an
// element of the target is required or forbidden.
//
// A node is split into its derivations with such a firing and those without. Both halves survive only where two of the
// rules can fire in one derivation, so a target without repeated elements never grows.
#pragma once

#include <vector>

#include "transfer/draft.hpp"

namespace zipwood::transfer {

enum class Firing : std::uint8_t { Any, Some, None };

// `marked` is by ground rule. The root of either draft is node 0.
Draft sift(Draft draft, const std::vector<bool>& marked, Firing wanted);

}  // namespace zipwood::transfer

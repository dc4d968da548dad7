// Where the elements of each ground rule meet: the bags that hold them all, under two or more different items.
#pragma once

#include <vector>

#include "transfer/ground.hpp"
#include "transfer/holdings.hpp"

namespace zipwood::transfer {

// For each bag, in rising order, the ground rules that meet there, and perhaps some others. `holdings` tracks the
// elements of every rule that has more than one.
std::vector<Ids> meetingCandidates(const Bags& source, const Holdings& holdings, GroundRules rules);

}  // namespace zipwood::transfer

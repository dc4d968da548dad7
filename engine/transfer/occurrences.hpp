#pragma once

#include <vector>

#include "forest/count.hpp"
#include "forest/forest.hpp"

namespace zipwood::transfer {

// For each word, how often it occurs in all derivations together: in a source, the number of derivations that hold it.
// The forest is that of a Packed, and `inside` is its countsByNode.
std::vector<BigInt> occurrences(const Forest& forest, const std::vector<Count>& inside);

}  // namespace zipwood::transfer

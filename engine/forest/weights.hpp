// Total and best weights, as natural logarithms, so that a long derivation does not underflow.
#pragma once

#include <vector>

#include "forest/forest.hpp"

namespace zipwood {

// For each node, the sum over all its derivations, through cycles too. Infinite where that sum diverges.
std::vector<double> totalLogWeights(const Forest& forest);

// Of the root's best derivation. Infinite if a cycle gains weight.
double bestLogWeight(const Forest& forest);

}  // namespace zipwood

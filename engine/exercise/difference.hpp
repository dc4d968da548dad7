// Walks through layers until one holds what is sought. `checked` follows the greatest length that is known to be in
// order, so that it says how far the walk got if a limit ends it.
#pragma once

#include <optional>

#include "exercise/layers.hpp"

namespace zipwood::exercise {

struct Difference {
  std::string code;
  bool inFirst = true;
};

// The first string in the order of length and then of the alphabet that only one side has.
std::optional<Difference> firstDifference(Layers& first, Layers& second, double& checked);

// The first that is listed twice.
std::optional<std::string> firstRepeated(Layers& layers, double& checked);

}  // namespace zipwood::exercise

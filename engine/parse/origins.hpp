#pragma once

#include "forest/yields.hpp"

namespace zipwood {

// The distinct origin mappings in a forest whose input was given and whose grammar has origins. Each yield's output
// tape holds, for every output word, the position of its input word, counted from 1; or 0 if a rule above deletes that
// word.
Yields distinctOrigins(const Forest& forest, std::size_t limit);

}  // namespace zipwood

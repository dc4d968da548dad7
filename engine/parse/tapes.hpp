#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/ids.hpp"

namespace zipwood {

// The words on each tape that is given. A word that the grammar does not know is kNone.
using Tapes = std::array<std::optional<std::vector<WordId>>, 2>;

}  // namespace zipwood

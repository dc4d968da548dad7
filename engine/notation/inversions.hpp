// Writes a permutation with ITG brackets.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace zipwood::notation {

// The items, with the brackets that move item i to position `order[i]` of the output: "A <B C>". An outermost [ ] is
// left out. Absent if no brackets can, as for 2 4 1 3.
std::optional<std::string> bracketed(std::vector<std::string> items, const std::vector<std::uint32_t>& order);

}  // namespace zipwood::notation

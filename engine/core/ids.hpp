#pragma once

#include <cstdint>
#include <limits>

namespace zipwood {

using WordId = std::uint32_t;
using NonterminalId = std::uint32_t;
using RuleId = std::uint32_t;

inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

// A container's size as an id, which is also the id of the next thing pushed to it.
template <class Container>
std::uint32_t sizeOf(const Container& container) {
  return static_cast<std::uint32_t>(container.size());
}

}  // namespace zipwood

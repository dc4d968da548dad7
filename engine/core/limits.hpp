// Every fixed limit of the engine. The adjustable ones, time and memory, are in budget.hpp.
#pragma once

#include <cstddef>

namespace zipwood::limits {

// One multiplication cannot be interrupted, and printing a count takes time quadratic in its length.
inline constexpr std::size_t kCountBits = std::size_t{1} << 20;

// A few rules that each double their child make a string longer than any memory.
inline constexpr std::size_t kYieldWords = 10'000'000;

// A register's contents are reported as this many words from each end.
inline constexpr std::size_t kRegisterEndWords = 24;

// A constructed rule can stand for any number of written ones, and names this many.
inline constexpr std::size_t kSourcesPerRule = 12;

}  // namespace zipwood::limits

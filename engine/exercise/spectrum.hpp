// Tells sets of readings apart without listing them.
//
// A packed forest is a polynomial: elements are its variables, and each derivation is a term. Evaluated at a scrambled
// point modulo 2^61 - 1, the terms of each degree give one number. Two forests with the same readings of n elements,
// each derived equally often, agree on the n-th number; others agree by chance with a probability of about n / 2^61.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "forest/forest.hpp"

namespace zipwood::exercise {

struct Spectrum {
  std::size_t least = 0;            // the size of the smallest reading
  std::vector<std::uint64_t> sums;  // from that size on

  [[nodiscard]] std::size_t end() const { return least + sums.size(); }
  [[nodiscard]] std::uint64_t at(std::size_t size) const {
    return size < least || size >= end() ? 0 : sums[size - least];
  }
};

// `variables` numbers the forest's words; readings with a word whose number is kNone are left out.
Spectrum spectrumOf(const Forest& forest, const std::vector<std::uint32_t>& variables);

// The least size at which they differ.
std::optional<std::size_t> firstMismatch(const Spectrum& a, const Spectrum& b);

}  // namespace zipwood::exercise

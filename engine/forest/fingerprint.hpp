// Stands in for a string of any length, and concatenates in constant time: the string as a polynomial modulo the prime
// 2^61 - 1, evaluated at two points. Two strings of n words agree by chance with a probability of about (n / 2^61)².
#pragma once

#include <array>
#include <cstdint>

namespace zipwood {

class Fingerprint {
 public:
  using Digest = std::array<std::uint64_t, 2>;

  // Of the empty string.
  Fingerprint() = default;

  // Of one word. If order is ignored, the polynomial is evaluated at 1, where its terms commute.
  Fingerprint(std::uint32_t word, bool ignoreOrder) {
    for (std::uint32_t lane = 0; lane < 2; ++lane) {
      value_[lane] = scrambled(2 * std::uint64_t{word} + lane) % kPrime;
      shift_[lane] = ignoreOrder ? 1 : kPoints[lane];
    }
  }

  void append(const Fingerprint& other) {
    for (std::uint32_t lane = 0; lane < 2; ++lane) {
      value_[lane] = reduced(times(value_[lane], other.shift_[lane]) + other.value_[lane]);
      shift_[lane] = times(shift_[lane], other.shift_[lane]);
    }
  }

  [[nodiscard]] const Digest& digest() const { return value_; }

  // Arithmetic modulo the prime.
  static std::uint64_t reduced(std::uint64_t sum) { return sum >= kPrime ? sum - kPrime : sum; }

  static std::uint64_t times(std::uint64_t a, std::uint64_t b) {
    const __uint128_t product = static_cast<__uint128_t>(a) * b;
    return reduced(static_cast<std::uint64_t>(product >> 61) + (static_cast<std::uint64_t>(product) & kPrime));
  }

 private:
  static constexpr std::uint64_t kPrime = (std::uint64_t{1} << 61) - 1;
  static constexpr Digest kPoints{0x0B5AD4ECEDA1CE2A, 0x1C69B3F74AC4AE35};

  // Consecutive ids must not give values that add up alike.
  static std::uint64_t scrambled(std::uint64_t bits) {
    for (const std::uint64_t point : {kPoints[0], kPoints[1], kPoints[0]}) {
      bits = (bits + point) * (2 * point + 1);
      bits ^= bits >> 31;
    }
    return bits;
  }

  Digest value_{0, 0};
  Digest shift_{1, 1};
};

}  // namespace zipwood

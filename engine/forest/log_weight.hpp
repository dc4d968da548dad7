// Arithmetic on natural logarithms of weights, from 0 to infinity. Zero times infinity is zero.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace zipwood {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kLogZero = -kInfinity;

inline double logTimes(double a, double b) { return a == kLogZero || b == kLogZero ? kLogZero : a + b; }

inline double logPlus(double a, double b) {
  const double high = std::max(a, b);
  return std::isinf(high) ? high : high + std::log1p(std::exp(std::min(a, b) - high));
}

// 1 + a + a² + …. Weights like 0.1 + 0.2 + 0.7 fall short of 1 by rounding alone, so what is that close counts as 1.
inline double logStar(double a) {
  constexpr double kRounding = 1e-13;
  return a > -kRounding ? kInfinity : -std::log(-std::expm1(a));
}

}  // namespace zipwood

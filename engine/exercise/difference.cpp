#include "exercise/difference.hpp"

#include <algorithm>
#include <cmath>

namespace zipwood::exercise {

std::optional<Difference> firstDifference(Layers& first, Layers& second, double& checked) {
  while (true) {
    const double length = std::min(first.nextLength(), second.nextLength());
    if (std::isinf(length)) return std::nullopt;
    checked = std::max(checked, length - 1);
    const std::vector<std::string> a = first.take(length);
    const std::vector<std::string> b = second.take(length);
    const auto [inA, inB] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
    if (inA != a.end() && (inB == b.end() || *inA < *inB)) return Difference{*inA, true};
    if (inB != b.end()) return Difference{*inB, false};
  }
}

std::optional<std::string> firstRepeated(Layers& layers, double& checked) {
  while (!std::isinf(layers.nextLength())) {
    const double length = layers.nextLength();
    checked = length - 1;
    const std::vector<std::string> codes = layers.take(length);
    if (const auto twice = std::adjacent_find(codes.begin(), codes.end()); twice != codes.end()) return *twice;
    checked = length;
  }
  return std::nullopt;
}

}  // namespace zipwood::exercise

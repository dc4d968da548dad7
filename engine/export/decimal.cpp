#include "export/decimal.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::exporting {

std::string decimalText(double weight) {
  spend(20);
  const std::string text = numberText(std::fabs(weight));
  const std::size_t mark = text.find('e');
  std::string digits = text.substr(0, mark);
  const std::size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  const int whole = static_cast<int>(point) + (mark == std::string::npos ? 0 : std::stoi(text.substr(mark + 1)));
  if (whole <= 0) return "0." + std::string(static_cast<std::size_t>(-whole), '0') + digits;
  const auto before = static_cast<std::size_t>(whole);
  digits.resize(std::max(digits.size(), before + 1), '0');
  return digits.insert(before, ".");
}

std::string fractionText(double weight) {
  constexpr double kLargestTerm = 1e9;
  // The denominators of the continued fraction's convergents.
  double before = 0;
  double denominator = 1;
  for (double rest = weight; std::max(1.0, weight) * denominator < kLargestTerm;) {
    if (const double numerator = std::round(weight * denominator); numerator / denominator == weight) {
      return std::to_string(static_cast<std::uint32_t>(numerator)) + " / " +
             std::to_string(static_cast<std::uint32_t>(denominator));
    }
    rest = 1 / (rest - std::floor(rest));
    const double next = std::floor(rest) * denominator + before;
    before = denominator;
    denominator = next;
  }
  std::string digits = decimalText(weight);
  if (digits.ends_with(".0")) digits.pop_back();
  const std::size_t point = digits.find('.');
  const std::size_t places = digits.size() - point - 1;
  digits.erase(point, 1);
  return digits.substr(digits.find_first_not_of('0')) + " / 1" + std::string(places, '0');
}

}  // namespace zipwood::exporting

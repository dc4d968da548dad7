#include "transfer/strain.hpp"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "core/budget.hpp"
#include "core/heap.hpp"
#include "core/text.hpp"
#include "transfer/element_set.hpp"

namespace zipwood::transfer {
namespace {

// With less work than this for each symbol of the source, the limit was simply too tight for the input.
constexpr std::uint64_t kOrdinaryWork = 16;
constexpr std::uint64_t kShareOfHeaviest = 10;

std::string linesText(const std::vector<std::uint32_t>& lines) {
  std::vector<std::string> parts;
  parts.reserve(lines.size());
  for (const std::uint32_t line : lines) parts.push_back(std::to_string(line));
  return (lines.size() == 1 ? "line " : "lines ") + listed(parts, "and");
}

}  // namespace

LimitReached Strain::memoryLimit() {
  return detail::outOfMemory({.megabytes = std::round(static_cast<double>(heap::ceiling()) / (1024.0 * 1024.0))});
}

void Strain::explain(const LimitReached& limit) const {
  const std::uint64_t heaviest = work_.empty() ? 0 : *std::max_element(work_.begin(), work_.end());
  std::uint64_t total = 0;
  std::vector<std::uint32_t> lines;
  for (RuleId rule = 0; rule < work_.size(); ++rule) {
    total += work_[rule];
    if (work_[rule] > 0 && work_[rule] >= heaviest / kShareOfHeaviest) lines.push_back(rules_.rules[rule].span.line);
  }
  if (total <= kOrdinaryWork * sourceSize_) return;
  sortAndDeduplicate(lines);
  const std::string_view message = limit.what();
  const bool one = lines.size() == 1;
  throw LimitReached(std::string(message.substr(0, message.find(". "))) + ". The transfer " +
                     (one ? "rule on " : "rules on ") + linesText(lines) + (one ? " links" : " link") +
                     " the source's elements in too many ways to keep packed. Patterns that share a variable, or " +
                     "fewer patterns on the left, link fewer.");
}

}  // namespace zipwood::transfer

#include "core/budget.hpp"

#include <algorithm>
#include <limits>
#include <string>

#include "core/heap.hpp"
#include "core/text.hpp"

namespace zipwood {
namespace {

constexpr std::int64_t kStepsPerClockCheck = 4096;
constexpr double kLongestSeconds = 1e8;  // keeps the deadline within the clock's range
constexpr double kBytesPerMegabyte = 1024.0 * 1024.0;

const Budget* innermost = nullptr;
std::optional<std::int64_t> stepsAllowed;

}  // namespace

Budget::Budget(Limits limits) : outer_(innermost), outerCeiling_(heap::ceiling()), seconds_(limits.seconds) {
  const std::chrono::duration<double> allowed(std::min(limits.seconds, kLongestSeconds));
  deadline_ = Clock::now() + std::chrono::duration_cast<Clock::duration>(allowed);
  if (outer_ != nullptr && outer_->deadline_ < deadline_) {
    deadline_ = outer_->deadline_;
    seconds_ = outer_->seconds_;
  }
  const double bytes = limits.megabytes * kBytesPerMegabyte;
  if (bytes < static_cast<double>(outerCeiling_)) heap::setCeiling(static_cast<std::size_t>(std::max(bytes, 0.0)));
  innermost = this;
  detail::stepsUntilClockCheck = kStepsPerClockCheck;
}

Budget::~Budget() {
  innermost = outer_;
  heap::setCeiling(outerCeiling_);
}

void Budget::checkClock() {
  const std::int64_t spent = kStepsPerClockCheck - std::exchange(detail::stepsUntilClockCheck, kStepsPerClockCheck);
  if (stepsAllowed && (*stepsAllowed -= spent) < 0) throw detail::Allowance::UsedUp();
  if (innermost == nullptr || Clock::now() < innermost->deadline_) return;
  throw LimitReached("Stopped at the time limit of " + numberText(innermost->seconds_) +
                     " s. Try a shorter input or a simpler grammar.");
}

double Budget::secondsLeft() {
  if (innermost == nullptr) return std::numeric_limits<double>::infinity();
  return std::max(0.0, std::chrono::duration<double>(innermost->deadline_ - Clock::now()).count());
}

detail::Allowance::Allowance(std::int64_t steps) {
  Budget::checkClock();  // so that earlier steps do not count
  stepsAllowed = steps;
}

detail::Allowance::~Allowance() { stepsAllowed.reset(); }

LimitReached detail::outOfMemory(Limits limits) {
  return LimitReached("Stopped at the memory limit of " + numberText(limits.megabytes) +
                      " MB. Try a shorter input or a simpler grammar.");
}

}  // namespace zipwood

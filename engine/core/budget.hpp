// Time and memory limits. An operation opens a Budget, and every loop whose length the user controls calls spend().
// Memory needs no calls: while a Budget is open, allocation itself fails with std::bad_alloc at the ceiling.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <new>
#include <optional>
#include <type_traits>
#include <utility>

#include "core/errors.hpp"
#include "core/limits.hpp"

namespace zipwood {

struct Limits {
  double seconds = limits::kSeconds;
  double megabytes = limits::kMegabytes;  // everything the engine holds, open documents and forests included
};

// Budgets nest, and an inner one can only tighten the outer.
class Budget {
 public:
  explicit Budget(Limits limits);
  ~Budget();
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;

  // Throws LimitReached once the innermost budget's time is up.
  static void checkClock();

  // Of the innermost budget. Infinite if none is open.
  static double secondsLeft();

 private:
  using Clock = std::chrono::steady_clock;

  const Budget* outer_;
  std::size_t outerCeiling_;
  double seconds_;
  Clock::time_point deadline_;
};

namespace detail {
inline std::int64_t stepsUntilClockCheck = 0;
LimitReached outOfMemory(Limits limits);

// While one is open, spending more than its steps throws UsedUp. They do not nest.
struct Allowance {
  struct UsedUp {};

  explicit Allowance(std::int64_t steps);
  ~Allowance();
  Allowance(const Allowance&) = delete;
  Allowance& operator=(const Allowance&) = delete;
};
}  // namespace detail

// Accounts for `steps` small units of work, of some tens of nanoseconds each.
inline void spend(std::size_t steps = 1) {
  detail::stepsUntilClockCheck -= static_cast<std::int64_t>(steps);
  if (detail::stepsUntilClockCheck < 0) Budget::checkClock();
}

// Runs `work` under a Budget. Either limit ends it with LimitReached.
template <class Work>
decltype(auto) withBudget(Limits limits, Work&& work) {
  try {
    const Budget budget(limits);
    return std::forward<Work>(work)();
  } catch (const std::bad_alloc&) {
    throw detail::outOfMemory(limits);
  } catch (const std::length_error&) {
    throw detail::outOfMemory(limits);
  }
}

// Gives up on `work` once it has spent about so many steps. Unlike a time limit, this ends the same way on every run.
template <class Work>
std::optional<std::invoke_result_t<Work>> withinSteps(std::int64_t steps, Work&& work) {
  try {
    const detail::Allowance allowance(steps);
    return std::forward<Work>(work)();
  } catch (const detail::Allowance::UsedUp&) {
    return std::nullopt;
  }
}

}  // namespace zipwood

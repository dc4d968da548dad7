#include "exercise/search.hpp"

#include <array>
#include <limits>

#include "core/budget.hpp"
#include "notation/reporter.hpp"

namespace zipwood::exercise {

std::string extent(Sort sort, std::optional<std::uint32_t> length) {
  constexpr std::array<const char*, 4> kNouns{"strings", "pairs", "readings", "readings for sentences"};
  std::string noun = kNouns[static_cast<std::size_t>(sort)];
  if (!length) return noun;
  return noun + " of up to " + notation::counted(*length, sort == Sort::Readings ? "element" : "word") +
         (sort == Sort::Pairs ? " a side" : "");
}

std::optional<std::string> attempt(double share, const std::function<void()>& work) {
  const Budget budget({share * Budget::secondsLeft(), std::numeric_limits<double>::infinity()});
  try {
    Budget::checkClock();
    work();
    return std::nullopt;
  } catch (const LimitReached&) {
    if (Budget::secondsLeft() == 0) return "Stopped at the time limit";
  } catch (const std::bad_alloc&) {
  } catch (const std::length_error&) {
  }
  return "Stopped at the memory limit";
}

}  // namespace zipwood::exercise

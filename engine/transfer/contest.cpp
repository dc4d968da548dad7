#include "transfer/contest.hpp"

#include <optional>
#include <utility>

#include "core/budget.hpp"
#include "transfer/cover.hpp"
#include "transfer/flatten.hpp"

namespace zipwood::transfer {
namespace {

// The first turn has several times the steps that an ordinary transfer needs.
constexpr std::int64_t kFewestSteps = 50000;
constexpr std::int64_t kStepsForEachRule = 200;
constexpr std::int64_t kGrowth = 4;

// A draft within this is not worth trying to beat.
constexpr std::int64_t kOrdinaryNodesForEachRule = 6;

// Flattening has to halve the draft, to make up for the names that the target loses.
bool isMuchSmaller(Draft& rival, Draft& written) { return 2 * rival.finish().size() < written.finish().size(); }

}  // namespace

Draft coverInBetterForm(const Bags& source, GroundRules rules, Strain& strain) {
  const auto coverAsWritten = [&] { return cover(source, rules, strain); };
  const auto ruleCount = static_cast<std::int64_t>(source.bags.size() + rules.size());
  const std::int64_t firstSteps = kFewestSteps + kStepsForEachRule * ruleCount;
  std::optional<Flattened> flat;
  for (std::int64_t steps = firstSteps;; steps *= kGrowth) {
    std::optional<Draft> written = withinSteps(steps, coverAsWritten);
    // After the first turn, the flattened form has failed with nearly as many steps, so it cannot be much better.
    if (written && (steps > firstSteps || written->nodeCount() <= kOrdinaryNodesForEachRule * ruleCount)) {
      return std::move(*written);
    }

    if (!flat) flat = withinSteps(steps, [&] { return flatten(source, rules); });
    if (flat && flat->changed) {
      std::optional<Draft> rival = withinSteps(steps, [&] { return cover(flat->source, flat->rules, strain); });
      if (rival && (!written || isMuchSmaller(*rival, *written))) return std::move(*rival);
    }
    if (written) return std::move(*written);
    if (flat && !flat->changed) return coverAsWritten();
  }
}

}  // namespace zipwood::transfer

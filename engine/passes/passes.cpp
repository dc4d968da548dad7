#include "passes/passes.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"

namespace zipwood::passes {
namespace {

// In rules and symbols: the most for one pass, for one pass that is traced, and for a whole trace.
constexpr std::size_t kMostBulk = 40'000'000;
constexpr std::size_t kMostTracedBulk = 20'000;
constexpr std::size_t kMostTraceBulk = 500'000;

std::vector<WordId> orderOf(const transfer::Bags& bags, const std::vector<WordId>& first) {
  std::vector<bool> waiting = transfer::occurringElements(bags);
  std::vector<WordId> order;
  const auto take = [&](WordId element) {
    if (waiting[element]) order.push_back(element);
    waiting[element] = false;
  };
  for (const WordId element : first) take(element);
  for (WordId element = 0; element < waiting.size(); ++element) take(element);
  return order;
}

// By pass. A rule that needs an element which no reading has is in none.
std::vector<std::vector<GroundId>> groupsOf(const Result& result, std::size_t elementCount) {
  std::vector<std::uint32_t> passOf(elementCount, kNone);
  for (std::uint32_t pass = 0; pass < result.order.size(); ++pass) passOf[result.order[pass]] = pass;
  const auto isEarlier = [&](WordId a, WordId b) { return passOf[a] < passOf[b]; };
  std::vector<std::vector<GroundId>> groups(result.order.size());
  for (GroundId id = 0; id < result.grounding.rules.size(); ++id) {
    const transfer::ElementSet& left = result.grounding.rules[id].left;
    spend(left.size());
    const auto [earliest, latest] = std::minmax_element(left.begin(), left.end(), isEarlier);
    if (passOf[*latest] != kNone) groups[passOf[*earliest]].push_back(id);
  }
  return groups;
}

// "166,606", as counts stand beside it in the page.
std::string grouped(std::size_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string whyStopped(const Result& result, const Packed& source, bool tracing) {
  const std::size_t done = result.tallies.size();
  const Tally& last = done == 0 ? result.source : result.tallies.back();
  std::string text = std::string(tracing ? "The trace" : "The paper's algorithm") + " stops in pass " +
                     grouped(done + 1) + " of " + grouped(result.order.size()) + ", on " +
                     source.grammar.words[result.order[done]] + ": the grammar, of size " + grouped(last.size) +
                     (tracing ? ", makes too much to show." : ", grows too large.");
  if (last.alternatives > 2 * result.source.alternatives) {
    text += " By copying rules, step (2) has made " + grouped(last.alternatives) + " out of " +
            grouped(result.source.alternatives) + '.';
  }
  return text + " Try a smaller source or another order. The transfer itself does not use these passes.";
}

}  // namespace

Result run(const TransferRules& rules, const Packed& source, const transfer::Bags& bags, const Options& options) {
  Result result{.order = orderOf(bags, options.first), .last = firstStage(bags)};
  result.source = {.alternatives = result.last.alternatives.size(),
                   .size = stageSize(result.last, {}),
                   .derivations = countDerivations(result.last)};
  transfer::Strain strain(rules, result.source.size);
  result.grounding = strain.watch([&] { return transfer::ground(source.elements, rules, strain); });
  const std::vector<GroundRule>& ground = result.grounding.rules;

  std::size_t traceRoom = kMostTraceBulk;
  for (std::vector<GroundId>& group : groupsOf(result, source.elements.size())) {
    const std::uint32_t done = sizeOf(result.tallies);
    Pass pass{result.order[done], std::move(group), options.trace ? Stage(result.last) : std::move(result.last)};
    if (!applyGroup(pass, rules, ground, options.trace,
                    options.trace ? std::min(kMostTracedBulk, traceRoom) : kMostBulk)) {
      if (!options.trace) throw LimitReached(whyStopped(result, source, false));
      result.stopped = whyStopped(result, source, true);
      break;
    }
    result.last = reduce(pass, done + 1);
    result.tallies.push_back(
        {pass.group.size(), pass.agenda.size(), result.last.alternatives.size(), stageSize(result.last, ground)});
    if (!options.trace) continue;
    result.tallies.back().derivations = countDerivations(result.last);
    traceRoom -= std::min(traceRoom, pass.bulk());
    result.trace.push_back(std::move(pass));
  }
  return result;
}

}  // namespace zipwood::passes

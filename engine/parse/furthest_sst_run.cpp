#include "parse/furthest_sst_run.hpp"

#include <algorithm>
#include <utility>

#include "core/buckets.hpp"
#include "core/budget.hpp"

namespace zipwood {

std::vector<RuleId> furthestRun(const Sst& sst, const std::vector<WordId>& input) {
  struct Visit {
    StateId state;
    std::uint32_t previous;
    RuleId transition;
  };
  const Buckets<RuleId> leaving(sizeOf(sst.states), [&](auto add) {
    for (RuleId id = 0; id < sst.transitions.size(); ++id) add(sst.transitions[id].from, id);
  });
  std::vector<Visit> visits{{sst.start, kNone, kNone}};
  std::vector<std::uint32_t> reachedAt(sst.states.size(), kNone);
  std::uint32_t layer = 0;  // where the visits after the last word read begin
  for (std::uint32_t position = 0; position < input.size(); ++position) {
    const std::uint32_t next = sizeOf(visits);
    for (std::uint32_t visit = layer; visit < next; ++visit) {
      for (const RuleId id : leaving[visits[visit].state]) {
        spend();
        const Sst::Transition& transition = sst.transitions[id];
        if (transition.word == input[position] && std::exchange(reachedAt[transition.to], position) != position) {
          visits.push_back({transition.to, visit, id});
        }
      }
    }
    if (visits.size() == next) break;
    layer = next;
  }
  std::uint32_t last = layer;
  for (std::uint32_t visit = layer; visit < visits.size(); ++visit) {
    if (sst.isFinal(visits[visit].state)) last = visit;
  }
  std::vector<RuleId> run;
  for (; last != 0; last = visits[last].previous) run.push_back(visits[last].transition);
  std::reverse(run.begin(), run.end());
  return run;
}

}  // namespace zipwood

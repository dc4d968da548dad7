#include "convert/nondeleting_sst.hpp"

#include <tuple>
#include <utility>

#include "classify/properties.hpp"
#include "convert/finish.hpp"
#include "convert/liveness.hpp"
#include "convert/numbering.hpp"

namespace zipwood {
namespace {

// An sst has one start state, so several get a new one that does what any of them does.
StateId singleStart(LiveSst& live, const Sst& sst) {
  if (live.starts.size() == 1) return live.starts[0];
  const StateId start = sizeOf(live.states);
  LiveSst::State state{sst.states[sst.start] + (live.starts.empty() ? "" : "'")};
  for (const StateId old : live.starts) state.isFinal = state.isFinal || live.states[old].isFinal;
  for (std::size_t id = 0, count = live.transitions.size(); id < count; ++id) {
    if (live.states[live.transitions[id].from].written != sst.start) continue;
    live.transitions.push_back(live.transitions[id]);
    live.transitions.back().from = start;
  }
  live.states.push_back(std::move(state));
  return start;
}

}  // namespace

// Transitions that differed only in what they wrote to dead registers are now alike, and would count as one. Each
// leads to a twin of its own of their target, which keeps their runs apart.
Construction nondeletingSst(const Block& block) {
  const auto& sst = std::get<Sst>(block.body);
  LiveSst live = withLiveness(sst, isNondeleting(sst));
  Numbering<std::pair<StateId, std::uint32_t>> twins;
  twins.intern({singleStart(live, sst), 0});
  std::vector<std::vector<const LiveSst::Transition*>> leaving(live.states.size());
  for (const LiveSst::Transition& transition : live.transitions) leaving[transition.from].push_back(&transition);

  const Credits credits({&block});
  Construction construction;
  Sst result{.words = sst.words, .registers = sst.registers, .output = sst.output};
  DistinctNames names;
  for (StateId from = 0; from < twins.size(); ++from) {
    const auto [state, twin] = twins[from];
    result.states.push_back(names.take(live.states[state].name + (twin == 0 ? "" : "_" + std::to_string(twin + 1))));
    if (live.states[state].isFinal) result.finals.push_back({from});
    Numbering<std::tuple<StateId, WordId, Assignment>> effects;
    std::vector<std::uint32_t> alike;  // by effect: the transitions so far
    for (const LiveSst::Transition* transition : leaving[state]) {
      spend(8 * sst.registers.size());
      const std::uint32_t effect = effects.intern({transition->to, transition->word, transition->assignment});
      alike.resize(effects.size());
      const StateId to = twins.intern({transition->to, alike[effect]++});
      construction.sources.push_back({{0, transition->written}});
      result.transitions.push_back({from, to, transition->word, transition->assignment,
                                    sst.transitions[transition->written].weight, Span(),
                                    credits.comment(construction.sources.back())});
    }
  }
  construction.block = {.kind = BlockKind::Sst, .body = std::move(result)};
  return construction;
}

}  // namespace zipwood

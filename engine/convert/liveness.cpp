#include "convert/liveness.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "classify/properties.hpp"
#include "convert/finish.hpp"
#include "convert/numbering.hpp"

namespace zipwood {
namespace {

// For each state, the transitions into it from states that the start reaches.
std::vector<std::vector<RuleId>> arrivals(const Sst& sst) {
  std::vector<std::vector<RuleId>> leaving(sst.states.size());
  for (RuleId id = 0; id < sst.transitions.size(); ++id) leaving[sst.transitions[id].from].push_back(id);
  std::vector<std::vector<RuleId>> arriving(sst.states.size());
  Numbering<StateId> reached;
  reached.intern(sst.start);
  for (std::uint32_t next = 0; next < reached.size(); ++next) {
    for (const RuleId id : leaving[reached[next]]) {
      reached.intern(sst.transitions[id].to);
      arriving[sst.transitions[id].to].push_back(id);
    }
  }
  return arriving;
}

void nameStates(LiveSst& result, const Sst& sst) {
  std::vector<std::uint32_t> variants(sst.states.size());
  for (const LiveSst::State& state : result.states) ++variants[state.written];
  DistinctNames names;
  for (LiveSst::State& state : result.states) {
    std::string name = sst.states[state.written];
    for (std::uint32_t r = 0; r < state.live.size(); ++r) {
      if (variants[state.written] > 1 && !state.live[r]) name += "¬" + sst.registers[r];
    }
    state.name = names.take(name);
  }
}

// The assignment to the live registers alone. The registers that it reads are marked in `liveBefore`.
Assignment restricted(const Assignment& assignment, const std::vector<bool>& live, std::vector<bool>& liveBefore) {
  spend(live.size());
  Assignment result(live.size());
  for (std::uint32_t r = 0; r < live.size(); ++r) {
    if (live[r]) result[r] = assignment[r];
    for (const Piece piece : result[r]) {
      if (!piece.isWord()) liveBefore[piece.index] = true;
    }
  }
  return result;
}

// With `everyRegister`, all count as live in every state, which leaves a nondeleting transducer as it is but trims it.
LiveSst annotated(const Sst& sst, bool everyRegister) {
  const auto arriving = arrivals(sst);
  std::vector<bool> liveAtEnd(sst.registers.size(), everyRegister);
  liveAtEnd[sst.output] = true;
  Numbering<std::pair<StateId, std::vector<bool>>> states;
  for (const Sst::Final& final : sst.finals) {
    if (final.state == sst.start || !arriving[final.state].empty()) states.intern({final.state, liveAtEnd});
  }
  const std::uint32_t finals = states.size();
  LiveSst result;
  for (StateId to = 0; to < states.size(); ++to) {
    const auto& [written, live] = states[to];
    result.states.push_back({{}, written, live, to < finals});
    if (written == sst.start) result.starts.push_back(to);
    for (const RuleId id : arriving[written]) {
      const Sst::Transition& transition = sst.transitions[id];
      std::vector<bool> liveBefore(live.size());
      Assignment assignment = restricted(transition.assignment, live, liveBefore);
      parkDeadRegisters(assignment, liveBefore);
      const StateId from = states.intern({transition.from, liveBefore});
      result.transitions.push_back({from, to, id, transition.word, std::move(assignment)});
    }
  }
  std::stable_sort(result.transitions.begin(), result.transitions.end(),
                   [](const auto& a, const auto& b) { return a.written < b.written; });
  nameStates(result, sst);
  return result;
}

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

LiveSst withLiveness(const Sst& sst) { return annotated(sst, false); }

LiveSst withPossibleLiveness(const Sst& sst) {
  const auto arriving = arrivals(sst);
  LiveSst result{.starts = {sst.start}};
  for (StateId state = 0; state < sst.states.size(); ++state) {
    result.states.push_back({sst.states[state], state, std::vector<bool>(sst.registers.size())});
  }
  std::vector<bool> canEnd(sst.states.size());
  std::vector<StateId> changed;
  for (const Sst::Final& final : sst.finals) {
    result.states[final.state].isFinal = canEnd[final.state] = true;
    result.states[final.state].live[sst.output] = true;
    changed.push_back(final.state);
  }
  while (!changed.empty()) {
    const StateId to = changed.back();
    changed.pop_back();
    for (const RuleId id : arriving[to]) {
      const StateId from = sst.transitions[id].from;
      std::vector<bool> live = result.states[from].live;
      restricted(sst.transitions[id].assignment, result.states[to].live, live);
      if (!canEnd[from] || live != result.states[from].live) changed.push_back(from);
      canEnd[from] = true;
      result.states[from].live = std::move(live);
    }
  }
  for (StateId to = 0; to < arriving.size(); ++to) {
    if (!canEnd[to]) continue;
    for (const RuleId id : arriving[to]) {
      const Sst::Transition& transition = sst.transitions[id];
      std::vector<bool>& liveBefore = result.states[transition.from].live;
      Assignment assignment = restricted(transition.assignment, result.states[to].live, liveBefore);
      parkDeadRegisters(assignment, liveBefore);
      result.transitions.push_back({transition.from, to, id, transition.word, std::move(assignment)});
    }
  }
  return result;
}

void parkDeadRegisters(Assignment& assignment, const std::vector<bool>& live) {
  for (std::uint32_t r = 0; r < assignment.size(); ++r) {
    Component& contents = assignment[r];
    spend(contents.size() + 1);
    std::erase_if(contents, [&](Piece piece) { return piece.child == 0 && !live[piece.index]; });
    if (!live[r]) contents.insert(contents.begin(), Piece::variable(0, r));
  }
}

// Transitions that differed only in what they wrote to dead registers are now alike, and would count as one. Each
// leads to a twin of its own of their target, which keeps their runs apart.
Construction nondeletingSst(const Block& block) {
  const auto& sst = std::get<Sst>(block.body);
  LiveSst live = annotated(sst, isNondeleting(sst));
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
    HashMap<std::tuple<StateId, WordId, Assignment>, std::uint32_t> alike;
    for (const LiveSst::Transition* transition : leaving[state]) {
      spend(8 * sst.registers.size());
      const StateId to =
          twins.intern({transition->to, alike[{transition->to, transition->word, transition->assignment}]++});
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

#include "convert/liveness.hpp"

#include <utility>

#include "convert/assignments.hpp"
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
  Assignment result(live.size());
  for (std::uint32_t r = 0; r < live.size(); ++r) {
    if (live[r]) result[r] = assignment[r];
    spend(result[r].size() + 1);
    for (const Piece piece : result[r]) {
      if (!piece.isWord()) liveBefore[piece.index] = true;
    }
  }
  return result;
}

}  // namespace

LiveSst withLiveness(const Sst& sst, bool everyRegister) {
  const auto arriving = arrivals(sst);
  std::vector<bool> liveAtEnd(sst.registers.size(), everyRegister);
  liveAtEnd[sst.output] = true;
  Numbering<std::pair<StateId, std::vector<bool>>> states;
  for (const Sst::Final& final : sst.finals) {
    if (final.state == sst.start || !arriving[final.state].empty()) states.intern({final.state, liveAtEnd});
  }
  const std::uint32_t finals = states.size();
  LiveSst result;
  std::vector<std::vector<LiveSst::Transition>> byWritten(sst.transitions.size());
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
      byWritten[id].push_back({from, to, id, transition.word, std::move(assignment)});
    }
  }
  for (std::vector<LiveSst::Transition>& variants : byWritten) {
    for (LiveSst::Transition& transition : variants) result.transitions.push_back(std::move(transition));
  }
  nameStates(result, sst);
  return result;
}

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
    std::erase_if(contents, [&](Piece piece) { return isRegister(piece) && !live[piece.index]; });
    if (!live[r]) contents.insert(contents.begin(), Piece::variable(0, r));
  }
}

}  // namespace zipwood

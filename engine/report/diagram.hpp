#pragma once

#include "report/document.hpp"

namespace zipwood::report {

struct StateInfo {
  std::string name;
  bool start = false;
  bool final = false;
};
BOOST_DESCRIBE_STRUCT(StateInfo, (), (name, start, final))

struct TransitionInfo {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  RuleId rule = 0;
  std::string label;
};
BOOST_DESCRIBE_STRUCT(TransitionInfo, (), (from, to, rule, label))

struct StateDiagram {
  std::vector<StateInfo> states;
  std::vector<TransitionInfo> transitions;
};
BOOST_DESCRIBE_STRUCT(StateDiagram, (), (states, transitions))

// A linear block's states are its nonterminals. In a machine, a rule with no child marks a final state and leads
// nowhere (kNone); in a grammar it leads to one more state, which accepts (Lemma 8 of Saers and Wu).
std::uint32_t stateAfter(const Block& block, const Rule& rule);

// The name of any state that stateAfter gives.
std::string stateName(const Grammar& grammar, std::uint32_t state);

StateDiagram diagram(const OpenDocument& open, const std::string& name);

}  // namespace zipwood::report

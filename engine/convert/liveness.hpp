// A streaming transducer whose states know which registers will reach the output (Nederhof and Vogler 2019, section 3).
//
// At the end of a run only the output register is live, and before a transition the live registers are those that it
// moves into live ones. So each accepting run has exactly one counterpart here. Nothing is written to a dead register,
// which therefore stays empty and can be used anywhere: it is put at the start of its own new contents.
#pragma once

#include <string>
#include <vector>

#include "core/sst.hpp"

namespace zipwood {

struct LiveSst {
  struct State {
    std::string name;  // "q¬r2" if r2 is dead and the written state q has other variants; names are distinct
    StateId written = 0;
    std::vector<bool> live;
    bool isFinal = false;
  };

  struct Transition {
    StateId from = 0;
    StateId to = 0;
    RuleId written = 0;
    WordId word = 0;
    Assignment assignment;  // two transitions may be alike but for `written`
  };

  std::vector<State> states;
  std::vector<StateId> starts;
  std::vector<Transition> transitions;  // each lies on an accepting run
};

// Every assignment uses every register once. With `everyRegister`, all count as live in every state, which leaves a
// nondeleting transducer as it is but trims it.
LiveSst withLiveness(const Sst& sst, bool everyRegister = false);

// Keeps the written states. A register counts as live if it is on some run, so assignments may still delete it.
LiveSst withPossibleLiveness(const Sst& sst);

// Moves each register that is not live to the start of its own contents. It must be used at most once.
void parkDeadRegisters(Assignment& assignment, const std::vector<bool>& live);

}  // namespace zipwood

// A nondeterministic streaming string transducer (Nederhof and Vogler 2019, section 3).
#pragma once

#include <string>
#include <vector>

#include "core/grammar.hpp"

namespace zipwood {

using StateId = std::uint32_t;

// The new contents of every register, an implicit keep written out. Register r is Piece::variable(0, r), and occurs at
// most once in the whole assignment.
using Assignment = std::vector<Component>;

struct Sst {
  struct Transition {
    StateId from = 0;
    StateId to = 0;
    WordId word = 0;
    Assignment assignment;
    double weight = 1;
    Span span;
    std::string comment;
  };

  struct Final {
    StateId state = 0;
    Span span;
  };

  SymbolTable words;                   // input and output
  std::vector<std::string> states;     // never empty
  std::vector<std::string> registers;  // never empty
  std::uint32_t output = 0;            // a register
  StateId start = 0;
  std::vector<Final> finals;            // each state at most once
  std::vector<Transition> transitions;  // no two are equal in states, word and assignment

  [[nodiscard]] bool isFinal(StateId state) const;
};

// The transducer as a synchronous MCFG with one derivation for each accepting run, and the same origins. Nonterminal q
// holds the input read on the way to state q, and every register's contents there:
//
//   r(x a; α(r1), …, α(rn)) -> q(x; r1, …, rn)    for a transition from q to r that reads a and assigns α
//   S(x; output) -> f(x; r1, …, rn)               for a final state f
//   start(ε; ε, …, ε) -> ε
//
// States, words and transitions keep their ids; the rules for the final states and the start follow, in that order.
Grammar grammarOfRuns(const Sst& sst);

}  // namespace zipwood

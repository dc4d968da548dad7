// Lemma 5.1 of Nederhof and Vogler (2019): a streaming transducer whose input is held to a grammar's language, as a
// uni-lexicalized synchronous MCFG with the same origin graphs.
//
// Each input argument of a nonterminal carries (state, pattern, state), and 2ρ output arguments hold its residue. The
// states come first, from stateProduct. Patterns are then added from the bottom up: whatever patterns its children
// have, a rule gives its head one, so every nonterminal that is made is both productive and reachable.
//
// The paper first makes the transducer nondeleting, which splits each state by its live registers, and the result grows
// with that number of states to the power of the fanout. Past a size that anyone would read, the states stay as they
// were written and patterns delete registers instead. A residue then has fewer than 2ρ strings.
#pragma once

#include <string>
#include <vector>

#include "convert/construction.hpp"
#include "core/limits.hpp"

namespace zipwood {

// Throws InputError unless the first block is an sst and the second reads one tape.
Construction intersect(const Block& sst, const Block& grammar,
                       std::size_t textbookRules = limits::kTextbookIntersectionRules);

// How one input argument of a rule gets its pattern and residue. Assignments are as in assignments.hpp.
struct ComposedArgument {
  struct Step {
    Piece piece;        // of the argument
    std::string state;  // after it
    Assignment assignment;
  };

  std::string from;
  std::string to;
  std::vector<Step> steps;
  Assignment composed;
};

struct ComposedRule {
  std::vector<std::string> registers;
  std::vector<ComposedArgument> arguments;  // empty for a start rule, and for a rule of any other construction
};

ComposedRule compositionOf(const Construction& construction, RuleId rule);

}  // namespace zipwood

// A context-free grammar whose rules pass word positions up and name graph elements: parsing a sentence with it gives a
// packed source.
#pragma once

#include <string>
#include <vector>

#include "core/packed.hpp"

namespace zipwood {

struct Analysis {
  using Variables = std::vector<std::string>;

  // What the rule  VP(E) -> saw@E NP(X) { arg2(E,X) }  has besides  VP -> saw NP.
  struct Semantics {
    Variables passes;                      // the head's arguments; each nonterminal always has the same number
    std::vector<Variables> binds;          // by item of the right side; a word binds one at most
    std::vector<ElementPattern> elements;  // each variable here and in `passes` is bound exactly once
  };

  Grammar grammar;                   // one tape, fanout 1; two rules may be equal if their semantics differ
  std::vector<Semantics> semantics;  // by rule
};

}  // namespace zipwood

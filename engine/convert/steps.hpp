// The steps that constructions are made of. Each keeps the total weight of every string that it keeps.
#pragma once

#include "convert/draft.hpp"

namespace zipwood {

// Every variable is used exactly once.
Draft withoutDeletion(const Draft& draft);

// Of a nondeleting draft on one tape: at most two children and one word a rule.
Draft withShortRules(const Draft& draft);

// Of a nondeleting draft on one tape: no rule has two components of one child side by side.
Draft withAdjacentComponentsJoined(const Draft& draft);

// Of a nondeleting draft on one tape with at most two children a rule: no component is ever empty, except in one empty
// rule of a start symbol that no rule mentions.
Draft withoutEmptyComponents(const Draft& draft);

// Of a draft that is linear or has no empty components: no rule has one child and no words.
Draft withoutChainRules(const Draft& draft);

// Of any draft on one tape: exactly one word a rule, but for one empty rule of the start symbol.
Draft uniLexicalized(const Draft& draft);

// Of a linear draft: the normal form of Saers and Wu (2011).
Draft inNormalForm(const Draft& draft);

// Of a linear draft: transitions first, then an empty rule of weight 1 for each final state.
Draft asMachine(const Draft& draft);

// Of an fst: the linear grammar of the strings u·reverse(v), for its pairs (u, v).
Draft folded(Draft draft);

// Of a linear draft on one tape: a right-linear transduction that folds to it.
Draft unfolded(Draft draft);

// Of a draft on two tapes: the grammar of one, and the two swapped.
Draft projected(Draft draft, std::uint32_t tape);
Draft inverted(Draft draft);

}  // namespace zipwood

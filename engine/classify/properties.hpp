// The forms that a block's rules can have, which `check` reports and the constructions promise.
#pragma once

#include <cstddef>

#include "core/document.hpp"
#include "core/ends.hpp"

namespace zipwood {

std::size_t wordsIn(const Rule& rule);

// Whether some variable of the rule is not used.
bool deletes(const Grammar& grammar, const Rule& rule);

// Of a linear rule: whether its nonterminal, if it has one, comes after all its words, or before them.
bool isRightLinear(const Rule& rule);
bool isLeftLinear(const Rule& rule);

bool isWeighted(const Grammar& grammar);
bool isWeighted(const Sst& sst);

bool isNondeleting(const Grammar& grammar);
bool isNondeleting(const Sst& sst);

// Linear, and each rule is A -> ε or has a nonterminal and some word, but at most one at each end of each tape.
bool isInNormalForm(const Grammar& grammar);

// One tape: each rule has one word, but for an empty rule of the start symbol. Two tapes: as hasOrigins.
bool isUniLexicalized(const Grammar& grammar);

// Every transition reads some input, and no two from one state can apply to the same input.
bool isDeterministic(const Grammar& machine);
bool isDeterministic(const Sst& sst);

}  // namespace zipwood

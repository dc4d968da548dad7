// Holds the engine's forests against the naive reference.
#pragma once

#include "forest/trees.hpp"
#include "forest/yields.hpp"
#include "parse/tapes.hpp"
#include "support/reference.hpp"

namespace zipwood::test {

// The first block of a text, which must have no errors.
Grammar readGrammar(const std::string& text);

// The rules N0 -> N1 N1, N1 -> N2 N2 and so on, and `last` as the alternatives at the bottom.
std::string doublingRules(int levels, const std::string& last);

std::string repeated(const std::string& text, std::size_t times);

Words idsOf(const Grammar& grammar, const std::vector<std::string>& words);
Sentence sentenceOf(const Grammar& grammar, const Yield& yield);

// What a derivation spells, found by copying strings up the tree.
Sentence spelled(const Grammar& grammar, const std::vector<WrittenNode>& tree);

// The count, the total weight and the best weight.
void checkTally(const Forest& forest, const Tally& expected);

}  // namespace zipwood::test

// Turns a sentence's forest into a packed block.
//
// From the bottom up, each node is split by the positions that it passes up, and each rule gets its variables' values
// from the children chosen. A nonterminal is named after its words: NP@3-5, or NP@3-5:4 if it can also pass up another
// position than 4.
#pragma once

#include "analysis/steps.hpp"
#include "forest/forest.hpp"

namespace zipwood::analysis {

struct Instances {
  // Trimmed, perhaps with equal rules. The start is nonterminal 0, and each child comes after its parents.
  Packed packed;
  std::vector<RuleId> written;  // by its rules: the rule of the analysis block
};

// The forest is acyclic, and over the grammar of `steps`, whose first nonterminals are the written ones.
Instances instantiate(const Forest& forest, const Steps& steps, std::uint32_t writtenNonterminals);

}  // namespace zipwood::analysis

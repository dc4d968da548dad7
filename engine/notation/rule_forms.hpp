// The two forms of rule that take more than a left-to-right reading. Each reports its errors and then gives nothing.
// Neither sets the rule's head, nor knows about fanouts.
#pragma once

#include <optional>

#include "notation/rule_list.hpp"

namespace zipwood::notation {

// A(a x, y b; z) -> B(x, y; z)
std::optional<Rule> readTupleRule(const Place& place, Names& names, SymbolTable& words, Reporter& reporter);

// A -> a/x <B [C D]>. Children are numbered in input order. Capitalised symbols that have no rule are not
// reported, but added to `missing`.
std::optional<Rule> readPairRule(const Alternative& alternative, const Names& names, SymbolTable& words,
                                 Symbols& missing, Reporter& reporter);

// One missing rule is one error, however often its nonterminal is used.
void reportMissingRules(const Symbols& missing, const Names& names, Reporter& reporter);

}  // namespace zipwood::notation

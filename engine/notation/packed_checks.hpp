// The two conditions on a packed block that concern more than one rule. Each check reports the rules at fault, and
// removes them.
#pragma once

#include "notation/reporter.hpp"

namespace zipwood::notation {

// Returns the nonterminals in an order in which children come before their parents.
std::vector<NonterminalId> removeRecursion(Grammar& grammar, Reporter& reporter);

// No reading may hold an element twice.
void removeRepetition(Grammar& grammar, const std::vector<NonterminalId>& bottomUp, Reporter& reporter);

}  // namespace zipwood::notation

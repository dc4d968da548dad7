// Warnings: what is valid as written, but probably not what was meant.
#pragma once

#include "notation/rule_list.hpp"

namespace zipwood::notation {

// A # that was meant as a word, a quoted word with a space, a second arrow, a weight that reads as words.
void warnOfSlips(const Draft& draft, Reporter& reporter);

// Bare words of plain rules that look like nonterminals: Np for NP, or aSb for a S b. One warning for each text.
// Returns the nonterminals that were probably meant.
std::vector<NonterminalId> warnOfSuspectWords(const Symbols& words, const Names& names, bool mayBeJoined,
                                              Reporter& reporter);

// A grammar whose words are all like a/x was meant as a transduction. Returns whether it warned.
bool warnOfPairs(const Symbols& words, const Draft& draft, Reporter& reporter);

// Nonterminals or states that are unreachable or unproductive. Only heads and children are looked at, and a final
// state has a rule without children. The nonterminals that a slip `meant` count as reachable.
void warnOfUselessNames(const Grammar& grammar, const Names& names, const Draft& draft, Reporter& reporter,
                        const std::vector<NonterminalId>& meant = {});

}  // namespace zipwood::notation

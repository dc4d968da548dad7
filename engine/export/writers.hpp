// The writers, and what they share. A writer is given a nondeleting grammar in which the start and every child have a
// rule. If that does not fit its format, it throws an InputError that says why.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "convert/draft.hpp"
#include "core/errors.hpp"
#include "export/export.hpp"

namespace zipwood::exporting {

Exported writeNltk(const Grammar& grammar);
Exported writeJflap(const Grammar& grammar);
Exported writeAlbro(const Grammar& grammar);
Exported writeHiero(const Grammar& grammar);
Exported writeAtt(const Grammar& grammar);

// "the rule on line 4"
std::string placeOf(const Grammar& grammar, const Rule& rule);

// "The rule on line 4 " + fault + "."
InputError misfit(const Grammar& grammar, const Rule& rule, const std::string& fault);

void requireOneTape(const Grammar& grammar);

// One component on each tape.
void requireFanoutOne(const Grammar& grammar);

// `objection` completes "has the word …, " for a word that the format cannot spell, and is empty for any other.
void requireWords(const Grammar& grammar, std::string_view (*objection)(std::string_view word));

bool hasSpace(std::string_view word);

// The start symbol's rules first, and otherwise as they are.
std::vector<const Rule*> rulesFromStart(const Grammar& grammar);

// Drops the rules that no derivation uses, and gives whether there were any. An empty language is left with S -> S.
bool keepUsefulRules(Grammar& grammar, std::vector<std::string>& notes);

// The result of steps on a draft of `source`. Each rule has the span of the rule that it mainly came from.
Grammar grammarOf(Draft draft, const Grammar& source, std::vector<std::string>& notes);

}  // namespace zipwood::exporting

// The writers, and what they share. A writer is given a nondeleting grammar in which the start and every child have a
// rule. If that does not fit its format, it throws an InputError that says why.
#pragma once

#include <string>
#include <string_view>
#include <vector>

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

}  // namespace zipwood::exporting

// Names for nonterminals, within what a format can spell.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/grammar.hpp"

namespace zipwood::exporting {

struct Spelling {
  bool (*allows)(char32_t character, bool first);  // holds for letters of ASCII, and for its digits and _ unless first
  std::string_view start;                          // what the start symbol must be called, if anything
  std::string_view reserved;                       // a name that nothing else may have
};

bool isAsciiLetter(char32_t character);
bool isAsciiDigit(char32_t character);

// By nonterminal, and distinct. Only those with a rule are named. A name that the format allows is kept if it is free.
std::vector<std::string> namesWithin(const Spelling& spelling, const Grammar& grammar);

// Adds a note on the names that differ from the grammar's own, if any do.
void noteRenamings(const Grammar& grammar, const std::vector<std::string>& names, std::vector<std::string>& notes);

}  // namespace zipwood::exporting

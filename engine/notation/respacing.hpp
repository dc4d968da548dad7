// Textbooks write S -> aSb | ab, which the notation reads as two words. This finds where the spaces belong.
#pragma once

#include "notation/rule_list.hpp"

namespace zipwood::notation {

struct Respaced {
  Symbol word = nullptr;
  std::vector<std::string> symbols;  // as they must be written
  bool holdsNonterminal = false;
};

// Those of a block's plain words that are several symbols, in order. Empty unless one of them holds a nonterminal.
std::vector<Respaced> respaced(const Symbols& words, const Names& names);

}  // namespace zipwood::notation

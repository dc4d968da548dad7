// Small seeded grammars and transducers that read a and b and write x and y. They have empty rules, cycles and useless
// nonterminals about as often as not.
#pragma once

#include <cstdint>

#include "core/grammar.hpp"
#include "core/sst.hpp"

namespace zipwood::test {

struct GrammarShape {
  std::uint32_t tapes = 1;
  std::uint32_t rank = 2;    // at most
  std::uint32_t fanout = 1;  // at most, on each tape
  bool deleting = false;
  bool weighted = false;
};

Grammar randomGrammar(std::uint32_t seed, const GrammarShape& shape);

Sst randomSst(std::uint32_t seed, std::uint32_t registers, bool weighted = false);

}  // namespace zipwood::test

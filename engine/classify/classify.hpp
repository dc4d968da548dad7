// Finds the tightest class that a block's rules put it in. Only the shape of the rules is looked at, never the language
// that they generate.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/document.hpp"

namespace zipwood {

struct Classification {
  std::string className;
  std::vector<std::string> properties;
  std::uint32_t rules = 0;   // of a machine, its transitions
  std::uint32_t rank = 0;    // the most nonterminals on one right side
  std::uint32_t fanout = 0;  // the most components that a nonterminal has on one tape; of an sst, its registers
  std::string complexity;    // of parsing a string or a pair; empty if the block reads no strings
};

Classification classify(const Block& block);

}  // namespace zipwood

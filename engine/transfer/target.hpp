// Tidies a draft into a packed block that a person can read, with the same derivations and weights.
#pragma once

#include <vector>

#include "core/packed.hpp"
#include "transfer/bags.hpp"
#include "transfer/draft.hpp"

namespace zipwood::transfer {

struct Target {
  Packed packed;           // trimmed, with twins; its start is nonterminal 0, and rules are in order of head
  std::vector<Ids> fired;  // by rule: the ground rules whose right sides are its elements
  std::vector<NonterminalId> translates;  // by nonterminal: that of the source, or kNone
  std::vector<bool> repeatable;           // by word: true if a reading holds it twice, and perhaps for others
};

Target tidy(Draft draft, const Packed& source, const TransferRules& rules, const Grounding& grounding);

}  // namespace zipwood::transfer

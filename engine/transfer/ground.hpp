// Binds the variables of transfer rules in every way that the source's elements allow.
#pragma once

#include <span>
#include <vector>

#include "core/packed.hpp"
#include "transfer/element_set.hpp"
#include "transfer/strain.hpp"

namespace zipwood::transfer {

using GroundId = std::uint32_t;

struct GroundRule {
  RuleId rule = 0;            // the first written rule that gives it, whose weight it has
  ElementSet left;            // never empty
  std::vector<WordId> right;  // elements of the target, as written
};

using GroundRules = std::span<const GroundRule>;

struct Grounding {
  std::vector<GroundRule> rules;  // in the order of the written rules; no two have the same two sides
  Packed vocabulary;              // has the target's elements and nothing else
  std::vector<bool> matched;      // by source element: whether it fits any pattern on a left side
};

// `elements` are those of the source. A variable that is only on the right names a new node in each ground rule.
Grounding ground(const std::vector<Element>& elements, const TransferRules& rules, Strain& strain);

}  // namespace zipwood::transfer

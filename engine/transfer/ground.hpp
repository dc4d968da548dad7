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

  // A joint (see flatten.hpp) has no written rule. Of those with the same border, exactly one fires.
  WordId border = kNone;

  [[nodiscard]] bool isJoint() const { return border != kNone; }
};

using GroundRules = std::span<const GroundRule>;

inline bool linksElements(const GroundRule& rule) { return rule.left.size() > 1; }

// By source element: whether some rule links it to another.
std::vector<bool> linkedElements(std::uint32_t elementCount, GroundRules rules);

struct Grounding {
  std::vector<GroundRule> rules;  // in the order of the written rules; no two have the same two sides
  Packed vocabulary;              // has the target's elements and nothing else
  std::vector<bool> matched;      // by source element: whether it fits any pattern on a left side
};

// `elements` are those of the source. A variable that is only on the right names a new node in each ground rule.
Grounding ground(const std::vector<Element>& elements, const TransferRules& rules, Strain& strain);

}  // namespace zipwood::transfer

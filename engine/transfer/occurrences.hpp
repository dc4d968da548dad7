// How many derivations of a packed block use each rule, or hold each element, from one inside-outside pass.
//
// The forest is that of a Packed, and `inside` is its countsByNode.
#pragma once

#include <functional>
#include <vector>

#include "forest/count.hpp"
#include "forest/forest.hpp"

namespace zipwood::transfer {

// Tells `visit` how often each rule occurs in all derivations together.
void forEachRuleUse(const Forest& forest, const std::vector<Count>& inside,
                    const std::function<void(RuleId, const BigInt&)>& visit);

// By word. One that a reading may hold twice must be marked as `repeatable`, and costs a pass of its own.
std::vector<BigInt> derivationsHolding(const Forest& forest, const std::vector<Count>& inside,
                                       const std::vector<bool>& repeatable = {});

}  // namespace zipwood::transfer

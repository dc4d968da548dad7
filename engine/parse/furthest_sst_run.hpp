#pragma once

#include <vector>

#include "core/sst.hpp"

namespace zipwood {

// The transitions of a run on the longest prefix of the input that has one. It ends in a final state if one can.
std::vector<RuleId> furthestRun(const Sst& sst, const std::vector<WordId>& input);

}  // namespace zipwood

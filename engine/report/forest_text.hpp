#pragma once

#include "report/run.hpp"

namespace zipwood::report {

// The forest as a block whose nonterminals say what they cover: NP_2-5. At most `limit` rules, nearest the root first.
ForestText text(const Run& run, std::optional<std::size_t> limit);

}  // namespace zipwood::report

// The requirements that the shape of a block's rules decides: all but `unambiguous`.
#pragma once

#include <optional>
#include <string>

#include "core/document.hpp"

namespace zipwood::exercise {

// "linear", "fanout ≤ 2"
std::string requirementText(const Requirement& requirement);

struct Finding {
  bool met = false;
  std::string predicate;  // completes "the answer …"
};

Finding examine(const Block& block, const Requirement& requirement);

}  // namespace zipwood::exercise

// Writes a block for another tool. The file has the block's language, and its weights where the format can hold them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/document.hpp"

namespace zipwood::exporting {

struct Exported {
  std::string text;
  std::vector<std::string> notes;  // a sentence for each thing that had to change on the way
};

struct Target {
  std::string_view name;   // "att"
  std::string_view title;  // "AT&T"
  std::string_view extension;
  Exported (*write)(const Grammar&);
};

const std::vector<Target>& targets();

// Throws InputError if there is no such format.
const Target& targetNamed(std::string_view name);

// Throws InputError, with the span of the rule to blame, if the block does not fit the format.
Exported exportBlock(const Block& block, const Target& target);

}  // namespace zipwood::exporting

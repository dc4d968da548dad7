#pragma once

#include "notation/reporter.hpp"

namespace zipwood::notation {

// What follows the keyword of a `require` line: names such as `linear` or `fanout <= 2`, with or without commas.
std::vector<Requirement> readRequirements(Symbol keyword, Reporter& reporter);

// A whole number. One too large to matter is cut down.
std::optional<std::uint32_t> wholeNumber(std::string_view text);

}  // namespace zipwood::notation

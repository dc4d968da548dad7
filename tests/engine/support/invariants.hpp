#pragma once

#include <string>
#include <string_view>

#include "core/document.hpp"

namespace zipwood::test {

// The first invariant of engine/core that the document breaks, or nothing. An imported text need not have tokens.
std::string brokenInvariant(const Document& document, std::string_view text, bool imported = false);

}  // namespace zipwood::test

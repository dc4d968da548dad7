#pragma once

#include "report/document.hpp"

namespace zipwood::report {

// Three small numbers a token: its distance from the one before, its length, and its Role. For a large document this
// crosses to JavaScript much faster than a list of objects.
std::vector<std::uint32_t> packedTokens(const OpenDocument& open);

}  // namespace zipwood::report

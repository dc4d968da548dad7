#pragma once

#include <string_view>

#include "core/document.hpp"

namespace zipwood {

// Reads a UTF-8 text in the Zipwood notation. Faults in the text become diagnostics, never exceptions.
Document readDocument(std::string_view text);

}  // namespace zipwood

#pragma once

#include <string_view>

#include "core/packed.hpp"

namespace zipwood::transfer {

// Reads one element, such as "mod(2, 7)", with white space anywhere between its parts. The inverse of elementText.
// Throws InputError if the text is not an element.
Element readElement(std::string_view text);

}  // namespace zipwood::transfer

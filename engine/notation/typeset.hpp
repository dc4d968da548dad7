#pragma once

#include "notation/draft.hpp"

namespace zipwood::notation {

// Warns of what a word processor or a PDF may have done to a block, where it could also have been meant: a dash or a
// curly apostrophe in a word, a zero-width space inside a symbol, a letter that looks like ε.
void warnOfTypesetting(const Draft& draft, Reporter& reporter);

}  // namespace zipwood::notation

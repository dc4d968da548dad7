// Sentences that point to the likely cause of a verdict. Each starts with a space, and is empty if there is none to
// give.
#pragma once

#include "exercise/example.hpp"
#include "exercise/subject.hpp"

namespace zipwood::exercise {

// The first warning on a block's lines.
std::string firstWarningOn(const Block& block, const Document& document);

// For a string that the reference lacks: "ab" looks like one of its strings, but is a single word.
std::string noteOnGluedWords(const Example& example, const Block& reference);

// Whether the block has strings, but none short enough to be compared.
bool outgrows(const Block& block, std::uint32_t maxLength);

}  // namespace zipwood::exercise

// Turns a line that does not fit the syntax into one error that names the likely mistake.
#pragma once

#include <optional>

#include "notation/syntax.hpp"

namespace zipwood::notation {

Diagnostic explain(const Mismatch& mismatch, const Line& line, BlockKind block);

Diagnostic unclosedQuote(const Lexeme& quote);

// The error for a square bracket that opens something like a weight: [0,5], [1/3], [ 0.5 ], [0.5] in mid-rule.
std::optional<Diagnostic> badWeight(const Lexeme& open);

// The error for a slash with nothing on one side of it.
Diagnostic oneSidedPair(const Lexeme& slash, bool lacksOutput);

// The ways to give a lone word a slash: a/a, a/ε and ε/a, or a/x for a:x.
std::vector<QuickFix> pairings(const Lexeme& word);

// Turns the # that starts the line's comment into a word.
QuickFix quotingHash(const Line& line);

}  // namespace zipwood::notation

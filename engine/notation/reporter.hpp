// Collects diagnostics, with the small words in which their messages and fixes are written.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "notation/lexer.hpp"

namespace zipwood::notation {

using Fixes = std::vector<QuickFix>;

class Reporter {
 public:
  void error(Span span, std::string message, Fixes fixes = {});
  void warn(Span span, std::string message, Fixes fixes = {});
  void add(Diagnostic diagnostic);

  // "Change to …" for the name that the symbol is most likely a misspelling of, if there is one.
  Fixes respellings(const Lexeme& symbol, const std::vector<std::string>& names);

  [[nodiscard]] std::size_t errors() const { return errors_; }

  // In order of position.
  std::vector<Diagnostic> finish();

 private:
  std::vector<Diagnostic> diagnostics_;
  std::size_t errors_ = 0;
  std::size_t comparisons_ = 0;
};

// The name that the text is most likely a misspelling of, or null.
const std::string* nearestSpelling(std::string_view text, const std::vector<std::string>& names);

// A text as a message shows it: in curly quotes, and cut short if it is long.
std::string shown(std::string_view text, std::size_t mostCodePoints = 60);

// A lexeme as it can be written again.
std::string spelling(const Lexeme& lexeme);

// "1 argument", "2 arguments".
std::string counted(std::size_t count, std::string_view noun);

inline Span spanning(Span first, Span last) { return {first.from, last.to, first.line, first.column}; }

QuickFix replacing(Span span, const std::string& text);
QuickFix inserting(std::string title, std::uint32_t offset, std::string text);

// Takes the space before the lexeme with it, unless it is the first on its line.
QuickFix removing(const Lexeme& lexeme, bool firstOnLine = false);

// Puts the lexeme in quotes.
QuickFix quoting(const Lexeme& lexeme);

// The occurrences of each text, in order of first appearance. One slip gets one message, however often it is made.
std::vector<Symbols> groupedByText(const Symbols& symbols);

// Makes fixes that replace one symbol replace all its occurrences.
Fixes everywhere(Fixes fixes, const Symbols& occurrences);

}  // namespace zipwood::notation

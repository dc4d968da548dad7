// Cuts a line into lexemes. Which marks are reserved depends on the kind of block that the line is in.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/document.hpp"

namespace zipwood::notation {

enum class Kind : std::uint8_t {
  Bare,
  Quoted,
  Empty,      // ε, in any spelling
  Unclosed,   // a quote that runs to the end of the line
  Arrow,      // a rule's first
  LateArrow,  // any other, which is a word
  Weight,     // a number in square brackets that ends an alternative
  Bar,
  Comma,
  Semicolon,
  Slash,
  Colon,
  Dots,
  Assign,
  At,
  OpenRound,
  CloseRound,
  OpenSquare,
  CloseSquare,
  OpenBrace,
  CloseBrace,
  OpenAngle,
  CloseAngle,
  End,
};

struct Lexeme {
  Kind kind = Kind::End;
  Role role = Role::Punctuation;  // a guess from the kind, until the line is understood
  bool attached = false;          // no space parts it from the lexeme before
  Span span;
  std::string text;    // in NFC, without quotes, escapes, ligatures and invisible characters
  bool curly = false;  // its quotes are
};

// The lexemes of a line lie side by side, so a symbol leads to its neighbours.
using Symbol = Lexeme*;
using Symbols = std::vector<Symbol>;

struct Line {
  std::string_view text;        // without the line break
  Span span;                    // of `text`
  std::uint32_t next = 0;       // where the next line starts
  std::vector<Lexeme> lexemes;  // the last is an End, with no width, straight after the one before
  std::string_view comment;     // with its #
  Span commentSpan;
  bool faulty = false;
};

// Fills in the line from its text and the start of its span.
void lexLine(Line& line, BlockKind block);

// The same for a header or a `try` line, which read alike in every block.
void lexTopLevelLine(Line& line);

// ε, in any spelling.
bool spellsEmpty(std::string_view text);

// Whether the text, standing between spaces, reads as one bare symbol.
bool isBareSymbol(std::string_view text, BlockKind block);

// The length in bytes of the reserved mark or arrow that the text starts with, or 0.
std::size_t reservedPrefix(std::string_view text, BlockKind block);

// Moves a span's `to` over a text that holds no line break, and returns how many code points that was.
std::uint32_t extendOver(Span& span, std::string_view text);

}  // namespace zipwood::notation

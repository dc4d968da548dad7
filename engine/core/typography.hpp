// What word processors and PDFs do to a text: they add characters that cannot be seen, and swap others for look-alikes.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace zipwood {

inline constexpr char32_t kZeroWidthSpace = 0x200B;

bool isAscii(std::string_view text);
bool isPrintableAscii(std::string_view text);

// Soft hyphens, zero-width spaces, direction marks and their like. A joiner shapes the letters of some scripts, so it
// counts only after an ASCII character, or with 0 as the one `before`.
bool isInvisible(char32_t codePoint, char32_t before);

std::string withoutInvisibles(std::string_view text);

// Any of the hyphens, dashes and minus signs.
bool isDash(char32_t codePoint);

// The text as a keyboard would give it: no dashes, curly quotes, ligatures or mathematical italics.
std::string asTyped(std::string_view text);

// For a sentence: "a dash", "a ligature". It names the first character that `asTyped` changes, and is empty if none.
std::string_view lookalikeIn(std::string_view text);

struct TextLine {
  std::string_view text;
  std::string_view lineBreak;  // empty at the end of the text

  // In UTF-16 units, as spans count.
  [[nodiscard]] std::uint32_t breakWidth() const { return lineBreak == "\r\n" ? 2 : lineBreak.empty() ? 0 : 1; }
};

// Removes the first line from the text. A line ends in LF, CR or both, or in a word processor's own line break.
TextLine takeLine(std::string_view& text);

}  // namespace zipwood

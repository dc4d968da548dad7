#include "core/typography.hpp"

#include <algorithm>
#include <array>

#include "core/text.hpp"

namespace zipwood {
namespace {

struct Lookalike {
  std::string_view typed;  // empty if the character is no look-alike
  std::string_view name;
};

Lookalike lookalikeOf(char32_t c) {
  constexpr std::string_view kLetters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  constexpr std::array<std::string_view, 5> kLigatures{"ff", "fi", "fl", "ffi", "ffl"};
  constexpr std::string_view kItalic = "a letter from an equation";
  if (c < 0x80) return {};
  if (isDash(c)) return {"-", "a typographic dash"};
  if (c == U'‘' || c == U'’') return {"'", "a curly apostrophe"};
  if (c == U'“' || c == U'”') return {"\"", "a curly quote"};
  if (c == U'′') return {"'", "a typographic prime"};
  if (c == U'∗') return {"*", "a typographic asterisk"};
  if (c == U'…') return {"...", "an ellipsis"};
  if (c >= U'ﬀ' && c <= U'ﬄ') return {kLigatures[c - U'ﬀ'], "a ligature"};
  if (c == U'ℎ') return {"h", kItalic};
  // Bold, italic and bold italic follow one another.
  if (c >= U'𝐀' && c <= U'𝒛') return {kLetters.substr((c - U'𝐀') % kLetters.size(), 1), kItalic};
  return {};
}

std::size_t lineBreakLength(std::string_view text) {
  for (const std::string_view lineBreak : {"\n", "\r\n", "\r", "\v", "\u2028", "\u2029"}) {
    if (text.starts_with(lineBreak)) return lineBreak.size();
  }
  return 0;
}

}  // namespace

bool isAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

bool isPrintableAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; });
}

bool isInvisible(char32_t c, char32_t before) {
  constexpr char32_t kEndOfFileMark = 0x1A;
  constexpr char32_t kMalformed = 0xFFFD;
  // Stray bytes on either side of it would otherwise join into a character that the text does not have.
  if (before == kMalformed) return false;
  if (c < 0xAD) return c == kEndOfFileMark;
  if (c == 0x200C || c == 0x200D) return before < 0x80;
  return c == 0xAD || c == kZeroWidthSpace || c == 0x200E || c == 0x200F || (c >= 0x202A && c <= 0x202E) ||
         (c >= 0x2060 && c <= 0x2069) || c == 0xFEFF;
}

std::string withoutInvisibles(std::string_view text) {
  if (isPrintableAscii(text)) return std::string(text);
  std::string visible;
  std::size_t copied = 0;
  char32_t before = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t from = offset;
    if (const char32_t c = nextCodePoint(text, offset); !isInvisible(c, before)) {
      before = c;
      continue;
    }
    visible += text.substr(copied, from - copied);
    copied = offset;
  }
  visible += text.substr(copied);
  return visible;
}

bool isDash(char32_t c) { return c == '-' || (c >= 0x2010 && c <= 0x2015) || c == 0x2212; }

std::string asTyped(std::string_view text) {
  if (isAscii(text)) return std::string(text);
  std::string typed;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t from = offset;
    const Lookalike lookalike = lookalikeOf(nextCodePoint(text, offset));
    typed += lookalike.typed.empty() ? text.substr(from, offset - from) : lookalike.typed;
  }
  return typed;
}

std::string_view lookalikeIn(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (const Lookalike lookalike = lookalikeOf(nextCodePoint(text, offset)); !lookalike.name.empty()) {
      return lookalike.name;
    }
  }
  return {};
}

TextLine takeLine(std::string_view& text) {
  std::size_t length = 0;
  std::size_t breakLength = 0;
  for (; length < text.size(); ++length) {
    const auto byte = static_cast<unsigned char>(text[length]);
    if (byte <= '\r' || byte == 0xE2) breakLength = lineBreakLength(text.substr(length));
    if (breakLength > 0) break;
  }
  const TextLine line{text.substr(0, length), text.substr(length, breakLength)};
  text.remove_prefix(length + breakLength);
  return line;
}

}  // namespace zipwood

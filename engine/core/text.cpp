#include "core/text.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <limits>

#include "core/typography.hpp"

namespace zipwood {
namespace {

constexpr char32_t kReplacement = 0xFFFD;
constexpr char32_t kJoiner = 0x200D;

Normalizer hostNormalizer = nullptr;

// General combining marks, kana voicing marks, variation selectors and skin tones.
bool extendsCharacter(char32_t c) {
  constexpr std::array<std::array<char32_t, 2>, 8> kRanges{{{0x0300, 0x036F},
                                                            {0x1AB0, 0x1AFF},
                                                            {0x1DC0, 0x1DFF},
                                                            {0x20D0, 0x20FF},
                                                            {0x3099, 0x309A},
                                                            {0xFE00, 0xFE0F},
                                                            {0xFE20, 0xFE2F},
                                                            {0x1F3FB, 0x1F3FF}}};
  if (c < kRanges[0][0]) return false;
  return c == kJoiner || std::any_of(kRanges.begin(), kRanges.end(), [c](auto r) { return r[0] <= c && c <= r[1]; });
}

std::vector<std::string> splitBy(std::string_view (*take)(std::string_view&), std::string_view text) {
  std::vector<std::string> parts;
  for (std::string_view part = take(text); !part.empty(); part = take(text)) parts.emplace_back(part);
  return parts;
}

}  // namespace

void setNormalizer(Normalizer normalizer) { hostNormalizer = normalizer; }

std::string normalized(std::string_view text) {
  return isAscii(text) || hostNormalizer == nullptr ? std::string(text) : hostNormalizer(std::string(text));
}

char32_t nextWideCodePoint(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset++]);
  if (lead < 0xC0 || lead > 0xF7) return kReplacement;
  const unsigned following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  char32_t codePoint = lead & (0x3FU >> following);
  for (unsigned i = 0; i < following; ++i, ++offset) {
    if (offset == text.size() || (static_cast<unsigned char>(text[offset]) & 0xC0U) != 0x80) return kReplacement;
    codePoint = codePoint << 6U | (static_cast<unsigned char>(text[offset]) & 0x3FU);
  }
  // In a longer form than it needs, a space would be one to some readers and not to others.
  const char32_t least = following == 1 ? 0x80 : following == 2 ? 0x800 : 0x10000;
  return codePoint < least ? kReplacement : codePoint;
}

bool isSpace(char32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
  return c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200B) || c == 0x2028 || c == 0x2029 ||
         c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

std::string_view takeWord(std::string_view& text) {
  std::size_t from = 0;
  std::size_t to = 0;
  for (std::size_t offset = 0; offset < text.size(); to = offset) {
    if (!isSpace(nextCodePoint(text, offset))) continue;
    if (from < to) break;
    from = offset;
  }
  const std::string_view word = text.substr(from, to - from);
  text.remove_prefix(to);
  return word;
}

std::string_view takeCharacter(std::string_view& text) {
  std::size_t length = 0;
  char32_t previous = kJoiner;
  for (std::size_t offset = 0; offset < text.size(); length = offset) {
    const char32_t codePoint = nextCodePoint(text, offset);
    if (previous != kJoiner && !extendsCharacter(codePoint)) break;
    previous = codePoint;
  }
  const std::string_view character = text.substr(0, length);
  text.remove_prefix(length);
  return character;
}

std::vector<std::string> splitAtSpaces(std::string_view text) { return splitBy(takeWord, text); }

std::vector<std::string> splitIntoCharacters(std::string_view text) { return splitBy(takeCharacter, text); }

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) text += separator;
    text += parts[i];
  }
  return text;
}

std::string listed(std::vector<std::string> parts, std::string_view conjunction) {
  constexpr std::size_t kMostParts = 8;
  if (parts.size() > kMostParts) {
    parts[kMostParts - 1] = std::to_string(parts.size() - kMostParts + 1) + " others";
    parts.resize(kMostParts);
  }
  if (parts.size() < 2) return joined(parts, "");
  const std::string last = std::move(parts.back());
  parts.pop_back();
  return joined(parts, ", ") + " " + std::string(conjunction) + " " + last;
}

std::string quotedText(std::string_view text) {
  std::string result = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') result += '\\';
    result += c;
  }
  return result + '"';
}

std::string numberText(double number) {
  // %g drops trailing zeros, so the first precision that can fail to read back already gives the short forms.
  std::array<char, 32> text{};
  for (int digits = std::numeric_limits<double>::digits10; digits <= std::numeric_limits<double>::max_digits10;
       ++digits) {
    std::snprintf(text.data(), text.size(), "%.*g", digits, number);
    if (std::strtod(text.data(), nullptr) == number) break;
  }
  return text.data();
}

std::string primedUntilNew(std::string name, const std::vector<std::string>& taken) {
  while (std::find(taken.begin(), taken.end(), name) != taken.end()) name += '\'';
  return name;
}

}  // namespace zipwood

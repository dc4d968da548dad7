// Small helpers for UTF-8 text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace zipwood {

// Brings a text to Unicode NFC. The host supplies it, which keeps the Unicode tables out of the module.
using Normalizer = std::string (*)(const std::string&);
void setNormalizer(Normalizer normalizer);

// The text in NFC, or unchanged if the host has set no normalizer.
std::string normalized(std::string_view text);

// The same as nextCodePoint, for one that is not ASCII.
char32_t nextWideCodePoint(std::string_view text, std::size_t& offset);

// Reads the code point at `offset` and moves past it. A malformed byte reads as U+FFFD.
inline char32_t nextCodePoint(std::string_view text, std::size_t& offset) {
  const auto lead = static_cast<unsigned char>(text[offset]);
  if (lead >= 0x80) return nextWideCodePoint(text, offset);
  ++offset;
  return lead;
}

// Unicode white space, and the invisible U+200B and U+FEFF that pasted text brings along.
bool isSpace(char32_t codePoint);

// Takes the next stretch between spaces off the text. Empty if there is none.
std::string_view takeWord(std::string_view& text);
std::vector<std::string> splitAtSpaces(std::string_view text);

// The same for what a reader sees as one character: combining marks and the parts of an emoji stay with their base.
std::string_view takeCharacter(std::string_view& text);
std::vector<std::string> splitIntoCharacters(std::string_view text);

std::string joined(const std::vector<std::string>& parts, std::string_view separator);

// For a sentence: "a, b or c". A long list is cut, and says how many more there are.
std::string listed(std::vector<std::string> parts, std::string_view conjunction);

// In double quotes, with \" and \\.
std::string quotedText(std::string_view text);

// The shortest decimal that reads back as the same number.
std::string numberText(double number);

// `name`, with as many primes as set it apart from `taken`.
std::string primedUntilNew(std::string name, const std::vector<std::string>& taken);

}  // namespace zipwood

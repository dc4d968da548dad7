// The Spirit X3 parsers over UTF-8 bytes that the notation shares with the imported formats.
#pragma once

#include <array>
#include <boost/spirit/home/x3/auxiliary/eoi.hpp>
#include <boost/spirit/home/x3/char.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <boost/spirit/home/x3/string.hpp>

#include "core/text.hpp"

namespace zipwood::notation {

namespace x3 = boost::spirit::x3;
using Iterator = const char*;

// One code point that passes a test.
struct CodePoint : x3::parser<CodePoint> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit CodePoint(bool (*test)(char32_t)) : passes(test) {}

  template <class... Unused>
  bool parse(Iterator& first, const Iterator& last, const Unused&...) const {
    std::size_t length = 0;
    if (first == last || !passes(nextCodePoint({first, static_cast<std::size_t>(last - first)}, length))) return false;
    first += length;
    return true;
  }

  bool (*passes)(char32_t);
};

inline constexpr CodePoint kSpace(isSpace);
inline constexpr CodePoint kVisible([](char32_t c) { return !isSpace(c); });
inline constexpr CodePoint kAny([](char32_t) { return true; });
inline constexpr CodePoint kDigit([](char32_t c) { return c >= '0' && c <= '9'; });
inline constexpr CodePoint kLetter([](char32_t c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; });

inline constexpr auto kSign = -(x3::lit('-') | '+');
inline constexpr auto kMantissa = (+kDigit >> -('.' >> *kDigit)) | ('.' >> +kDigit);
inline constexpr auto kNumber = kSign >> kMantissa >> -((x3::lit('e') | 'E') >> kSign >> +kDigit);

// What word processors and PDFs make of -> and ::=. The last two are the arrows of the Wingdings and Symbol fonts.
inline constexpr std::array<std::string_view, 24> kTypesetArrows{
    "→",  "⟶",  "➔",  "➝",  "➞",   "➜",   "⇾",   "🡪", "−→", "-→", "–>",     "—>",
    "−>", "‐>", "‑>", "―>", "––>", "−−>", "‐‐>", "‑‑>",  "∷=", "⩴",  "\uF0E0", "\uF0AE"};

// And what they make of |.
inline constexpr std::array<std::string_view, 3> kTypesetBars{"∣", "│", "｜"};

}  // namespace zipwood::notation

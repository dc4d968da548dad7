// A cursor over a source's text, which X3 parsers move.
#pragma once

#include <optional>
#include <span>

#include "core/typography.hpp"
#include "formats/source.hpp"
#include "notation/characters.hpp"

namespace zipwood::formats {

namespace x3 = boost::spirit::x3;
using notation::kNumber;

// One code point that passes a test. Each look is charged to the budget, since a parser may read far and then fail.
struct Character : x3::parser<Character> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit Character(bool (*test)(char32_t)) : passes(test) {}

  template <class... Unused>
  bool parse(const char*& first, const char* const& last, const Unused&...) const {
    return take(first, last);
  }
  bool take(const char*& first, const char* last) const;

  bool (*passes)(char32_t);
};

// A mark as it is typed, or as a word processor leaves it. Where one spelling starts another, the longer comes first.
struct Mark : x3::parser<Mark> {
  using attribute_type = x3::unused_type;
  using Spellings = std::span<const std::string_view>;
  static constexpr bool has_attribute = false;

  constexpr Mark(Spellings typed, Spellings typeset) : spellings{typed, typeset} {}

  template <class... Unused>
  bool parse(const char*& first, const char* const& last, const Unused&...) const {
    return take(first, last);
  }
  bool take(const char*& first, const char* last) const;

  std::array<Spellings, 2> spellings;
};

inline constexpr Character kAny(notation::kAny.passes);
inline constexpr Character kDigit(notation::kDigit.passes);
inline constexpr Character kLetter(notation::kLetter.passes);
inline constexpr Character kSpace(notation::kSpace.passes);
inline constexpr Character kVisible(notation::kVisible.passes);
inline constexpr Character kBlank([](char32_t c) { return c == ' ' || c == '\t'; });
inline constexpr Character kInLine([](char32_t c) { return c != '\n'; });
inline constexpr Character kDoubleQuote([](char32_t c) { return c == '"' || c == U'“' || c == U'”' || c == U'„'; });

inline constexpr std::array<std::string_view, 3> kTypedArrows{"->", "-->", "::="};
inline constexpr std::array<std::string_view, 1> kTypedBars{"|"};
inline constexpr Mark kArrow(kTypedArrows, notation::kTypesetArrows);
inline constexpr Mark kBar(kTypedBars, notation::kTypesetBars);

class Scanner {
 public:
  explicit Scanner(std::string_view text) : at_(text.data()), last_(at_ + text.size()) {}

  // What the parser matches here, if it does.
  template <class Parser>
  std::optional<std::string_view> take(const Parser& parser) {
    const char* const from = at_;
    return settle(from, x3::parse(at_, last_, parser));
  }

  // The same after any spaces and tabs.
  template <class Parser>
  std::optional<std::string_view> next(const Parser& parser) {
    skipBlanks();
    return take(parser);
  }

  // These two give what they pass. A line's break is not part of it.
  std::string_view skipBlanks();
  std::string_view takeRestOfLine();

  template <class Parser>
  [[nodiscard]] bool sees(const Parser& parser) const {
    return Scanner(*this).take(parser).has_value();
  }

  [[nodiscard]] bool done() const { return at_ == last_; }
  [[nodiscard]] const char* position() const { return at_; }
  [[nodiscard]] std::string_view rest() const { return {at_, static_cast<std::size_t>(last_ - at_)}; }
  [[nodiscard]] std::string_view since(const char* from) const { return {from, static_cast<std::size_t>(at_ - from)}; }

  // For an error: the text up to the next space.
  [[nodiscard]] std::string_view culprit() const;

 private:
  std::optional<std::string_view> settle(const char* from, bool matched);

  const char* at_;
  const char* last_;
};

// The text without its first and last characters, which may be curly quotes.
std::string_view inner(std::string_view quoted);

}  // namespace zipwood::formats

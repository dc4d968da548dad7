// A cursor over a source's text, which X3 parsers move.
#pragma once

#include <optional>

#include "core/budget.hpp"
#include "core/typography.hpp"
#include "formats/source.hpp"
#include "notation/characters.hpp"

namespace zipwood::formats {

namespace x3 = boost::spirit::x3;
using notation::CodePoint;
using notation::kAny;
using notation::kDigit;
using notation::kLetter;
using notation::kNumber;
using notation::kSpace;
using notation::kVisible;

inline constexpr CodePoint kBlank([](char32_t c) { return c == ' ' || c == '\t'; });
inline constexpr CodePoint kInLine([](char32_t c) { return c != '\n'; });
inline constexpr CodePoint kDoubleQuote([](char32_t c) { return c == '"' || c == U'“' || c == U'”' || c == U'„'; });

// The first of some texts that fits. Where one starts another, the longer comes first.
template <std::size_t Count>
struct OneOf : x3::parser<OneOf<Count>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit OneOf(const std::array<std::string_view, Count>& all) : texts(&all) {}

  template <class... Unused>
  bool parse(const char*& first, const char* const& last, const Unused&...) const {
    for (const std::string_view text : *texts) {
      if (first == last || *first != text[0]) continue;
      if (!std::string_view(first, static_cast<std::size_t>(last - first)).starts_with(text)) continue;
      first += text.size();
      return true;
    }
    return false;
  }

  const std::array<std::string_view, Count>* texts;
};

inline constexpr auto kArrow = x3::lit("->") | "-->" | "::=" | OneOf(notation::kTypesetArrows);
inline constexpr auto kBar = x3::lit('|') | OneOf(notation::kTypesetBars);

class Scanner {
 public:
  explicit Scanner(std::string_view text) : at_(text.data()), last_(at_ + text.size()) {}

  // What the parser matches here, if it does.
  template <class Parser>
  std::optional<std::string_view> take(const Parser& parser) {
    const char* const from = at_;
    const bool matched = x3::parse(at_, last_, parser);
    if (!matched) at_ = from;
    spend(1 + static_cast<std::size_t>(at_ - from));
    return matched ? std::optional(since(from)) : std::nullopt;
  }

  // The same after any spaces and tabs.
  template <class Parser>
  std::optional<std::string_view> next(const Parser& parser) {
    take(*kBlank);
    return take(parser);
  }

  template <class Parser>
  [[nodiscard]] bool sees(const Parser& parser) const {
    return Scanner(*this).take(parser).has_value();
  }

  [[nodiscard]] bool done() const { return at_ == last_; }
  [[nodiscard]] const char* position() const { return at_; }
  [[nodiscard]] std::string_view rest() const { return {at_, static_cast<std::size_t>(last_ - at_)}; }
  [[nodiscard]] std::string_view since(const char* from) const { return {from, static_cast<std::size_t>(at_ - from)}; }

  // For an error: the text up to the next space.
  [[nodiscard]] std::string_view culprit() const { return Scanner(*this).next(*kVisible).value_or(rest()); }

 private:
  const char* at_;
  const char* last_;
};

// The text without its first and last characters, which may be curly quotes.
inline std::string_view inner(std::string_view quoted) {
  std::size_t from = 0;
  nextCodePoint(quoted, from);
  std::size_t to = quoted.size() - 1;
  while ((static_cast<unsigned char>(quoted[to]) & 0xC0U) == 0x80) --to;
  return quoted.substr(from, to - from);
}

}  // namespace zipwood::formats

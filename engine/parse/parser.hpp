// A grammar made ready for many inputs, with the parser that suits its class.
#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "parse/chart_parser.hpp"
#include "parse/input_words.hpp"
#include "parse/zipper_parser.hpp"

namespace zipwood {

class Parser {
 public:
  explicit Parser(std::shared_ptr<const Grammar> grammar);

  [[nodiscard]] const Grammar& grammar() const { return grammar_->written(); }

  // Splits at white space, or into characters if every word on the tape is one character long.
  [[nodiscard]] Input read(std::string_view text, std::uint32_t tape) const { return words_[tape].read(text); }

  // The same words, as texts.
  [[nodiscard]] std::vector<std::string> split(std::string_view text, std::uint32_t tape) const;

  // kNone for a word that no rule puts on the tape.
  [[nodiscard]] std::vector<WordId> lookUp(const std::vector<std::string>& words, std::uint32_t tape) const;

  Parse parse(const Tapes& tapes);

  // Null unless the grammar is linear.
  [[nodiscard]] const ZipperParser* zipper() const { return std::get_if<ZipperParser>(&parser_); }

 private:
  std::shared_ptr<const BinaryGrammar> grammar_;
  std::variant<ChartParser, ZipperParser> parser_;
  std::vector<InputWords> words_;  // by tape
};

}  // namespace zipwood

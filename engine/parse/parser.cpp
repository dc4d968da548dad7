#include "parse/parser.hpp"

namespace zipwood {
namespace {

std::variant<ChartParser, ZipperParser> parserFor(const std::shared_ptr<const BinaryGrammar>& grammar) {
  if (isLinear(grammar->written())) return ZipperParser(grammar);
  return ChartParser(grammar);
}

}  // namespace

Parser::Parser(std::shared_ptr<const Grammar> grammar)
    : grammar_(std::make_shared<const BinaryGrammar>(std::move(grammar))), parser_(parserFor(grammar_)) {
  for (std::uint32_t tape = 0; tape < grammar_->written().tapes; ++tape) words_.emplace_back(grammar_->written(), tape);
}

std::vector<std::string> Parser::split(std::string_view text, std::uint32_t tape) const {
  const Input input = read(text, tape);
  return spell(input.ids, input.unknown, grammar().words);
}

std::vector<WordId> Parser::lookUp(const std::vector<std::string>& words, std::uint32_t tape) const {
  std::vector<WordId> ids;
  ids.reserve(words.size());
  for (const std::string& word : words) ids.push_back(words_[tape].find(word));
  return ids;
}

Parse Parser::parse(const Tapes& tapes) {
  if (auto* chart = std::get_if<ChartParser>(&parser_)) return chart->parse(tapes);
  return {std::get<ZipperParser>(parser_).parse(tapes)};
}

}  // namespace zipwood

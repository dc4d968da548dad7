#include "parse/parser.hpp"

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood {
namespace {

std::variant<ChartParser, ZipperParser> parserFor(const std::shared_ptr<const BinaryGrammar>& grammar) {
  if (isLinear(grammar->written())) return ZipperParser(grammar);
  return ChartParser(grammar);
}

}  // namespace

Parser::Parser(std::shared_ptr<const Grammar> grammar)
    : grammar_(std::make_shared<const BinaryGrammar>(std::move(grammar))), parser_(parserFor(grammar_)) {
  const Grammar& written = grammar_->written();
  for (std::uint32_t tape = 0; tape < written.tapes; ++tape) {
    onTape_[tape].resize(written.words.size());
    for (const WordId word : wordsOnTape(written, tape)) {
      onTape_[tape][word] = true;
      byCharacter_[tape] = byCharacter_[tape] && splitIntoCharacters(written.words[word]).size() == 1;
    }
  }
}

std::vector<std::string> Parser::split(std::string_view text, std::uint32_t tape) const {
  std::vector<std::string> words = splitAtSpaces(normalized(text));
  if (!byCharacter_[tape]) return words;
  std::vector<std::string> characters;
  for (const std::string& word : words) {
    for (std::string& character : splitIntoCharacters(word)) characters.push_back(std::move(character));
  }
  return characters;
}

std::vector<WordId> Parser::lookUp(const std::vector<std::string>& words, std::uint32_t tape) const {
  std::vector<WordId> ids;
  ids.reserve(words.size());
  for (const std::string& word : words) {
    spend();
    const WordId id = grammar().words.find(word);
    ids.push_back(id != kNone && onTape_[tape][id] ? id : kNone);
  }
  return ids;
}

Parse Parser::parse(const Tapes& tapes) {
  if (auto* chart = std::get_if<ChartParser>(&parser_)) return chart->parse(tapes);
  return {std::get<ZipperParser>(parser_).parse(tapes)};
}

}  // namespace zipwood

// Tells the formats apart by content. Each test is narrow enough that a grammar in the notation does not pass it by
// accident, and wide enough that a faulty file still gets its own format's errors.
#include <algorithm>

#include "core/budget.hpp"
#include "core/typography.hpp"
#include "formats/import.hpp"
#include "formats/readers.hpp"
#include "formats/scanner.hpp"
#include "notation/keywords.hpp"
#include "notation/lexer.hpp"

namespace zipwood::formats {
namespace {

bool opensBlock(std::string_view word) { return word == "exercise" || notation::kindOf(word); }

bool isHeader(std::string_view text) {
  // Nearly every line fails on its first letters, which spares it the lexer.
  if (text.empty() || (text[0] >= 'A' && text[0] <= 'Z')) return false;
  const std::string visible = withoutInvisibles(text);
  Scanner scanner(visible);
  scanner.take(*kSpace);
  if (!opensBlock(*scanner.take(*kLetter))) return false;
  notation::Line line{visible};
  notation::lexTopLevelLine(line);
  const auto& lexemes = line.lexemes;
  using notation::Kind;
  return lexemes.size() == 3 && lexemes[0].kind == Kind::Bare && opensBlock(lexemes[0].text) &&
         (lexemes[1].kind == Kind::Bare || lexemes[1].kind == Kind::Quoted);
}

bool hasHeader(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = takeLine(text).text;
    spend(line.size() + 1);
    if (isHeader(line)) return true;
  }
  return false;
}

bool isAlbroComment(std::string_view line) { return line.starts_with("(*"); }

}  // namespace

Format recognise(std::string_view text) {
  if (hasHeader(text)) return Format::Zw;
  const Source source(text);
  if (isXml(trimmed(source.text()))) return Format::Jflap;

  std::vector<std::string_view> lines;
  for (const std::string_view line : source.lines()) {
    if (const std::string_view content = trimmed(line); !content.empty() && content[0] != '#') lines.push_back(content);
  }
  const auto some = [&](bool (*test)(std::string_view)) { return std::any_of(lines.begin(), lines.end(), test); };
  if (some(isHieroRule)) return Format::Hiero;
  const auto attLines = static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), isAttLine));
  if (attLines > 0 && 2 * attLines >= lines.size()) return Format::Att;
  if (some(isAlbroRule)) return Format::Albro;
  // Extended BNF has the same comments as Albro's format.
  if (some(isBnfRule)) return Format::Bnf;
  if (some(isAlbroComment)) return Format::Albro;
  if (some(isPredicateRule)) return Format::Predicate;
  return needsNltkReader(source) ? Format::Nltk : Format::Zw;
}

}  // namespace zipwood::formats

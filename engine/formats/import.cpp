#include "formats/import.hpp"

#include <algorithm>
#include <array>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "formats/readers.hpp"
#include "notation/print.hpp"
#include "notation/read.hpp"
#include "notation/reporter.hpp"

namespace zipwood::formats {
namespace {

struct FormatInfo {
  std::string_view name;
  std::string_view title;
};

// In the order of Format.
constexpr std::array<FormatInfo, 8> kFormats{{{"zw", "the Zipwood notation"},
                                              {"nltk", "an NLTK grammar"},
                                              {"bnf", "BNF"},
                                              {"jflap", "JFLAP XML"},
                                              {"albro", "an Albro/Guillaumin MCFG"},
                                              {"predicate", "a predicate MCFG"},
                                              {"hiero", "a Hiero grammar"},
                                              {"att", "AT&T text"}}};

// In the same order. They stand apart so that a program which only names the formats is linked without them.
constexpr std::array<std::vector<Block> (*)(Source&), kFormats.size()> kReaders{
    nullptr, readNltk, readBnf, readJflap, readAlbro, nullptr, readHiero, readAtt};

const FormatInfo& infoOf(Format format) { return kFormats[static_cast<std::size_t>(format)]; }

Notation printed(const std::vector<Block>& blocks) {
  Notation notation;
  Span whole;
  for (const Block& block : blocks) {
    const PrintedBlock print = printBlock(block);
    const std::vector<Rule>& rules = std::get<Grammar>(block.body).rules;
    for (std::size_t rule = 0; rule < rules.size(); ++rule) {
      notation.passages.push_back({whole.to + print.rules[rule].to, rules[rule].span});
    }
    const std::string text = &block == &blocks.back() ? print.text : print.text + '\n';
    notation::extendOver(whole, text);
    notation.text += text;
  }
  std::sort(notation.passages.begin(), notation.passages.end(),
            [](const Passage& a, const Passage& b) { return a.to < b.to; });
  return notation;
}

Span originalOf(Span span, const std::vector<Passage>& passages) {
  spend();
  if (span.line == 0) return span;
  if (passages.empty()) return {0, 0, 1, 1};
  const auto reaching = [&](std::uint32_t offset) {
    return std::partition_point(passages.begin(), passages.end() - 1, [&](const Passage& p) { return p.to < offset; });
  };
  Span original = reaching(std::min(span.from + 1, span.to))->original;
  original.to = std::max(original.to, reaching(span.to)->original.to);
  return original;
}

// A fix is an edit of the notation, which the user does not have. Tokens carry over where each lexeme is a passage.
void carryBack(Document& document, const std::vector<Passage>& passages, bool byLexeme) {
  for (Diagnostic& diagnostic : document.diagnostics) {
    diagnostic.span = originalOf(diagnostic.span, passages);
    diagnostic.fixes.clear();
  }
  for (SavedInput& saved : document.tries) saved.span = originalOf(saved.span, passages);
  for (Block& block : document.blocks) {
    block.span = originalOf(block.span, passages);
    if (auto* grammar = std::get_if<Grammar>(&block.body)) {
      for (Rule& rule : grammar->rules) rule.span = originalOf(rule.span, passages);
    }
  }
  std::vector<Token> tokens;
  if (!byLexeme) document.tokens.clear();
  for (const Token& token : document.tokens) {
    const Span span = originalOf({token.from, token.to, 1, 1}, passages);
    const bool fits = span.from < span.to && (tokens.empty() || tokens.back().to <= span.from);
    if (fits) tokens.push_back({span.from, span.to, token.role});
  }
  document.tokens = std::move(tokens);
}

}  // namespace

std::string_view formatName(Format format) { return infoOf(format).name; }

std::string_view formatTitle(Format format) { return infoOf(format).title; }

Format formatNamed(std::string_view name) {
  std::vector<std::string> names;
  for (const FormatInfo& info : kFormats) {
    if (info.name == name) return static_cast<Format>(names.size());
    names.emplace_back(info.name);
  }
  throw InputError("There is no format named " + quotedText(name) + ". Choose from " + listed(names, "and") + ".");
}

ImportedDocument readAnyFormat(std::string_view text, std::optional<Format> format) {
  ImportedDocument result{.origin = {format ? *format : recognise(text)}};
  Document& document = result.document;
  Import& origin = result.origin;
  if (origin.format == Format::Zw) return {readDocument(text)};

  Source source(text);
  Notation notation;
  source.attempt([&] {
    if (origin.format == Format::Predicate) {
      notation = respacePredicates(source);
    } else {
      const std::vector<Block> blocks = kReaders[static_cast<std::size_t>(origin.format)](source);
      if (source.errors().empty()) notation = printed(blocks);
    }
  });
  if (source.errors().empty()) {
    document = readDocument(notation.text);
    carryBack(document, notation.passages, origin.format == Format::Predicate);
    origin.notices = source.notices();
  }
  notation::Reporter all;
  const std::array<const std::vector<Diagnostic>*, 3> lists{&source.errors(), &origin.notices, &document.diagnostics};
  for (const auto* list : lists) {
    for (const Diagnostic& diagnostic : *list) all.add(diagnostic);
  }
  if (all.errors() == 0) origin.notation = std::move(notation.text);
  document.diagnostics = all.finish();
  return result;
}

}  // namespace zipwood::formats

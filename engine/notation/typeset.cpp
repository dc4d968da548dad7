// Such slips come by the dozen, so each kind gets one warning, whose fix mends the whole block.
#include "notation/typeset.hpp"

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

bool isWord(const Lexeme& lexeme) { return lexeme.role == Role::Input || lexeme.role == Role::Output; }

// Quotes say that a word is meant as it stands, unless they are curly themselves.
void warnOfLookalikes(const std::vector<Line*>& lines, BlockKind block, Reporter& reporter) {
  const Lexeme* first = nullptr;
  QuickFix typing{"Use plain characters in the whole block"};
  for (Line* line : lines) {
    for (const Lexeme& lexeme : line->lexemes) {
      if ((lexeme.kind != Kind::Bare && !lexeme.curly) || lookalikeIn(lexeme.text).empty()) continue;
      const std::string typed = asTyped(lexeme.text);
      const bool bare = lexeme.kind == Kind::Bare && isBareSymbol(typed, block);
      if (!bare && !isWord(lexeme)) continue;
      typing.edits.push_back({lexeme.span.from, lexeme.span.to, bare ? typed : quotedText(typed)});
      if (first == nullptr && isWord(lexeme)) first = &lexeme;
    }
  }
  if (first == nullptr) return;
  reporter.warn(first->span,
                shown(first->text) + " has " + std::string(lookalikeIn(first->text)) +
                    ", as text from a word processor or a PDF does. Did you mean " + shown(asTyped(first->text)) + "?",
                {std::move(typing), quoting(*first)});
}

void warnOfZeroWidthSpaces(const std::vector<Line*>& lines, Reporter& reporter) {
  const Lexeme* first = nullptr;
  Fixes fixes{{"Remove the zero-width spaces"}, {"Make them ordinary spaces"}};
  for (Line* line : lines) {
    if (line->text.find("\u200B") == std::string_view::npos) continue;
    std::size_t offset = 0;
    std::uint32_t at = line->span.from;
    for (const Lexeme& lexeme : line->lexemes) {
      while (at < lexeme.span.to) {
        const char32_t c = nextCodePoint(line->text, offset);
        if (c == kZeroWidthSpace && at > lexeme.span.from && lexeme.kind == Kind::Bare) {
          if (first == nullptr) first = &lexeme;
          fixes[0].edits.push_back({at, at + 1, ""});
          fixes[1].edits.push_back({at, at + 1, " "});
        }
        at += c > 0xFFFF ? 2 : 1;
      }
    }
  }
  if (first == nullptr) return;
  reporter.warn(first->span,
                shown(first->text) + " has a zero-width space in it, and is read as it looks: as one symbol.",
                std::move(fixes));
}

void warnOfFalseEpsilons(const std::vector<Line*>& lines, Reporter& reporter) {
  Symbols mimics;
  for (Line* line : lines) {
    for (Lexeme& lexeme : line->lexemes) {
      if (lexeme.kind != Kind::Bare || !isWord(lexeme) || &lexeme == line->lexemes.data()) continue;
      const Kind before = (&lexeme)[-1].kind;
      const Kind after = (&lexeme)[1].kind;
      const bool alone = (before == Kind::Arrow || before == Kind::Bar) &&
                         (after == Kind::Bar || after == Kind::Weight || after == Kind::End);
      if (alone && mimicsEmpty(lexeme.text)) mimics.push_back(&lexeme);
    }
  }
  for (const Symbols& same : groupedByText(mimics)) {
    reporter.warn(same[0]->span, shown(same[0]->text) + " is a word, not the Greek ε that stands for the empty string.",
                  everywhere({replacing(same[0]->span, "ε"), quoting(*same[0])}, same));
  }
}

}  // namespace

void warnOfTypesetting(const Draft& draft, Reporter& reporter) {
  std::vector<Line*> lines;
  for (const Statement& statement : draft.statements) {
    for (Line* line : statement.lines) {
      spend(line->text.size());
      if (!line->faulty && !isAscii(line->text)) lines.push_back(line);
    }
  }
  warnOfLookalikes(lines, draft.kind, reporter);
  warnOfZeroWidthSpaces(lines, reporter);
  warnOfFalseEpsilons(lines, reporter);
}

}  // namespace zipwood::notation

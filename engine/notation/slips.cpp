#include "notation/slips.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/mistakes.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

bool isOneCharacter(std::string_view text) { return splitIntoCharacters(text).size() == 1; }

// A comment that is set off by two spaces, or holds prose, is a comment. One that reads on like a rule is not.
bool continuesRule(const Line& line, const SymbolTable& heads, BlockKind block) {
  const Lexeme& last = line.lexemes[line.lexemes.size() - 2];
  const std::uint32_t gap = line.commentSpan.from - last.span.to;
  if (gap > 1 || last.kind == Kind::Weight || last.kind == Kind::CloseBrace) return false;
  Line rest{line.comment.substr(1)};
  lexLine(rest, block);
  if (rest.lexemes[0].kind == Kind::Slash) return true;
  if (last.kind == Kind::CloseRound && line.lexemes[1].kind == Kind::OpenRound) return false;
  if (gap == 0 && rest.lexemes[0].span.from == 0 && rest.comment.size() + 1 != line.comment.size()) return true;
  return std::all_of(rest.lexemes.begin(), rest.lexemes.end(), [&](const Lexeme& lexeme) {
    if (lexeme.kind == Kind::Arrow || lexeme.kind == Kind::Unclosed) return false;
    return lexeme.kind != Kind::Bare || heads.find(lexeme.text) != kNone || isOneCharacter(lexeme.text);
  });
}

void warnOfSpace(const Lexeme& word, BlockKind block, Reporter& reporter) {
  std::vector<std::string> parts = splitAtSpaces(word.text);
  if (parts.size() == 1 && parts[0] == word.text) return;
  Fixes fixes;
  if (block != BlockKind::Sst || word.role == Role::Output) {
    std::vector<std::string> quoted(parts.size());
    std::transform(parts.begin(), parts.end(), quoted.begin(), quotedText);
    const bool paired = (&word)[-1].kind == Kind::Slash || (&word)[1].kind == Kind::Slash;
    const std::string words = parts.empty() ? "\"\"" : joined(quoted, " ");
    fixes.push_back(replacing(word.span, paired && parts.size() > 1 ? '(' + words + ')' : words));
  }
  if (parts.size() > 1 || fixes.empty()) {
    fixes.push_back(replacing(word.span, quotedText(parts.empty() ? "_" : joined(parts, "_"))));
  }
  reporter.warn(word.span, "Inputs are split at spaces, so no input can match the word " + shown(word.text) + ".",
                std::move(fixes));
}

// In a plain rule brackets are words, so [0,5] is valid. [ 1 ] and [0, 1] are likely to be meant as words.
void warnOfWeight(const Lexeme& open, Reporter& reporter) {
  std::optional<Diagnostic> slip = badWeight(open);
  if (!slip) return;
  bool spaced = false;
  bool decimal = false;
  bool fraction = false;
  for (const Lexeme* at = &open + 1; at->span.from < slip->span.to; ++at) {
    spaced = spaced || !at->attached;
    decimal = decimal || at->text.find('.') != std::string::npos;
    fraction = fraction || at->text.find_first_of(",/%") != std::string::npos;
  }
  if (!decimal && (spaced || !fraction || slip->fixes.empty())) return;
  reporter.warn(slip->span, "This reads as words. " + slip->message, std::move(slip->fixes));
}

// The parts of aSb. A run of letters between the nonterminals is spelled out unless the block has longer words.
std::string spacedOut(const std::vector<std::string>& parts, const Names& names, bool longWords) {
  std::vector<std::string> symbols;
  for (const std::string& part : parts) {
    const bool whole = longWords || names.hasRule(part);
    for (const std::string& symbol : whole ? std::vector{part} : splitIntoCharacters(part)) {
      symbols.push_back(isBareSymbol(symbol, BlockKind::Grammar) ? symbol : quotedText(symbol));
    }
  }
  return joined(symbols, " ");
}

QuickFix everywhere(QuickFix fix, const Symbols& occurrences) {
  const std::string text = fix.edits[0].insert;
  fix.edits.clear();
  for (Symbol word : occurrences) fix.edits.push_back({word->span.from, word->span.to, text});
  return fix;
}

}  // namespace

void warnOfSlips(const Draft& draft, Reporter& reporter) {
  const bool readsStrings = draft.kind != BlockKind::Packed && draft.kind != BlockKind::Transfer;
  SymbolTable heads;
  for (const Statement& statement : draft.statements) {
    if (statement.head.name != nullptr) heads.intern(statement.head.name->text);
  }
  for (const Statement& statement : draft.statements) {
    const bool plain = draft.kind == BlockKind::Grammar && statement.head.open == nullptr;
    for (const Line* line : statement.lines) {
      if (line->faulty) continue;
      if (readsStrings && !line->comment.empty() && continuesRule(*line, heads, draft.kind)) {
        reporter.warn(line->commentSpan, "“#” starts a comment, so the rule ends here. The word is written \"#\".",
                      {quotingHash(*line), inserting("Set it off as a comment", line->commentSpan.from, "  ")});
      }
      for (const Lexeme& lexeme : line->lexemes) {
        spend();
        if (lexeme.kind == Kind::Quoted && readsStrings) warnOfSpace(lexeme, draft.kind, reporter);
        if (lexeme.kind == Kind::OpenSquare && plain) warnOfWeight(lexeme, reporter);
        if (lexeme.kind == Kind::LateArrow) {
          reporter.warn(lexeme.span, "A rule has one arrow, so this one is a word. Each rule takes its own line.",
                        {quoting(lexeme)});
        }
      }
    }
  }
}

void warnOfSuspectWords(const Symbols& words, const Names& names, bool mayBeJoined, Reporter& reporter) {
  SymbolTable texts;
  std::vector<Symbols> occurrences;
  bool longWords = false;
  for (Symbol word : words) {
    spend();
    if (word->kind != Kind::Bare || !hasCapital(word->text)) {
      longWords = longWords || !isOneCharacter(word->text);
      continue;
    }
    const std::uint32_t id = texts.intern(word->text);
    occurrences.resize(texts.size());
    occurrences[id].push_back(word);
  }
  const auto isNonterminal = [&](std::string_view text) { return isCapitalised(text) && names.hasRule(text); };
  for (const Symbols& same : occurrences) {
    const Lexeme& word = *same[0];
    const auto parts = mayBeJoined ? splitAroundNames(word.text, isNonterminal) : std::vector<std::string>{};
    const bool capitalised = isCapitalised(word.text);
    if (parts.empty() && !capitalised) continue;

    // "Sam" holds S, but is more likely a name than S a m.
    const auto isPlausible = [&](const std::string& part) {
      return names.hasRule(part) || isOneCharacter(part) || (!longWords && !hasCapital(part) && part.size() < 4);
    };
    const bool joinedUp = !parts.empty() && (!capitalised || std::all_of(parts.begin(), parts.end(), isPlausible));
    Fixes fixes = capitalised ? reporter.respellings(word, names.table().texts()) : Fixes{};
    const std::string spaced = spacedOut(parts, names, longWords);
    if (joinedUp) fixes.insert(fixes.begin(), replacing(word.span, spaced));
    fixes.push_back(quoting(word));
    for (QuickFix& fix : fixes) fix = everywhere(std::move(fix), same);
    reporter.warn(word.span,
                  joinedUp
                      ? shown(word.text) + " has no rule and reads as one word. Did you mean " + shown(spaced) + "?"
                      : shown(word.text) + " looks like a nonterminal, but has no rule, so it reads as a word.",
                  std::move(fixes));
  }
}

}  // namespace zipwood::notation

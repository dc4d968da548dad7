#include "notation/slips.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/mistakes.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

bool isOneCharacter(std::string_view text) { return splitIntoCharacters(text).size() == 1; }

// The symbols that a rule could go on with: the heads, and any digit that the block has as a word.
SymbolTable familiarSymbols(const Draft& draft) {
  SymbolTable symbols;
  for (const Statement& statement : draft.statements) {
    if (statement.head.name != nullptr) symbols.intern(statement.head.name->text);
    for (const Line* line : statement.lines) {
      for (const Lexeme& lexeme : line->lexemes) {
        if (lexeme.text.size() == 1 && stemOf(lexeme.text).empty()) symbols.intern(lexeme.text);
      }
    }
  }
  return symbols;
}

// A comment that is set off by two spaces, holds prose or numbers its rule is a comment. One that reads on like the
// rule, or is wedged into a symbol, is not.
bool continuesRule(const Line& line, const SymbolTable& familiar, BlockKind block) {
  const Lexeme& last = line.lexemes[line.lexemes.size() - 2];
  const std::uint32_t gap = line.commentSpan.from - last.span.to;
  if (gap > 1 || last.kind == Kind::Weight || last.kind == Kind::CloseBrace || line.comment.starts_with("##"))
    return false;
  Line rest{line.comment.substr(1)};
  lexLine(rest, block);
  const Lexeme& next = rest.lexemes[0];
  if (next.kind == Kind::Slash || (gap == 0 && next.span.from == 0 && last.kind == Kind::Bare)) return true;
  return std::all_of(rest.lexemes.begin(), rest.lexemes.end(), [&](const Lexeme& lexeme) {
    if (lexeme.kind != Kind::Bare) return lexeme.kind != Kind::Arrow && lexeme.kind != Kind::Unclosed;
    return familiar.find(lexeme.text) != kNone || (isOneCharacter(lexeme.text) && !stemOf(lexeme.text).empty());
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

}  // namespace

void warnOfSlips(const Draft& draft, Reporter& reporter) {
  const bool readsStrings = draft.kind != BlockKind::Packed && draft.kind != BlockKind::Transfer;
  const SymbolTable familiar = familiarSymbols(draft);
  for (const Statement& statement : draft.statements) {
    const bool mayBeCut = readsStrings && statement.head.open == nullptr;
    const bool plain = draft.kind == BlockKind::Grammar && statement.head.open == nullptr;
    for (const Line* line : statement.lines) {
      if (line->faulty) continue;
      if (mayBeCut && !line->comment.empty() && continuesRule(*line, familiar, draft.kind)) {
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

bool warnOfPairs(const Symbols& words, const Draft& draft, Reporter& reporter) {
  const auto isPair = [](Symbol word) {
    return word->kind == Kind::Bare && word->text.find('/', 1) < word->text.size() - 1;
  };
  if (words.size() < 2 || !std::all_of(words.begin(), words.end(), isPair)) return false;
  const std::uint32_t top = draft.span.from;
  const Edit header = draft.keyword == nullptr ? Edit{top, top, "transduction " + draft.name + '\n'}
                                               : Edit{top, draft.keyword->span.to, "transduction"};
  reporter.warn(words[0]->span, shown(words[0]->text) + " is one word in a grammar. Pairs belong in a transduction.",
                {{"Make the block a transduction", {header}}});
  return true;
}

std::vector<NonterminalId> warnOfSuspectWords(const Symbols& words, const Names& names, bool mayBeJoined,
                                              Reporter& reporter) {
  Symbols suspects;
  bool longWords = false;
  for (Symbol word : words) {
    spend();
    if (word->kind == Kind::Bare && hasCapital(word->text)) {
      suspects.push_back(word);
    } else {
      longWords = longWords || !isOneCharacter(word->text);
    }
  }
  const auto isNonterminal = [&](std::string_view text) { return isCapitalised(text) && names.hasRule(text); };
  std::vector<NonterminalId> meant;
  for (const Symbols& same : groupedByText(suspects)) {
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
    for (const std::string& name : splitAtSpaces(fixes.empty() ? "" : fixes[0].edits[0].insert)) {
      if (names.hasRule(name)) meant.push_back(names.table().find(name));
    }
    fixes.push_back(quoting(word));
    reporter.warn(word.span,
                  joinedUp
                      ? shown(word.text) + " has no rule and reads as one word. Did you mean " + shown(spaced) + "?"
                      : shown(word.text) + " looks like a nonterminal, but has no rule, so it reads as a word.",
                  everywhere(std::move(fixes), same));
  }
  return meant;
}

}  // namespace zipwood::notation

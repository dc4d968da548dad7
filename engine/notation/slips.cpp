#include "notation/slips.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/mistakes.hpp"
#include "notation/respacing.hpp"
#include "notation/spelling.hpp"
#include "notation/typeset.hpp"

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

// Other tools continue a line with a backslash. Alone in its alternative, it is plainly a word.
void warnOfContinuation(const Line& line, Reporter& reporter) {
  if (line.lexemes.size() < 3) return;
  const Lexeme& last = line.lexemes[line.lexemes.size() - 2];
  const Kind before = (&last)[-1].kind;
  if (last.kind != Kind::Bare || last.text != "\\" || (before != Kind::Bare && before != Kind::Quoted)) return;
  reporter.warn(last.span, "This backslash is a word. A rule needs none to go on in a line that starts with “|”.",
                {removing(last), quoting(last)});
}

// One warning, whose first fix spaces out the whole block.
void warnOfJoinedWords(const std::vector<Respaced>& all, const Symbols& words, Reporter& reporter) {
  const Respaced& first =
      *std::find_if(all.begin(), all.end(), [](const Respaced& one) { return one.holdsNonterminal; });
  const Lexeme& word = *first.word;
  const std::string spaced = joined(first.symbols, " ");
  QuickFix spacing{replacing(word.span, spaced).title};
  for (const Respaced& one : all) {
    spacing.edits.push_back({one.word->span.from, one.word->span.to, joined(one.symbols, " ")});
    if (one.word->text != word.text) spacing.title = "Put in spaces throughout the block";
  }
  Symbols same;
  std::copy_if(words.begin(), words.end(), std::back_inserter(same),
               [&](Symbol other) { return other->kind == Kind::Bare && other->text == word.text; });
  reporter.warn(word.span,
                shown(word.text) +
                    " has no rule and reads as one word: symbols need spaces between them. Did you mean " +
                    shown(spaced) + "?",
                {std::move(spacing), everywhere({quoting(word)}, same)[0]});
}

}  // namespace

void warnOfSlips(const Draft& draft, Reporter& reporter) {
  const bool readsStrings = draft.kind != BlockKind::Packed && draft.kind != BlockKind::Transfer;
  const SymbolTable familiar = familiarSymbols(draft);
  warnOfTypesetting(draft, reporter);
  for (const Statement& statement : draft.statements) {
    const bool mayBeCut = readsStrings && statement.head.open == nullptr;
    const bool plain = draft.kind == BlockKind::Grammar && statement.head.open == nullptr;
    for (const Line* line : statement.lines) {
      if (line->faulty) continue;
      if (mayBeCut && !line->comment.empty() && continuesRule(*line, familiar, draft.kind)) {
        reporter.warn(line->commentSpan, "“#” starts a comment, so the rule ends here. The word is written \"#\".",
                      {quotingHash(*line), inserting("Set it off as a comment", line->commentSpan.from, "  ")});
      }
      warnOfContinuation(*line, reporter);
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
  const std::vector<Respaced> joinedUp = mayBeJoined ? respaced(words, names) : std::vector<Respaced>{};
  if (!joinedUp.empty()) warnOfJoinedWords(joinedUp, words, reporter);
  std::vector<NonterminalId> meant;
  SymbolTable explained;
  for (const Respaced& one : joinedUp) {
    explained.intern(one.word->text);
    for (const std::string& name : one.symbols) {
      if (names.hasRule(name)) meant.push_back(names.table().find(name));
    }
  }
  Symbols suspects;
  std::copy_if(words.begin(), words.end(), std::back_inserter(suspects), [&](Symbol word) {
    spend();
    return word->kind == Kind::Bare && isCapitalised(word->text) && !mimicsEmpty(word->text) &&
           explained.find(word->text) == kNone;
  });
  for (const Symbols& same : groupedByText(suspects)) {
    const Lexeme& word = *same[0];
    Fixes fixes = reporter.respellings(word, names.table().texts());
    if (!fixes.empty()) meant.push_back(names.table().find(fixes[0].edits[0].insert));
    fixes.push_back(quoting(word));
    reporter.warn(word.span, shown(word.text) + " looks like a nonterminal, but has no rule, so it reads as a word.",
                  everywhere(std::move(fixes), same));
  }
  return meant;
}

}  // namespace zipwood::notation

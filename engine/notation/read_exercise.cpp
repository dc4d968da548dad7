#include "notation/read_exercise.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "notation/keywords.hpp"
#include "notation/mistakes.hpp"
#include "notation/read_requirements.hpp"

namespace zipwood::notation {
namespace {

// The settings come first, in their order.
constexpr std::array<std::string_view, 9> kKeywords{"answer", "reference", "source", "max-length", "prompt",
                                                    "hint",   "accept",    "reject", "require"};

// Stands for the keyword of a rule, so that a run of them gets one error.
constexpr std::string_view kRule = "->";

bool isText(const Lexeme& lexeme) { return lexeme.kind == Kind::Quoted || lexeme.kind == Kind::Empty; }

std::string textOf(const Lexeme& lexeme) { return lexeme.kind == Kind::Empty ? "" : lexeme.text; }

bool isProse(std::string_view keyword) { return keyword == "prompt" || keyword == "hint"; }
bool isTest(std::string_view keyword) { return keyword == "accept" || keyword == "reject"; }

Symbol endOf(Symbol symbol) {
  while (symbol->kind != Kind::End) ++symbol;
  return symbol;
}

}  // namespace

void ExerciseReader::open(const std::string& name, const Line& header) {
  std::string unique = name;
  if (const std::uint32_t taken = names_.find(name); taken != kNone) {
    for (std::size_t suffix = drafts_.size() + 1; names_.find(unique) != kNone; ++suffix)
      unique = name + std::to_string(suffix);
    reportTakenName(header.lexemes[1], {"an exercise", name, drafts_[taken].exercise.span.line}, unique, reporter_);
  }
  names_.intern(unique);
  drafts_.push_back({{unique, spanning(header.lexemes[0].span, header.span)}});
  previous_ = {};
  open_ = true;
}

// One that is misspelt is reported, and then taken as meant. Empty if there is none.
std::string_view ExerciseReader::keywordOf(const Line& line) {
  const Lexeme& first = line.lexemes[0];
  const auto find = [](const std::string& text) { return std::find(kKeywords.begin(), kKeywords.end(), text); };
  if (first.kind == Kind::Bare && find(first.text) != kKeywords.end()) return *find(first.text);
  const auto isArrow = [](const Lexeme& lexeme) { return lexeme.kind == Kind::Arrow; };
  if (first.kind == Kind::Bar || std::any_of(line.lexemes.begin(), line.lexemes.end(), isArrow)) {
    if (previous_ != kRule) {
      reporter_.error(first.span, "An exercise holds no rules. They go in a block of their own, after a header.",
                      {inserting("Start a grammar here", line.span.from, "grammar Answer\n")});
    }
    return kRule;
  }
  const Fixes fixes = reporter_.respellings(first, {kKeywords.begin(), kKeywords.end()});
  if (fixes.empty()) {
    reporter_.error(first.span,
                    "A line of an exercise starts with prompt, answer, reference, source, accept, reject, require, "
                    "max-length or hint.");
    return {};
  }
  const std::string& meant = fixes[0].edits[0].insert;
  reporter_.error(first.span, shown(first.text) + " is not a keyword. Did you mean " + shown(meant) + "?", fixes);
  return *find(meant);
}

void ExerciseReader::read(Line& line) {
  // In a zipper, as here, a slash parts the two sides of a pair.
  lexLine(line, BlockKind::Zipper);
  ExerciseDraft& draft = drafts_.back();
  draft.exercise.span.to = line.span.to;
  const std::size_t errors = reporter_.errors();
  Symbol first = line.lexemes.data();
  const bool continued = (isText(*first) || first->kind == Kind::Unclosed) && (isProse(previous_) || isTest(previous_));
  const std::string_view keyword = continued ? previous_ : keywordOf(line);
  previous_ = keyword;
  if (!keyword.empty() && keyword != kRule) {
    if (!continued) (first++)->role = Role::Keyword;
    if (first->kind == Kind::Colon) ++first;
    if (isProse(keyword)) {
      readProse(first, keyword, continued);
    } else if (isTest(keyword)) {
      readTests(first, keyword);
    } else if (keyword == "require") {
      for (Requirement& one : readRequirements(first - 1, reporter_))
        draft.exercise.requirements.push_back(std::move(one));
    } else {
      readSetting(line, first, keyword);
    }
  }
  draft.faulty = draft.faulty || reporter_.errors() > errors;
}

// Reports the first thing on the line that is not a text in quotes.
bool ExerciseReader::requireTexts(Symbol first, std::string_view keyword) {
  Symbol end = endOf(first);
  const auto fits = [&](const Lexeme& one) {
    return isText(one) || (isTest(keyword) && (one.kind == Kind::Comma || one.kind == Kind::Slash));
  };
  Symbol stray = std::find_if_not(first, end, fits);
  if (first == end) {
    reporter_.error(first[-1].span, shown(keyword) + " needs a text in quotes after it.",
                    {inserting("Add quotes", first[-1].span.to, " \"\"")});
  } else if (stray != end && stray->kind == Kind::Unclosed) {
    Diagnostic error = unclosedQuote(*stray);
    if (stray->text[0] == '"') error.fixes = {inserting("Close the quote", end->span.to, "\"")};
    reporter_.add(std::move(error));
  } else if (stray != end) {
    // Prose is one text, and each bare symbol among tests is a text of its own.
    QuickFix fix{"Put it in quotes"};
    for (Symbol at = stray; at != end; ++at) {
      spend();
      const bool own = isTest(keyword) && at->kind == Kind::Bare;
      if (own || (isProse(keyword) && at == first)) fix.edits.push_back({at->span.from, at->span.from, "\""});
      if (own || (isProse(keyword) && at + 1 == end)) fix.edits.push_back({at->span.to, at->span.to, "\""});
    }
    const auto hasQuote = [](const Lexeme& one) { return one.text.find('"') != std::string::npos; };
    const bool mends = std::none_of(first, end, hasQuote) &&
                       (isTest(keyword) ? stray->kind == Kind::Bare : std::none_of(first, end, isText));
    reporter_.error(stray->span, shown(keyword) + " takes texts in quotes. Inside one, write a quote as \\\".",
                    mends ? Fixes{fix} : Fixes{});
  }
  return first != end && stray == end;
}

void ExerciseReader::readProse(Symbol first, std::string_view keyword, bool continued) {
  if (!requireTexts(first, keyword)) return;
  Exercise& exercise = drafts_.back().exercise;
  for (Symbol at = first; at->kind != Kind::End; ++at) {
    spend();
    if (keyword == "hint" && (!continued || exercise.hints.empty())) exercise.hints.emplace_back();
    std::string& text = keyword == "hint" ? exercise.hints.back() : exercise.prompt;
    if (!text.empty()) text += continued || at != first ? " " : "\n\n";
    text += textOf(*at);
  }
}

void ExerciseReader::readTests(Symbol first, std::string_view keyword) {
  if (!requireTexts(first, keyword)) return;
  for (Symbol at = first; at->kind != Kind::End; ++at) {
    spend();
    if (at->kind == Kind::Comma) continue;
    Symbol slash = at->kind == Kind::Slash ? at : at[1].kind == Kind::Slash ? at + 1 : nullptr;
    if (slash == at || (slash != nullptr && !isText(slash[1]))) {
      reporter_.error(slash->span, R"(A pair has one text on each side of its slash: "input" / "output".)");
      return;
    }
    ExerciseTest test{keyword == "accept", textOf(*at), std::nullopt, at->span};
    if (slash != nullptr) {
      at = slash + 1;
      if (at->kind == Kind::Quoted) at->role = Role::Output;
      test.output = textOf(*at);
      test.span.to = at->span.to;
    }
    drafts_.back().exercise.tests.push_back(std::move(test));
  }
}

void ExerciseReader::readSetting(const Line& line, Symbol value, std::string_view keyword) {
  ExerciseDraft& draft = drafts_.back();
  const auto setting =
      static_cast<std::size_t>(std::find(kKeywords.begin(), kKeywords.end(), keyword) - kKeywords.begin());
  const Edit removal{line.span.from, line.next, ""};
  // A block's name may hold the marks that a zipper reserves.
  Lexeme whole = *value;
  for (Symbol at = value; at->kind != Kind::End && at[1].kind != Kind::End && at[1].attached; value = ++at) {
    whole.text += at[1].text;
    whole.span.to = at[1].span.to;
  }
  const std::optional<std::uint32_t> number = wholeNumber(whole.text);
  if (value->kind == Kind::End || value[1].kind != Kind::End || (setting == kMaxLength && !number)) {
    reporter_.error(spanning(line.lexemes[0].span, line.lexemes.back().span),
                    shown(keyword) + (setting == kMaxLength ? " takes one whole number, as in “max-length 12”."
                                                            : " takes the name of one block."));
    return;
  }
  std::optional<Mention>& mention = draft.settings[setting];
  if (mention) {
    reporter_.error(
        whole.span,
        "This exercise already has " + shown(keyword) + ", on line " + std::to_string(mention->name.span.line) + ".",
        {{"Remove this line", {removal}}});
    return;
  }
  mention = {whole, removal};
  value->role = setting == kMaxLength ? Role::Weight : Role::Name;
  Exercise& exercise = draft.exercise;
  if (setting == kMaxLength) {
    exercise.maxLength = number;
  } else {
    *std::array{&exercise.answer, &exercise.reference, &exercise.source}[setting] = whole.text;
  }
}

std::vector<Exercise> ExerciseReader::finish(const std::vector<Block>& blocks, std::string_view text) {
  return finishExercises(std::move(drafts_), blocks, text, reporter_);
}

}  // namespace zipwood::notation

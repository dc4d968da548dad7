// The parser says what it expected and what it found. A few slips show in what was found, whatever was expected: an
// open quote, a # that began a comment, a malformed weight. The others are told apart by what was expected.
#include "notation/mistakes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/reporter.hpp"

namespace zipwood::notation {
namespace {

constexpr int kLongestWeight = 5;  // lexemes: [ 1 / 3 ]

Diagnostic errorAt(Span span, std::string message, Fixes fixes = {}) {
  return {Severity::Error, span, std::move(message), std::move(fixes)};
}

bool endsAlternative(const Lexeme& lexeme) {
  return lexeme.kind == Kind::End || lexeme.kind == Kind::Bar || lexeme.kind == Kind::Weight;
}

bool isWord(const Lexeme& lexeme) {
  return lexeme.kind == Kind::Bare || lexeme.kind == Kind::Quoted || lexeme.kind == Kind::Empty;
}

// 0.5 from "0,5", "1/2" or "50%".
std::optional<double> intendedNumber(std::string text) {
  std::replace(text.begin(), text.end(), ',', '.');
  char* rest = nullptr;
  double number = std::strtod(text.c_str(), &rest);
  if (*rest == '/') number /= std::strtod(rest + 1, &rest);
  if (*rest == '%') {
    number /= 100;
    ++rest;
  }
  return *rest == '\0' && std::isfinite(number) && number >= 0 ? std::optional(number) : std::nullopt;
}

// How an arrow turns into another character.
std::string lostArrow(std::string_view text) {
  if (text == "à" || text == "®" || text == "!") return " A symbol font's arrow is copied out of a document as this.";
  return text == "?" || text == "â†’" ? " The file has lost its arrows to a change of encoding: keep it in UTF-8." : "";
}

class Explainer {
 public:
  Explainer(const Mismatch& mismatch, const Line& line, BlockKind block)
      : expected_(mismatch.expected),
        found_(*mismatch.found),
        first_(line.lexemes.front()),
        previous_(&found_ == &first_ ? found_ : (&found_)[-1]),
        line_(line),
        block_(block) {}

  [[nodiscard]] Diagnostic run() const {
    if (line_.text.find("\x1B[") != std::string_view::npos) {
      return errorAt(line_.span, "This line holds a terminal's colour codes. Save the text without them.");
    }
    if (found_.kind == Kind::Unclosed) return unclosedQuote(found_);
    if (cutByComment()) {
      return errorAt(line_.commentSpan, "“#” starts a comment, which cuts this rule short. The word is written \"#\".",
                     {quotingHash(line_)});
    }
    switch (expected_) {
      case Expected::Head:
        return badHead();
      case Expected::Arrow:
        return noArrow();
      case Expected::CloseHead:
      case Expected::CloseGroup:
        return unclosed(Kind::OpenRound, ")");
      case Expected::ChildArguments:
        return errorAt(previous_.span,
                       shown(previous_.text) + " has no arguments. The right side of a tuple rule " +
                           "lists nonterminals with their variables, as in A(x); words go on the left.");
      case Expected::Variable:
        if (block_ == BlockKind::Analysis) return errorAt(here(), "A variable belongs here, as in NP(X).");
        return errorAt(here(), "A variable belongs here: on the right side, each argument is one name.");
      case Expected::CloseChild:
      case Expected::CloseElement:
        return badArguments();
      case Expected::OneSide:
      case Expected::TwoSides:
        return wrongSides();
      case Expected::Slash:
        return errorAt(spanning(opener(Kind::OpenRound).span, previous_.span),
                       "Round brackets group the words on one side of a slash, as in (a b)/x.",
                       {inserting("Add “/ε”", previous_.span.to, "/ε")});
      case Expected::Output:
        return oneSidedPair(previous_, true);
      case Expected::State:
        return errorAt(here(), "The arrow must lead to a state, as in q -> r : a.");
      case Expected::Colon:
        return errorAt(here(), "A colon parts the states from what the transition reads.",
                       {inserting("Add “:”", previous_.span.to, " :")});
      case Expected::Word:
        return errorAt(here(), "A transition of an sst reads exactly one word, and this one reads none.");
      case Expected::Assign:
      case Expected::CloseBrace:
        return badAssignment();
      case Expected::Element:
        return errorAt(here(), "The left side of a transfer rule needs at least one element.");
      case Expected::Argument:
        return errorAt(here(), "An argument is missing here: an element looks like light(2) or mod(2,7).");
      case Expected::Position:
        return errorAt(previous_.span, "A variable follows “@”, as in saw@E. A word with “@” in it goes in quotes.");
      case Expected::EndOfAlternative:
        break;
    }
    return leftOver();
  }

 private:
  // The end of the line has no width, so the lexeme before it takes the mark.
  [[nodiscard]] Span here() const { return found_.kind == Kind::End ? previous_.span : found_.span; }

  [[nodiscard]] const Lexeme* find(Kind kind) const {
    const auto match = [kind](const Lexeme& lexeme) { return lexeme.kind == kind; };
    const auto at = std::find_if(line_.lexemes.begin(), line_.lexemes.end(), match);
    return at == line_.lexemes.end() ? nullptr : &*at;
  }

  [[nodiscard]] const Lexeme& opener(Kind kind) const {
    const Lexeme* at = &previous_;
    while (at != &first_ && at->kind != kind) --at;
    return *at;
  }

  [[nodiscard]] bool cutByComment() const {
    if (found_.kind != Kind::End || line_.comment.empty()) return false;
    const auto holds = [&](char c) { return line_.comment.find(c) != std::string_view::npos; };
    if (expected_ == Expected::CloseBrace) return holds('}');
    if (expected_ == Expected::CloseHead || expected_ == Expected::CloseGroup) return holds(')');
    if (expected_ == Expected::Output) return line_.commentSpan.from == previous_.span.to;
    return expected_ == Expected::Word && (line_.comment.size() == 1 || holds('{'));
  }

  [[nodiscard]] Diagnostic reserved() const {
    const bool closes = found_.kind == Kind::CloseRound || found_.kind == Kind::CloseBrace;
    const std::string cause = closes ? " closes nothing." : " has no meaning here.";
    return errorAt(found_.span, shown(found_.text) + cause + " To use it as a word, put it in quotes.",
                   {removing(found_), quoting(found_)});
  }

  [[nodiscard]] Diagnostic badHead() const {
    const std::string head = first_.kind == Kind::Arrow ? "is missing" : "cannot be " + shown(spelling(first_));
    const bool machine = block_ == BlockKind::Zipper || block_ == BlockKind::Fst || block_ == BlockKind::Sst;
    Diagnostic error = errorAt(first_.span, (machine ? "A transition starts with a state, which "
                                                     : "A rule starts with a nonterminal, which ") +
                                                head + ".");
    if (first_.kind == Kind::Quoted && isBareSymbol(first_.text, block_)) {
      error.message += " A symbol in quotes is always a word.";
      error.fixes.push_back(replacing(first_.span, first_.text));
    }
    if (first_.text == "//" || first_.kind == Kind::Semicolon) error.fixes.push_back(replacing(first_.span, "#"));
    return error;
  }

  [[nodiscard]] Diagnostic noArrow() const {
    if (first_.text.starts_with("//") || first_.text == "%" || first_.text == "--") {
      return errorAt(first_.span, "A comment starts with “#”.", {inserting("Add “#”", first_.span.from, "# ")});
    }
    const Lexeme* arrow = find(Kind::Arrow);
    if (arrow == nullptr) return missingArrow();
    if (block_ == BlockKind::Transfer || previous_.kind == Kind::CloseRound) return leftOver();
    const Span left = spanning(first_.span, arrow[-1].span);
    if (found_.kind == Kind::OpenSquare && found_.attached) {
      return errorAt(left, "Feature grammars are not supported: " + shown(first_.text) + " cannot have features.");
    }
    if (found_.kind == Kind::OpenRound && (block_ == BlockKind::Grammar || block_ == BlockKind::Transduction)) {
      return errorAt(left, "The bracket of a tuple head is attached to its name.",
                     {{"Remove the space", {{first_.span.to, found_.span.from, ""}}}});
    }
    if (!isWord(found_)) return errorAt(left, "Only a name stands before the arrow in this kind of block.");
    return errorAt(left, "Only one symbol stands before the arrow, but " + shown(first_.text) + " is followed by " +
                             shown(spelling(found_)) + ".");
  }

  [[nodiscard]] Diagnostic missingArrow() const {
    constexpr std::array<std::string_view, 20> kLookalikes{"=>", "==>", "=", ":=", ":", "⇒", "⟹", "↦", "–", "—",
                                                           "−",  ">",   "-", "<-", "←", "à", "®", "!", "?", "â†’"};
    const auto mimics = [&](const Lexeme& lexeme) {
      return lexeme.kind != Kind::Quoted &&
             std::find(kLookalikes.begin(), kLookalikes.end(), lexeme.text) != kLookalikes.end();
    };
    // A transfer rule's left side has swallowed the whole line, and a transition has a colon of its own.
    const Lexeme* last = block_ == BlockKind::Transfer || found_.kind == Kind::End ? &found_ : &found_ + 1;
    if (const Lexeme* mimic = std::find_if(&first_ + 1, std::max(last, &first_ + 1), mimics); mimic < last) {
      const bool split = mimic[1].text == ">" && (mimic[1].attached || asTyped(mimic->text) == "-");
      const Span span = spanning(mimic->span, mimic[split ? 1 : 0].span);
      return errorAt(
          span,
          shown(mimic->text + (split ? ">" : "")) + " is not an arrow here. Write -> or →." + lostArrow(mimic->text),
          {replacing(span, "->")});
    }
    if (block_ == BlockKind::Transfer) return errorAt(first_.span, "This rule has no arrow between its two sides.");
    if (previous_.kind == Kind::Bare && previous_.text.size() > 1 && previous_.text.back() == ':') {
      const Span colon{previous_.span.to - 1, previous_.span.to};
      return errorAt(previous_.span, "“:” is not an arrow. Write -> or →.", {replacing(colon, " ->")});
    }
    return errorAt(spanning(first_.span, previous_.span), "This rule has no arrow after " + shown(first_.text) + ".",
                   {inserting("Add “->”", previous_.span.to, " ->")});
  }

  [[nodiscard]] Diagnostic unclosed(Kind kind, const std::string& closer) const {
    const bool closedLater = std::any_of(&found_, &line_.lexemes.back(), [&](const Lexeme& later) {
      return later.kind != Kind::Quoted && later.text == closer;
    });
    if (!endsAlternative(found_) && found_.kind != Kind::Arrow && closedLater) return reserved();
    return neverClosed(kind, closer);
  }

  [[nodiscard]] Diagnostic neverClosed(Kind kind, const std::string& closer) const {
    const Lexeme& open = opener(kind);
    return errorAt(open.span, "This " + shown(open.text) + " is never closed on its line.",
                   {inserting("Add " + shown(closer), previous_.span.to, closer == "}" ? " }" : closer)});
  }

  [[nodiscard]] Diagnostic badArguments() const {
    if (!isWord(found_)) return unclosed(Kind::OpenRound, ")");
    if ((&found_)[1].kind == Kind::OpenRound || endsAlternative((&found_)[1])) return neverClosed(Kind::OpenRound, ")");
    return errorAt(found_.span, "Each argument here is one name, so a comma belongs before " + shown(found_.text) + ".",
                   {inserting("Add “,”", previous_.span.to, ",")});
  }

  [[nodiscard]] Diagnostic wrongSides() const {
    if (expected_ == Expected::OneSide) {
      const Span semicolon = opener(Kind::Semicolon).span;
      return errorAt(semicolon, "A grammar has one tape. “;” parts input from output in a transduction block.",
                     {replacing(semicolon, ",")});
    }
    const Lexeme& open = opener(Kind::OpenRound);
    const Lexeme& comma = opener(Kind::Comma);
    const Lexeme& name = (&open)[-1];
    return errorAt(
        spanning(name.span, found_.span),
        shown(name.text) + " needs input and output arguments, with “;” between them.",
        &comma > &open ? Fixes{{"Change the last comma to “;”", {{comma.span.from, comma.span.to, ";"}}}} : Fixes{});
  }

  [[nodiscard]] Diagnostic badAssignment() const {
    if (expected_ == Expected::Assign) {
      const bool mimic = found_.text == "=" || found_.text == "<-" || found_.text == "←" ||
                         found_.kind == Kind::Colon || found_.kind == Kind::LateArrow;
      return errorAt(mimic ? found_.span : previous_.span, "A register is assigned with “:=”, as in r := r a.",
                     mimic ? Fixes{replacing(found_.span, ":=")} : Fixes{});
    }
    if (found_.kind != Kind::Assign || previous_.kind != Kind::Bare) return unclosed(Kind::OpenBrace, "}");
    return errorAt(previous_.span, "A comma belongs before the assignment to " + shown(previous_.text) + ".",
                   {inserting("Add “,”", (&previous_)[-1].span.to, ",")});
  }

  [[nodiscard]] Diagnostic leftOver() const {
    for (const Lexeme* open = &found_; open != &first_ && &found_ - open < kLongestWeight; --open) {
      if (open->kind != Kind::OpenSquare) continue;
      if (auto error = badWeight(*open)) return *error;
    }
    if (found_.kind == Kind::OpenSquare && (block_ != BlockKind::Transduction || (&first_)[1].attached)) {
      return errorAt(found_.span, "Square brackets here hold a weight: a number such as [0.25] or [1e-5].");
    }
    if (found_.kind == Kind::Slash) {
      const bool stolen =
          found_.attached && !previous_.attached && &previous_ != &first_ && (&previous_)[-1].kind == Kind::Slash;
      if (stolen) return oneSidedPair((&previous_)[-1], true);
      if (!found_.attached || !isWord(previous_)) return oneSidedPair(found_, false);
      return errorAt(found_.span, "A pair has one slash. To use a slash in a word, put the word in quotes.");
    }
    if (found_.kind == Kind::Dots) {
      return errorAt(found_.span, "A transition has one “..”, between its two ends.", {removing(found_)});
    }
    if (found_.kind == Kind::Colon && found_.attached && block_ != BlockKind::Sst) {
      return errorAt(found_.span, "A slash parts input from output, as in a/x.", {replacing(found_.span, "/")});
    }
    if (found_.kind == Kind::Assign) return errorAt(found_.span, "Assignments go in braces: a { r := r a }.");
    if (!isWord(found_) && found_.kind != Kind::LateArrow) return reserved();
    if (block_ == BlockKind::Analysis) return errorAt(found_.span, "The braces come last, before any weight.");
    if (block_ != BlockKind::Sst) {
      return errorAt(found_.span, "The word " + shown(found_.text) + " cannot stand here. In a tuple rule, " +
                                      "words go in the arguments of the head.");
    }
    if (previous_.kind == Kind::CloseBrace) return errorAt(found_.span, "Only a weight may follow the assignment.");
    if ((&found_)[1].kind == Kind::Assign) return errorAt(found_.span, "Assignments go in braces: a { r := r a }.");
    return errorAt(found_.span, "A transition of an sst reads exactly one word. For a choice, write c in (a b).");
  }

  Expected expected_;
  const Lexeme& found_;
  const Lexeme& first_;
  const Lexeme& previous_;
  const Line& line_;
  BlockKind block_;
};

}  // namespace

Diagnostic explain(const Mismatch& mismatch, const Line& line, BlockKind block) {
  return Explainer(mismatch, line, block).run();
}

Diagnostic unclosedQuote(const Lexeme& quote) {
  const std::string first = splitAtSpaces(quote.text).front();
  std::size_t opener = 0;
  nextCodePoint(first, opener);
  std::string inside = first.substr(opener);
  for (const std::string_view stray : {"\"", "'", "”", "’"}) {
    if (inside.ends_with(stray)) inside.resize(inside.size() - stray.size());
  }
  Span span = quote.span;
  span.to = span.from;
  extendOver(span, first);
  Fixes fixes;
  if (!inside.empty()) fixes.push_back({"Close the quote", {{span.from, span.to, quotedText(inside)}}});
  fixes.push_back({"Make it the word " + quotedText(first), {{span.from, span.to, quotedText(first)}}});
  return errorAt(quote.span, "This quote is never closed.", std::move(fixes));
}

std::optional<Diagnostic> badWeight(const Lexeme& open) {
  std::string text;
  const Lexeme* last = &open;
  while (last->kind != Kind::CloseSquare && !endsAlternative(last[1])) {
    if (++last - &open >= kLongestWeight || last->kind == Kind::Quoted) return std::nullopt;
    if (last->kind != Kind::CloseSquare) text += last->text;
  }
  if (text.find_first_not_of("0123456789.,/%eE+-") != std::string::npos ||
      text.find_first_of("0123456789") == std::string::npos) {
    return std::nullopt;
  }
  const Span span = spanning(open.span, last->span);
  if (!endsAlternative(last[1]) || last[1].kind == Kind::Weight) {
    return errorAt(span, "A weight comes once, at the very end of its alternative.");
  }
  const std::optional<double> number = intendedNumber(text);
  return errorAt(span, "A weight is a decimal number in square brackets, with no spaces: [0.25] or [1e-5].",
                 number ? Fixes{replacing(span, '[' + numberText(*number) + ']')} : Fixes{});
}

Diagnostic oneSidedPair(const Lexeme& slash, bool lacksOutput) {
  return errorAt(slash.span,
                 lacksOutput ? "Nothing follows this slash. Both sides are written out: a/ε, never a/."
                             : "Nothing comes before this slash. Both sides are written out: ε/x, never /x.",
                 {inserting("Add “ε”", lacksOutput ? slash.span.to : slash.span.from, "ε")});
}

Fixes pairings(const Lexeme& word) {
  std::string text = spelling(word);
  if (const std::size_t colon = text.find(':', 1); word.kind == Kind::Bare && colon < text.size() - 1) {
    text[colon] = '/';
    return {replacing(word.span, text)};
  }
  return {replacing(word.span, text + '/' + text), replacing(word.span, text + "/ε"),
          replacing(word.span, "ε/" + text)};
}

QuickFix quotingHash(const Line& line) {
  const Lexeme& last = line.lexemes[line.lexemes.size() - 2];
  const std::uint32_t from = line.commentSpan.from;
  const bool glued = last.kind == Kind::Bare || last.kind == Kind::Empty;
  return {"Make it the word \"#\"", {{from, from + 1, glued && last.span.to == from ? " \"#\" " : "\"#\""}}};
}

}  // namespace zipwood::notation

// The lexical grammar, in Spirit X3 over UTF-8 bytes. A table of marks says what is reserved, and a bare symbol is
// whatever runs up to the next mark or space. A few marks depend on what came before them on the line.
#include "notation/lexer.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/characters.hpp"

namespace zipwood::notation {
namespace {

using Marks = x3::symbols<Kind>;

// What most symbols are made of, and no mark or quote begins with.
bool isAlphanumeric(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'); }

constexpr auto kWeight = '[' >> kNumber >> ']' >> &(*kSpace >> (x3::lit('|') | '#' | x3::eoi));

constexpr auto kTupleArrow = x3::lit("<-") | "←" | ":-";

constexpr auto kOpeningQuote = x3::lit('"') | '\'' | "“" | "”" | "„" | "‘";
constexpr auto kEscapable = kOpeningQuote | "’" | '\\';

template <class Open, class Close>
constexpr auto quotedBy(Open open, Close close) {
  return open >> *(('\\' >> kEscapable) | (kAny - close)) >> close;
}

// A word processor curls a quote the wrong way after a mark, as in ‘a’|’b’. Alone, the ’ of ’s is no quote.
constexpr auto kWrongQuote = x3::lit("’") | "‚";
constexpr auto kMiscurled = kWrongQuote >> +(kVisible - "’" - "‘" - '|') >> (x3::lit("’") | "‘") >> !kLetter;

// A curly quote before a letter is an apostrophe: ‘don’t’.
constexpr auto kQuoted = quotedBy(x3::lit('"'), x3::lit('"')) | quotedBy(x3::lit('\''), x3::lit('\'')) |
                         quotedBy(x3::lit("“") | "”" | "„", x3::lit("”") | "“") |
                         quotedBy(x3::lit("‘"), "’" >> !kLetter) | kMiscurled;

// Inside <…> no arrow ends in >, so that <a/x b/-> closes its bracket.
Marks marksOf(BlockKind block, bool inverted) {
  Marks marks;
  marks.add("(", Kind::OpenRound)(")", Kind::CloseRound)("[", Kind::OpenSquare)("]", Kind::CloseSquare);
  marks.add("{", Kind::OpenBrace)("}", Kind::CloseBrace)(",", Kind::Comma)(";", Kind::Semicolon);
  marks.add("|", Kind::Bar)("#", Kind::End)("::=", Kind::Arrow);
  for (const std::string_view bar : kTypesetBars) marks.add(bar, Kind::Bar);
  for (const std::string_view arrow : kTypesetArrows) {
    if (!inverted || !arrow.ends_with('>')) marks.add(arrow, Kind::Arrow);
  }
  if (!inverted) marks.add("->", Kind::Arrow)("-->", Kind::Arrow);
  if (block == BlockKind::Transduction) marks.add("/", Kind::Slash)("<", Kind::OpenAngle)(">", Kind::CloseAngle);
  if (block == BlockKind::Sst) marks.add(":", Kind::Colon)(":=", Kind::Assign);
  if (block == BlockKind::Analysis) marks.add("@", Kind::At);
  if (block == BlockKind::Zipper) {
    marks.add(":", Kind::Colon)("/", Kind::Slash)("..", Kind::Dots)("...", Kind::Dots)("…", Kind::Dots);
  }
  return marks;
}

const Marks& marksFor(BlockKind block, bool inverted = false) {
  static const std::array<Marks, 6> kMarks{
      marksOf(BlockKind::Grammar, false),     marksOf(BlockKind::Transduction, false),
      marksOf(BlockKind::Transduction, true), marksOf(BlockKind::Zipper, false),
      marksOf(BlockKind::Sst, false),         marksOf(BlockKind::Analysis, false)};
  if (block == BlockKind::Transduction) return kMarks[inverted ? 2 : 1];
  if (block == BlockKind::Zipper || block == BlockKind::Fst) return kMarks[3];
  return kMarks[block == BlockKind::Sst ? 4 : block == BlockKind::Analysis ? 5 : 0];
}

std::string unquoted(std::string_view text) {
  Iterator at = text.data();
  Iterator last = at + text.size();
  last -= static_cast<unsigned char>(text.back()) < 0x80 ? 1 : std::string_view("”").size();
  x3::parse(at, last, kAny);
  std::string word;
  while (at < last) {
    x3::parse(at, last, '\\' >> &kEscapable);
    word += *at++;
  }
  return word;
}

// Spaces further on than this are not counted in guessing how many lexemes a line has.
constexpr std::size_t kLongLine = 120;

class Lexer {
 public:
  Lexer(Line& line, BlockKind block, bool topLevel)
      : line_(line), block_(block), topLevel_(topLevel), visible_(withoutInvisibles(line.text)) {}

  void run() {
    line_.lexemes.clear();
    line_.lexemes.reserve(2 +
                          static_cast<std::size_t>(std::count(at_, at_ + std::min(visible_.size(), kLongLine), ' ')));
    line_.span.to = line_.span.from;
    Span end = line_.span;
    while (true) {
      spend();
      const bool attached = !skipSpaces() && !line_.lexemes.empty();
      take();
      passInvisibles();
      if (at_ == last_ || *at_ == '#') break;
      push(scan(), attached);
      end = {line_.span.to, line_.span.to, line_.span.line, column_};
    }
    line_.lexemes.push_back({Kind::End, Role::Punctuation, true, end});
    line_.comment = at_ == last_ ? std::string_view() : line_.text.substr(offset_);
    line_.commentSpan = {line_.span.to, 0, line_.span.line, column_};
    extendOver(line_.span, line_.text.substr(offset_));
    line_.commentSpan.to = line_.span.to;
  }

 private:
  template <class Parser>
  bool skip(const Parser& parser) {
    return x3::parse(at_, last_, parser);
  }

  bool skipSpaces() {
    const Iterator from = at_;
    while (at_ != last_ && *at_ == ' ') ++at_;
    if (at_ != last_ && !isAlphanumeric(*at_)) skip(*kSpace);
    return at_ != from;
  }

  [[nodiscard]] std::string_view pending() const { return {taken_, static_cast<std::size_t>(at_ - taken_)}; }

  // Moves over the next character of the line itself.
  void pass() {
    line_.span.to += nextCodePoint(line_.text, offset_) > 0xFFFF ? 2 : 1;
    ++column_;
  }

  // They are what the line has before the next character of `visible_`.
  void passInvisibles() {
    if (visible_.size() == line_.text.size() || taken_ == last_) return;
    std::size_t length = 0;
    nextCodePoint({taken_, static_cast<std::size_t>(last_ - taken_)}, length);
    while (offset_ < line_.text.size() && !line_.text.substr(offset_).starts_with({taken_, length})) pass();
  }

  Span take() {
    Span span{line_.span.to, 0, line_.span.line, column_};
    if (plain_) {
      const auto length = static_cast<std::uint32_t>(at_ - std::exchange(taken_, at_));
      offset_ += length;
      column_ += length;
      line_.span.to += length;
    }
    while (taken_ < at_) {
      passInvisibles();
      if (offset_ == line_.text.size()) break;  // only in malformed UTF-8
      const std::size_t from = offset_;
      pass();
      taken_ += offset_ - from;
    }
    taken_ = at_;
    span.to = line_.span.to;
    return span;
  }

  [[nodiscard]] bool afterTupleHead() const {
    return (block_ == BlockKind::Grammar || block_ == BlockKind::Transduction) && !inBody_ && !line_.lexemes.empty() &&
           line_.lexemes.back().kind == Kind::CloseRound;
  }

  Kind scan() {
    if (isAlphanumeric(*at_)) return scanBare();
    if (afterTupleHead() && skip(kTupleArrow)) return Kind::Arrow;
    if (skip(kWeight)) return Kind::Weight;
    if (skip(kQuoted)) return Kind::Quoted;
    if (skip(kOpeningQuote >> *kAny)) return Kind::Unclosed;
    if (topLevel_ && line_.lexemes.size() > 2 && skip(x3::lit('/'))) return Kind::Slash;
    if (Kind mark = Kind::End; x3::parse(at_, last_, marksFor(block_, inverted_), mark)) return mark;
    return scanBare();
  }

  Kind scanBare() {
    do {
      at_ = std::find_if_not(at_, last_, isAlphanumeric);
    } while (at_ != last_ && *at_ != ' ' && skip(kVisible - marksFor(block_, inverted_)));
    return spellsEmpty(pending()) ? Kind::Empty : Kind::Bare;
  }

  void push(Kind kind, bool attached) {
    std::string text = kind == Kind::Quoted ? unquoted(pending()) : std::string(pending());
    if (!plain_ && (kind == Kind::Bare || kind == Kind::Quoted)) text = normalized(text);
    // The Latin ligatures start with these bytes. A PDF brings them, and nobody means them.
    if (!plain_ && text.find("\xEF\xAC") != std::string::npos) text = asTyped(text);
    const bool curly = kind == Kind::Quoted && !isAscii(pending().substr(0, 1));
    if (text.empty()) kind = Kind::Empty;
    if (kind == Kind::Arrow && inBody_) kind = Kind::LateArrow;
    inBody_ = inBody_ || kind == Kind::Arrow || (kind == Kind::Bar && line_.lexemes.empty());
    inverted_ = inverted_ || (inBody_ && kind == Kind::OpenAngle);
    const bool word = kind == Kind::Bare || kind == Kind::Quoted || kind == Kind::Unclosed || kind == Kind::LateArrow;
    const Role role = word ? Role::Input : kind == Kind::Weight ? Role::Weight : Role::Punctuation;
    line_.lexemes.push_back({kind, role, attached, take(), std::move(text), curly});
  }

  Line& line_;
  BlockKind block_;
  bool topLevel_;
  std::string visible_;  // what is lexed: the line as a reader sees it
  bool plain_ = visible_.size() == line_.text.size() && isAscii(visible_);  // every byte is a column
  Iterator at_ = visible_.data();
  Iterator last_ = at_ + visible_.size();
  Iterator taken_ = at_;
  std::size_t offset_ = 0;  // where `taken_` is in the line itself
  std::uint32_t column_ = 1;
  bool inBody_ = false;
  bool inverted_ = false;
};

}  // namespace

void lexLine(Line& line, BlockKind block) { Lexer(line, block, false).run(); }

void lexTopLevelLine(Line& line) { Lexer(line, BlockKind::Grammar, true).run(); }

bool spellsEmpty(std::string_view text) {
  // After the plain ones: as equation editors and the Symbol font have them.
  constexpr std::array<std::string_view, 11> kSpellings{"ε", "ϵ", "λ", "eps",    "epsilon", "𝜀",
                                                        "𝜖", "𝜺", "𝜆", "\uF065", "\uF06C"};
  if (text.empty() || (text[0] != 'e' && isAlphanumeric(text[0]))) return false;
  return std::find(kSpellings.begin(), kSpellings.end(), text) != kSpellings.end();
}

bool isBareSymbol(std::string_view text, BlockKind block) {
  Iterator at = text.data();
  const Iterator last = at + text.size();
  return !spellsEmpty(text) &&
         x3::parse(at, last, !(kOpeningQuote | kWrongQuote) >> +(kVisible - marksFor(block)) >> x3::eoi);
}

std::size_t reservedPrefix(std::string_view text, BlockKind block) {
  Iterator at = text.data();
  x3::parse(at, at + text.size(), marksFor(block));
  return static_cast<std::size_t>(at - text.data());
}

std::uint32_t extendOver(Span& span, std::string_view text) {
  std::uint32_t codePoints = 0;
  for (std::size_t offset = 0; offset < text.size(); ++codePoints) {
    span.to += nextCodePoint(text, offset) > 0xFFFF ? 2 : 1;
  }
  return codePoints;
}

}  // namespace zipwood::notation

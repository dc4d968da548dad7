// The lexical grammar, in Spirit X3 over UTF-8 bytes. A table of marks says what is reserved, and a bare symbol is
// whatever runs up to the next mark or space. A few marks depend on what came before them on the line.
#include "notation/lexer.hpp"

#include <algorithm>
#include <array>
#include <boost/spirit/home/x3/auxiliary/eoi.hpp>
#include <boost/spirit/home/x3/char.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <boost/spirit/home/x3/string.hpp>

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::notation {
namespace {

namespace x3 = boost::spirit::x3;
using Iterator = const char*;
using Marks = x3::symbols<Kind>;

// One code point that passes a test.
struct CodePoint : x3::parser<CodePoint> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit CodePoint(bool (*test)(char32_t)) : passes(test) {}

  template <class... Unused>
  bool parse(Iterator& first, const Iterator& last, const Unused&...) const {
    std::size_t length = 0;
    if (first == last || !passes(nextCodePoint({first, static_cast<std::size_t>(last - first)}, length))) return false;
    first += length;
    return true;
  }

  bool (*passes)(char32_t);
};

constexpr CodePoint kSpace(isSpace);
constexpr CodePoint kVisible([](char32_t c) { return !isSpace(c); });
constexpr CodePoint kAny([](char32_t) { return true; });
constexpr CodePoint kDigit([](char32_t c) { return c >= '0' && c <= '9'; });
constexpr CodePoint kLetter([](char32_t c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; });

constexpr auto kSign = -(x3::lit('-') | '+');
constexpr auto kMantissa = (+kDigit >> -('.' >> *kDigit)) | ('.' >> +kDigit);
constexpr auto kNumber = kSign >> kMantissa >> -((x3::lit('e') | 'E') >> kSign >> +kDigit);
constexpr auto kWeight = '[' >> kNumber >> ']' >> &(*kSpace >> (x3::lit('|') | '#' | x3::eoi));

constexpr auto kTupleArrow = x3::lit("<-") | "←" | ":-";

constexpr auto kOpeningQuote = x3::lit('"') | '\'' | "“" | "”" | "„" | "‘";
constexpr auto kEscapable = kOpeningQuote | "’" | '\\';

template <class Open, class Close>
constexpr auto quotedBy(Open open, Close close) {
  return open >> *(('\\' >> kEscapable) | (kAny - close)) >> close;
}

// A curly quote before a letter is an apostrophe: ‘don’t’.
constexpr auto kQuoted = quotedBy(x3::lit('"'), x3::lit('"')) | quotedBy(x3::lit('\''), x3::lit('\'')) |
                         quotedBy(x3::lit("“") | "”" | "„", x3::lit("”") | "“") |
                         quotedBy(x3::lit("‘"), "’" >> !kLetter);

// Inside <…> there are no ASCII arrows, so that <a/x b/-> closes its bracket.
Marks marksOf(BlockKind block, bool inverted) {
  Marks marks;
  marks.add("(", Kind::OpenRound)(")", Kind::CloseRound)("[", Kind::OpenSquare)("]", Kind::CloseSquare);
  marks.add("{", Kind::OpenBrace)("}", Kind::CloseBrace)(",", Kind::Comma)(";", Kind::Semicolon);
  marks.add("|", Kind::Bar)("#", Kind::End)("→", Kind::Arrow)("::=", Kind::Arrow);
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

bool spellsEmpty(std::string_view text) {
  constexpr std::array<std::string_view, 5> kSpellings{"ε", "ϵ", "λ", "eps", "epsilon"};
  return std::find(kSpellings.begin(), kSpellings.end(), text) != kSpellings.end();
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

class Lexer {
 public:
  Lexer(Line& line, BlockKind block, bool topLevel)
      : line_(line), block_(block), topLevel_(topLevel), at_(line.text.data()), last_(at_ + line.text.size()) {}

  void run() {
    line_.lexemes.clear();
    line_.span.to = line_.span.from;
    Span end = line_.span;
    while (true) {
      spend();
      const bool attached = !skip(+kSpace) && !line_.lexemes.empty();
      take();
      if (at_ == last_ || *at_ == '#') break;
      push(scan(), attached);
      end = {line_.span.to, line_.span.to, line_.span.line, column_};
    }
    line_.lexemes.push_back({Kind::End, Role::Punctuation, true, end});
    at_ = last_;
    line_.comment = pending();
    line_.commentSpan = take();
  }

 private:
  template <class Parser>
  bool skip(const Parser& parser) {
    return x3::parse(at_, last_, parser);
  }

  [[nodiscard]] std::string_view pending() const { return {taken_, static_cast<std::size_t>(at_ - taken_)}; }

  Span take() {
    Span span{line_.span.to, 0, line_.span.line, column_};
    column_ += extendOver(line_.span, pending());
    span.to = line_.span.to;
    taken_ = at_;
    return span;
  }

  [[nodiscard]] bool afterTupleHead() const {
    return (block_ == BlockKind::Grammar || block_ == BlockKind::Transduction) && !inBody_ && !line_.lexemes.empty() &&
           line_.lexemes.back().kind == Kind::CloseRound;
  }

  Kind scan() {
    if (afterTupleHead() && skip(kTupleArrow)) return Kind::Arrow;
    if (skip(kWeight)) return Kind::Weight;
    if (skip(kQuoted)) return Kind::Quoted;
    if (skip(kOpeningQuote >> *kAny)) return Kind::Unclosed;
    if (topLevel_ && line_.lexemes.size() > 2 && skip(x3::lit('/'))) return Kind::Slash;
    const Marks& marks = marksFor(block_, inverted_);
    if (Kind mark = Kind::End; x3::parse(at_, last_, marks, mark)) return mark;
    skip(+(kVisible - marks));
    return spellsEmpty(pending()) ? Kind::Empty : Kind::Bare;
  }

  void push(Kind kind, bool attached) {
    std::string text = kind == Kind::Quoted ? unquoted(pending()) : std::string(pending());
    if (kind == Kind::Bare || kind == Kind::Quoted) text = normalized(text);
    if (text.empty()) kind = Kind::Empty;
    if (kind == Kind::Arrow && inBody_) kind = Kind::LateArrow;
    inBody_ = inBody_ || kind == Kind::Arrow || (kind == Kind::Bar && line_.lexemes.empty());
    inverted_ = inverted_ || (inBody_ && kind == Kind::OpenAngle);
    const bool word = kind == Kind::Bare || kind == Kind::Quoted || kind == Kind::Unclosed || kind == Kind::LateArrow;
    const Role role = word ? Role::Input : kind == Kind::Weight ? Role::Weight : Role::Punctuation;
    line_.lexemes.push_back({kind, role, attached, take(), std::move(text)});
  }

  Line& line_;
  BlockKind block_;
  bool topLevel_;
  Iterator at_;
  Iterator last_;
  Iterator taken_ = at_;
  std::uint32_t column_ = 1;
  bool inBody_ = false;
  bool inverted_ = false;
};

}  // namespace

void lexLine(Line& line, BlockKind block) { Lexer(line, block, false).run(); }

void lexTopLevelLine(Line& line) { Lexer(line, BlockKind::Grammar, true).run(); }

bool isBareSymbol(std::string_view text, BlockKind block) {
  Iterator at = text.data();
  const Iterator last = at + text.size();
  return !spellsEmpty(text) && x3::parse(at, last, !kOpeningQuote >> +(kVisible - marksFor(block)) >> x3::eoi);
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

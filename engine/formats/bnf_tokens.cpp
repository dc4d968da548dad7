// BNF has no standard. Words may go without quotes, so most marks are what they seem only in some positions: a comment
// must read like prose, and a quote must close.
#include <utility>

#include "formats/bnf.hpp"
#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "formats/scanner.hpp"

// This compiles only after the core of X3.
#include <boost/spirit/home/x3/directive/repeat.hpp>

namespace zipwood::formats {
namespace bnf {
namespace {

constexpr Character kOpenAngle([](char32_t c) { return c == '<' || c == U'⟨' || c == 0x2329 || c == 0x3008; });
constexpr Character kCloseAngle([](char32_t c) { return c == '>' || c == U'⟩' || c == 0x232A || c == 0x3009; });
constexpr Character kMark([](char32_t c) {
  return std::u32string_view(U"()[]{},;").find(c) != std::u32string_view::npos;
});
constexpr Character kPostfix([](char32_t c) { return c == '*' || c == '+' || c == '?'; });
constexpr Character kSingleQuote([](char32_t c) { return c == '\'' || c == U'‘' || c == U'’'; });
constexpr Character kWordCharacter([](char32_t c) {
  return (c >= 0xC0 && (c < 0x2000 || c > 0x303F)) || c == '_' || (c >= '0' && c <= '9') ||
         ((c | 0x20U) >= 'a' && (c | 0x20U) <= 'z');
});

constexpr auto kAngled = kOpenAngle >> +(kInLine - kOpenAngle - kCloseAngle - kBar - '"') >> kCloseAngle;
constexpr auto kIdentifier = +kWordCharacter % '-';
constexpr auto kDefines = kArrow | ":=" | "≔" | '=' | ':';
constexpr auto kLineEnd = *kBlank >> (x3::eoi | '\n');
constexpr auto kBoundary = kSpace | kMark | kBar | x3::eoi;
// A class holds only ASCII. Without a bound, each of many opening brackets would read to the end of the line.
constexpr int kLongestClass = 128;
constexpr auto kClass = '[' >> x3::repeat(1, kLongestClass)[kVisible - ']' - '<' - '"' - '\'' - kBar] >> ']';
constexpr auto kProse = *kBlank >> kLetter >> kLetter;

// The backslash of "\" and the middle quote of """ are the word itself.
template <class Quote>
constexpr auto quotedBy(Quote quote) {
  return quote >> ((('\\' | quote) >> quote >> &kBoundary) |
                   (*(('\\' >> (quote | '\\')) | ("’" >> kLetter) | (kInLine - quote)) >> quote));
}

std::string nameIn(std::string_view angled) {
  std::string name;
  appendComment(name, inner(angled));
  return asTyped(name);
}

std::string unescaped(std::string_view text) {
  std::string word;
  for (Scanner scanner(text); !scanner.done();) {
    scanner.take('\\' >> &(kDoubleQuote | kSingleQuote | '\\'));
    word += *scanner.take(kAny);
  }
  return word;
}

std::optional<Definition> takeHead(Scanner& scanner, bool angled) {
  Scanner ahead = scanner;
  const std::optional<std::string_view> name = angled ? ahead.next(kAngled) : ahead.next(kIdentifier);
  if (!name) return std::nullopt;
  // The arrow may start the next line.
  ahead.take(*kSpace >> &kArrow);
  const std::optional<std::string_view> arrow = ahead.next(kDefines);
  if (!arrow) return std::nullopt;
  scanner = ahead;
  return Definition{{Kind::Name, *name, angled ? nameIn(*name) : std::string(*name)}, *arrow};
}

struct BlockComment {
  const char* open;
  const char* close;
  bool mayClose = true;  // until a search for the closing mark has reached the end of the text
};

class Tokenizer {
 public:
  explicit Tokenizer(Source& source) : source_(source), scanner_(source.text()) {
    for (const bool angled : {true, false}) {
      if (heads_.size() > 0) break;
      angled_ = angled;
      for (const std::string_view line : source.lines()) {
        Scanner ahead(through(line, source.text()));
        if (const auto found = takeHead(ahead, angled)) heads_.intern(found->head.value);
      }
    }
    for (Scanner ahead(source.text()); !ahead.done() && !hasClasses_;) {
      const std::optional<std::string_view> bracket = ahead.take(kClass);
      hasClasses_ = bracket && charactersOfClass(inner(*bracket));
      if (!bracket) ahead.take(quotedBy(kDoubleQuote) | kAny);
    }
  }

  std::vector<Definition> read() {
    while (!scanner_.done()) {
      source_.attempt([&] { readLine(); });
      scanner_.take(*kInLine >> -x3::lit('\n'));
    }
    if (!definitions_.empty()) {
      for (const std::string_view comment : comments_) appendComment(definitions_.back().beside, comment);
    }
    return std::move(definitions_);
  }

 private:
  [[nodiscard]] bool awaitsMore() const {
    return !definitions_.empty() && !definitions_.back().body.empty() &&
           definitions_.back().body.back().kind == Kind::Bar;
  }

  void readLine() {
    const std::size_t indent = scanner_.skipBlanks().size();
    while (const auto comment = takeComment(true)) comments_.push_back(*comment);
    if (scanner_.sees(kLineEnd)) {
      afterGap_ = afterGap_ || comments_.empty();
      return;
    }
    Scanner ahead = scanner_;
    std::optional<Definition> next = takeHead(ahead, angled_);
    // In a rule that runs on, `<name> = <value>` is one more alternative.
    const bool ownArrow = next && (definitions_.empty() || next->arrow == definitions_[0].arrow ||
                                   Scanner(next->arrow).sees(kArrow) || (indent <= indent_ && !awaitsMore()));
    if (ownArrow) {
      scanner_ = ahead;
      next->above = std::exchange(comments_, {});
      definitions_.push_back(std::move(*next));
      indent_ = indent;
    } else if (!continues(indent)) {
      source_.fail(trimmed(scanner_.takeRestOfLine()),
                   "A rule of BNF starts with <name> ::=. A line that goes on with "
                   "the rule above is indented or starts with “|”, and a comment with “#”.");
    }
    afterGap_ = false;
    readBody(definitions_.back());
  }

  [[nodiscard]] bool continues(std::size_t indent) const {
    if (definitions_.empty()) return false;
    if (awaitsMore() || scanner_.sees(kBar | (';' >> kLineEnd))) return true;
    return !afterGap_ && (indent > indent_ || scanner_.sees(kAngled | kDoubleQuote | kMark));
  }

  std::optional<std::string_view> takeComment(bool startsLine) {
    scanner_.skipBlanks();
    for (auto& [open, close, mayClose] : blockComments_) {
      const bool opens = startsLine ? scanner_.sees(x3::lit(open)) : scanner_.sees(x3::lit(open) >> kProse);
      if (!opens || !mayClose) continue;
      const std::size_t end = scanner_.rest().find(close, 2);
      mayClose = end != std::string_view::npos;
      if (!mayClose) continue;
      const std::string_view comment = scanner_.rest().substr(2, end - 2);
      scanner_ = Scanner(scanner_.rest().substr(end + 2));
      return comment;
    }
    constexpr auto kOpener = +x3::lit('#') | "//";
    const bool opens =
        startsLine
            ? scanner_.take(((kOpener | "--") >> !(*kBlank >> kBar) >> !x3::lit('>')) | (+x3::lit(';') >> &kProse))
                  .has_value()
            : scanner_.take(kOpener >> &kProse).has_value();
    return opens ? scanner_.take(*kInLine) : std::nullopt;
  }

  void readBody(Definition& definition) {
    for (bool first = true; !scanner_.sees(kLineEnd); first = false) {
      const bool attached = !scanner_.take(+kBlank) && !first;
      if (const auto comment = attached ? std::nullopt : takeComment(false)) {
        appendComment(definition.beside, *comment);
        continue;
      }
      // Where words are quoted, a semicolon with only prose after it starts a comment, as in the RFCs.
      constexpr auto kRemark = ';' >> kProse >> *(kInLine - kOpenAngle - kDoubleQuote - kBar) >> kLineEnd;
      if (hasQuotes_ && angled_ && scanner_.sees(kRemark)) {
        source_.notice(scanner_.take(';').value_or(scanner_.rest()), "What follows “;” here is read as a comment.");
        appendComment(definition.beside, scanner_.takeRestOfLine());
        continue;
      }
      definition.body.push_back(takeToken());
      definition.body.back().attached = attached;
      if (definition.body.back().is("::=")) {
        source_.fail(definition.body.back().text, "Each rule takes its own line. As a word, \"::=\" needs quotes.");
      }
    }
  }

  // In `a < b > c` the angles are words, unless b has a rule.
  std::optional<Token> takeName() {
    Scanner ahead = scanner_;
    const std::optional<std::string_view> text =
        ahead.sees(kOpenAngle) || angled_ ? ahead.take(kAngled) : ahead.take(kIdentifier);
    if (!text) return std::nullopt;
    const bool angled = Scanner(*text).sees(kOpenAngle);
    Token name{Kind::Name, *text, angled ? nameIn(*text) : std::string(*text)};
    const bool plausible = angled && Scanner(inner(*text)).sees(kWordCharacter) && !inner(*text).ends_with(' ');
    if (!plausible && heads_.find(name.value) == kNone) return std::nullopt;
    scanner_ = ahead;
    return name;
  }

  std::optional<Token> takeQuoted() {
    // In `" <text> "` the quotes are words.
    if (scanner_.sees((kDoubleQuote | kSingleQuote) >> +kBlank >> kAngled >> kBlank)) return std::nullopt;
    if (const auto text = scanner_.take(quotedBy(kDoubleQuote) | quotedBy(kSingleQuote))) {
      return Token{Kind::Quoted, *text, unescaped(inner(*text))};
    }
    if (scanner_.sees((kDoubleQuote | kSingleQuote) >> !(kBoundary | kAngled))) {
      source_.fail(scanner_.culprit(), "This quote is never closed.");
    }
    return std::nullopt;
  }

  Token takeToken() {
    if (auto name = takeName()) return std::move(*name);
    if (auto quoted = takeQuoted()) return std::move(*quoted);
    if (const auto bar = scanner_.take(kBar >> !kBar)) return {Kind::Bar, *bar};
    if (const auto weight = scanner_.take('[' >> +kDigit >> '.' >> +kDigit >> ']' >> &(kLineEnd | (*kBlank >> kBar)))) {
      return {Kind::Weight, *weight};
    }
    if (scanner_.sees("[^" >> kVisible)) {
      source_.fail(scanner_.culprit(), "A negated class cannot be kept. List the characters that it allows.");
    }
    if (const auto bracket = hasClasses_ ? scanner_.take(kClass) : std::nullopt) {
      if (contains(*bracket, "#x") || contains(*bracket, "\\") || !isAscii(asTyped(*bracket))) {
        source_.fail(*bracket, "A class can hold only ASCII characters, written as themselves.");
      }
      return {Kind::Range, *bracket, charactersOfClass(inner(*bracket)).value_or(std::string(inner(*bracket)))};
    }
    if (const auto code = scanner_.take("#x" >> +(kDigit | kLetter))) {
      source_.fail(*code, "A character code cannot be read. Write the character itself, in quotes.");
    }
    const std::string_view text =
        *scanner_.take(kMark | +kBar | (+kWordCharacter >> &(kPostfix >> kBoundary)) |
                       (+(x3::lit('.') | "…" | '-') >> &(kDoubleQuote | kSingleQuote)) |
                       (kAny >> *(kVisible - kMark - kBar - (kOpenAngle >> &kWordCharacter) - kDoubleQuote)));
    return {Kind::Bare, text, std::string(text)};
  }

  Source& source_;
  Scanner scanner_;
  bool angled_ = true;  // else the heads are bare, as in ISO's and W3C's EBNF
  bool hasClasses_ = false;
  bool hasQuotes_ = contains(source_.text(), "\"") || contains(source_.text(), "“");
  SymbolTable heads_;
  std::array<BlockComment, 2> blockComments_{{{"/*", "*/"}, {"(*", "*)"}}};
  std::vector<Definition> definitions_;
  std::vector<std::string_view> comments_;  // since the last head
  std::size_t indent_ = 0;                  // of the last head
  bool afterGap_ = false;
};

// With a bare head, ::= is the notation's own arrow. What sets EBNF apart is operators beside words in quotes.
bool isExtendedRule(std::string_view line) {
  Scanner scanner(line);
  const std::optional<Definition> definition = takeHead(scanner, false);
  if (!definition || !contains(definition->arrow, "=")) return false;
  bool quotes = false;
  bool operators = definition->arrow == "=" && (line.ends_with(';') || line.ends_with('.'));
  while (!scanner.next(x3::eoi | '#')) {
    const bool quoted = scanner.take(quotedBy(kDoubleQuote) | quotedBy(kSingleQuote)).has_value();
    const bool operand = quoted || scanner.take(')' | (kIdentifier >> -x3::lit('\'')));
    const bool opens = !operand && scanner.take(kAny) == "{";
    quotes = quotes || quoted;
    operators = operators || opens || (operand && scanner.sees(kPostfix >> kBoundary));
  }
  return quotes && operators;
}

}  // namespace

std::vector<Definition> readDefinitions(Source& source) { return Tokenizer(source).read(); }

}  // namespace bnf

bool isBnfRule(std::string_view line) {
  using bnf::kAngled;
  if (!contains(line, "<") && !contains(line, "=") && isAscii(line)) return false;
  Scanner scanner(line);
  // Its head is on the line above.
  if (line.starts_with("::=") && contains(line, "<")) return true;
  const std::optional<bnf::Definition> definition = bnf::takeHead(scanner, true);
  if (!definition) return bnf::isExtendedRule(line);
  if (contains(definition->arrow, "=") || !Scanner(definition->arrow).sees(kArrow)) return true;
  // With the notation's arrow, <name> is a symbol of the notation as long as it stands between spaces.
  for (scanner = Scanner(line); !scanner.done();) {
    const bool glued = !scanner.take(+(kBlank | kArrow | kBar)) && scanner.position() != line.data();
    if (const auto name = scanner.take(kAngled)) {
      if (glued || contains(trimmed(inner(*name)), " ") || scanner.sees(bnf::kWordCharacter)) return true;
    } else {
      scanner.take(kAny);
    }
  }
  return false;
}

}  // namespace zipwood::formats

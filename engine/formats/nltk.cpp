// NLTK's grammars. Most are the notation as they stand; this reader is for the rest. In NLTK a backslash continues a
// line and escapes nothing, every bare symbol is a nonterminal, and the grammar is often a string in a Python program.
#include <algorithm>
#include <cmath>

#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "formats/scanner.hpp"
#include "notation/reporter.hpp"
#include "notation/spelling.hpp"

namespace zipwood::formats {
namespace {

using notation::shown;

constexpr Character kWordCharacter([](char32_t c) {
  return c >= 0x80 ? c < U'‘' || c > U'„'
                   : c == '_' || c == '/' || (c >= '0' && c <= '9') || ((c | 0x20U) >= 'a' && (c | 0x20U) <= 'z');
});
constexpr auto kName = !kArrow >> !kBar >> kWordCharacter >>
                       *((kWordCharacter | '^' | '<' | '>' | '-') - kArrow - kBar);
// Blank lines after it come of doubled line ends, unless a rule follows them.
constexpr auto kContinuation = '\\' >> *kBlank >> '\n' >> -(+x3::lit('\n') >> !(*kBlank >> kName >> *kBlank >> kArrow));
constexpr auto kGap = *(kBlank | kContinuation);
constexpr auto kEnd = x3::eoi | '\n' | '#';
constexpr auto kQuoted = ('"' >> *(kInLine - '"') >> '"') | ('\'' >> *(kInLine - '\'') >> '\'') |
                         ((kDoubleQuote - '"') >> *(kInLine - (kDoubleQuote - '"')) >> kDoubleQuote) |
                         ((x3::lit("‘") | "’") >> *(kInLine - ("’" >> !kLetter)) >> "’");

// NP[NUM=?n], V[+AUX] or S/?x, outside quotes and comments. Empty if there is none.
std::string_view featuresIn(std::string_view line) {
  constexpr auto kFeatures =
      '[' >> *kBlank >> (((x3::lit('+') | '-' | '?') >> kLetter) | (+kWordCharacter >> *kBlank >> '='));
  Scanner scanner(line);
  for (bool head = true; !scanner.next(kEnd); head = false) {
    const std::optional<std::string_view> name = scanner.take(kName);
    if (!name) scanner.take(kQuoted | kAny);
    if (!name || !(head || notation::isCapitalised(*name))) continue;
    if (scanner.sees(kFeatures) || (name->ends_with('/') && scanner.sees('?' >> kLetter))) {
      return through(*name, scanner.culprit());
    }
  }
  return {};
}

// The string in CFG.fromstring("""…"""), if the text has one.
std::optional<std::string_view> embeddedGrammar(std::string_view text) {
  const std::size_t call = text.find("fromstring(");
  if (call == std::string_view::npos) return std::nullopt;
  Scanner scanner(text.substr(call));
  scanner.take("fromstring(" >> *kSpace >> -kLetter);
  const std::optional<std::string_view> quotes = scanner.take(x3::lit(R"(""")") | "'''");
  if (!quotes) return std::nullopt;
  return scanner.rest().substr(0, scanner.rest().find(*quotes));
}

class NltkReader {
 public:
  NltkReader(Source& source, std::string_view text)
      : source_(source), scanner_(text), builder_(source, BlockKind::Grammar, 1) {}

  Block read() {
    while (scanner_.take(*(kSpace | kContinuation)) && !scanner_.done()) {
      if (scanner_.take(+x3::lit('#'))) {
        builder_.comment(scanner_.takeRestOfLine());
        continue;
      }
      source_.attempt([&] { scanner_.sees('%') ? readDirective() : readRule(); });
      scanner_.take(*(kContinuation | kInLine));
    }
    return builder_.finish("G", start_ == kNone && !source_.errors().empty() ? builder_.nonterminal("S") : start_);
  }

  // Whether a backslash was read as only NLTK reads it.
  [[nodiscard]] bool metBackslash() const { return metBackslash_; }

 private:
  bool skipGap() {
    metBackslash_ = contains(*scanner_.take(kGap), "\\") || metBackslash_;
    return !scanner_.sees(kEnd);
  }

  void readDirective() {
    const std::string_view directive = scanner_.culprit();
    const auto name = scanner_.take('%' >> *kBlank >> "start" >> +kBlank) ? scanner_.take(kName) : std::nullopt;
    if (!name || skipGap()) source_.fail(directive, "The only directive is %start, with one nonterminal after it.");
    start_ = builder_.nonterminal(*name);
  }

  void readRule() {
    const std::string_view first = scanner_.culprit();
    const std::optional<std::string_view> head = scanner_.take(kName);
    if (!head || !skipGap() || !scanner_.take(kArrow)) {
      source_.fail(first, "A rule of NLTK starts with a nonterminal and the arrow ->.");
    }
    const NonterminalId id = builder_.nonterminal(*head);
    if (start_ == kNone) start_ = id;
    do {
      readAlternative(id);
    } while (scanner_.take(kBar));
  }

  void readAlternative(NonterminalId head) {
    const char* const from = scanner_.position();
    Rule rule = builder_.emptyRule(head);
    while (skipGap() && !scanner_.sees(kBar)) {
      if (const auto name = scanner_.take(kName)) {
        appendChild(rule, builder_.nonterminal(*name));
      } else if (const auto quoted = scanner_.take(kQuoted)) {
        const std::string_view word = inner(*quoted);
        // The notation would take an odd one for an escape.
        metBackslash_ = metBackslash_ || (word.size() - (word.find_last_not_of('\\') + 1)) % 2 == 1;
        if (!word.empty()) rule.components[0].push_back(builder_.word(word));
      } else if (const auto weight = scanner_.take('[' >> kNumber >> ']')) {
        rule.weight = numberIn(inner(*weight)).value_or(-1);
        if (!std::isfinite(rule.weight) || rule.weight < 0) source_.fail(*weight, "This is not a probability.");
      } else {
        const std::string_view culprit = scanner_.culprit();
        source_.fail(culprit, shown(culprit) + " is not a nonterminal, a word in quotes or a probability like [0.5].");
      }
    }
    const std::string_view written = trimmed(scanner_.since(from));
    if (scanner_.take('#')) rule.comment = trimmed(scanner_.takeRestOfLine());
    builder_.add(std::move(rule), written);
  }

  Source& source_;
  Scanner scanner_;
  Builder builder_;
  NonterminalId start_ = kNone;
  bool metBackslash_ = false;
};

std::string_view firstFeatures(std::string_view text) {
  if (!contains(text, "[") && !contains(text, "/?")) return {};
  while (!text.empty()) {
    if (const std::string_view features = featuresIn(takeLine(text).text); !features.empty()) return features;
  }
  return {};
}

}  // namespace

bool needsNltkReader(const Source& source) {
  const std::string_view text = source.text();
  if (embeddedGrammar(text) || !firstFeatures(text).empty()) return true;
  const bool declared = text.starts_with("# NLTK grammar\n");
  // The notation spells ε with these names, and cannot define them.
  const bool quotes = text.find_first_of("'\"") != std::string_view::npos;
  const bool definesEmpty =
      quotes && std::any_of(source.lines().begin(), source.lines().end(), [](std::string_view line) {
        const std::string_view head = trimmed(line.substr(0, line.find("->")));
        return contains(line, "->") && (head == "eps" || head == "epsilon");
      });
  if (!declared && !definesEmpty && !contains(text, "\\")) return false;
  // A backslash can be a word of the notation, so it decides only if the whole text is sound NLTK.
  Source trial(text);
  NltkReader reader(trial, trial.text());
  trial.attempt([&] { reader.read(); });
  return trial.errors().empty() && (declared || definesEmpty || reader.metBackslash());
}

std::vector<Block> readNltk(Source& source) {
  const std::optional<std::string_view> embedded = embeddedGrammar(source.text());
  if (embedded) source.notice(trimmed(*embedded).substr(0, 0), "Only the first string given to fromstring is read.");
  const std::string_view text = embedded.value_or(source.text());
  if (const std::string_view features = firstFeatures(text); !features.empty()) {
    source.fail(features, "Feature grammars (.fcfg) cannot be read, and " + shown(features) +
                              " has features. Write a nonterminal for each value, such as NP_sg and NP_pl.");
  }
  return alone(NltkReader(source, text).read());
}

}  // namespace zipwood::formats

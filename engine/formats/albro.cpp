// The MCFG format of Albro's and Guillaumin's parsers. In `A --> B C [0,0;1,0][0,1]` each bracket is a component of A,
// and i,j is component j of child i. `A --> "word"` is a word, and a rule may start with a weight such as 1 / 3.
#include <algorithm>
#include <cmath>
#include <map>

#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "formats/scanner.hpp"
#include "notation/reporter.hpp"

namespace zipwood::formats {
namespace {

using notation::counted;
using notation::shown;

constexpr auto kPair = +kDigit >> *kBlank >> ',' >> *kBlank >> +kDigit;
constexpr auto kBracket = '[' >> *kBlank >> -((kPair >> *kBlank) % (';' >> *kBlank)) >> ']';
constexpr auto kEndOfRule = *kBlank >> (x3::eoi | '\n' | "(*");
constexpr auto kName = +(kVisible - kArrow - '[' - "(*" - kDoubleQuote);
// There are no escapes, so only the quote that ends the rule closes the word.
constexpr auto kWord = kDoubleQuote >> *(kInLine - (kDoubleQuote >> kEndOfRule)) >> kDoubleQuote;

// No grammar has a fanout near this, and each component of a nonterminal takes memory.
constexpr double kMostComponents = 10'000;

struct Variable {
  std::string_view text;
  NonterminalId child = 0;
  std::uint32_t component = 0;
};

class AlbroReader {
 public:
  explicit AlbroReader(Source& source)
      : source_(source), scanner_(source.text()), builder_(source, BlockKind::Grammar, 1) {}

  Block read() {
    while (scanner_.take(*kSpace) && !scanner_.done()) {
      if (const auto comment = takeComment()) {
        builder_.comment(*comment);
      } else if (scanner_.take('#')) {
        builder_.comment(scanner_.takeRestOfLine());
      } else {
        source_.attempt([&] { readRule(); });
        scanner_.take(*(kInLine - "(*"));
      }
    }
    for (const Variable& variable : variables_) source_.attempt([&] { checkComponent(variable); });
    return builder_.finish("G", start());
  }

 private:
  // Comments nest, and may run over lines.
  std::optional<std::string_view> takeComment() {
    const std::optional<std::string_view> open = scanner_.next("(*");
    if (!open) return std::nullopt;
    const char* const from = scanner_.position();
    for (std::size_t depth = 1; depth > 0;) {
      scanner_.take(*(kAny - "(*" - "*)"));
      if (scanner_.done()) source_.fail(*open, "This comment is never closed with “*)”.");
      const std::string_view mark = *scanner_.take(kAny >> kAny);
      depth = mark == "(*" ? depth + 1 : depth - 1;
      source_.limitNesting(depth, mark, "comment");
    }
    const std::string_view comment = scanner_.since(from);
    return comment.substr(0, comment.size() - 2);
  }

  double readWeight() {
    // A number straight before the arrow is a name.
    if (!scanner_.sees(kNumber >> ((*kBlank >> '/') | (+kBlank >> !kArrow >> kVisible)))) return 1;
    const char* const from = scanner_.position();
    double weight = numberIn(*scanner_.take(kNumber)).value_or(-1);
    if (scanner_.next('/')) weight /= numberIn(scanner_.next(kNumber).value_or("")).value_or(0);
    if (!std::isfinite(weight) || weight < 0) {
      source_.fail(scanner_.since(from), "A weight is a fraction such as 1 / 3, or a decimal, and is not negative.");
    }
    return weight;
  }

  void readRule() {
    const char* const from = scanner_.position();
    Rule rule{.weight = readWeight()};
    const std::optional<std::string_view> head = scanner_.next(kName);
    if (!head || !scanner_.next(kArrow)) {
      source_.fail(head.value_or(scanner_.culprit()), "A rule starts with a nonterminal and the arrow -->.");
    }
    rule.head = builder_.nonterminal(*head);
    if (const auto word = scanner_.next(kWord)) {
      readWord(inner(*word), rule);
    } else {
      if (scanner_.sees(kDoubleQuote)) source_.fail(scanner_.culprit(), "A word stands alone, between double quotes.");
      while (const auto child = scanner_.next(kName)) rule.children.push_back(builder_.nonterminal(*child));
      readComponents(rule);
    }
    const std::string_view written = trimmed(scanner_.since(from));
    if (rule.components.empty()) {
      source_.fail(written, "This rule needs a word in quotes, or brackets like [0,0;1,0] after its children.");
    }
    if (!scanner_.sees(kEndOfRule)) source_.fail(scanner_.culprit(), "Only a comment may follow the brackets.");
    setFanout(rule, *head);
    while (const auto comment = takeComment()) appendComment(rule.comment, *comment);
    if (!scanner_.sees(kEndOfRule)) source_.fail(scanner_.culprit(), "Each rule takes a line of its own.");
    builder_.add(std::move(rule), written);
  }

  void readWord(std::string_view word, Rule& rule) {
    if (Scanner(word).sees(+(kAny - kDoubleQuote) >> kDoubleQuote >> +kBlank >> kDoubleQuote)) {
      source_.fail(word, "A rule has one word in quotes. Give each word a nonterminal of its own.");
    }
    builder_.appendWords(word, rule.components.emplace_back());
    if (rule.components[0].size() > 1) source_.notice(word, "A quoted text with spaces is read as several words.");
  }

  void readComponents(Rule& rule) {
    std::vector<std::vector<bool>> used(rule.children.size());
    while (scanner_.next('[')) {
      Component& component = rule.components.emplace_back();
      if (scanner_.next(-(x3::lit("Epsilon") | "ε") >> ']')) continue;
      do {
        const std::optional<std::string_view> pair = scanner_.next(kPair);
        if (!pair) source_.fail(scanner_.culprit(), "A bracket holds pairs child,component, as in [0,0;1,0].");
        const auto [child, index] = component.emplace_back(variableOf(*pair, rule));
        if (index >= used[child].size()) used[child].resize(index + 1);
        if (used[child][index]) {
          source_.fail(*pair, "The component " + std::string(*pair) + " is used twice. Copying rules cannot be kept.");
        }
        used[child][index] = true;
      } while (scanner_.next(';'));
      if (!scanner_.next(']')) source_.fail(scanner_.culprit(), "A “;” or a “]” belongs here.");
    }
  }

  Piece variableOf(std::string_view pair, const Rule& rule) {
    const double child = *numberIn(trimmed(pair.substr(0, pair.find(','))));
    const double component = *numberIn(trimmed(pair.substr(pair.find(',') + 1)));
    if (child >= static_cast<double>(rule.children.size()) || component >= kMostComponents) {
      source_.fail(pair, shown(pair) + " names nothing in this rule. Children and components are counted from 0.");
    }
    const Piece piece = Piece::variable(static_cast<std::uint32_t>(child), static_cast<std::uint32_t>(component));
    variables_.push_back({pair, rule.children[piece.child], piece.index});
    return piece;
  }

  void setFanout(const Rule& rule, std::string_view head) {
    const auto [earlier, first] = heads_.try_emplace(rule.head, head);
    if (heads_.size() == 1) firstHead_ = rule.head;
    std::uint32_t& fanout = builder_[rule.head].fanout[kInputTape];
    if (first) fanout = sizeOf(rule.components);
    if (fanout == rule.components.size()) return;
    source_.fail(head, shown(head) + " has " + counted(rule.components.size(), "component") + " here, but " +
                           std::to_string(fanout) + " on line " + std::to_string(source_.spanOf(earlier->second).line) +
                           ".");
  }

  // A nonterminal with no rule has as many components as are asked of it.
  void checkComponent(const Variable& variable) {
    Nonterminal& child = builder_[variable.child];
    std::uint32_t& fanout = child.fanout[kInputTape];
    if (!heads_.contains(variable.child)) fanout = std::max(fanout, variable.component + 1);
    if (variable.component < fanout) return;
    source_.fail(variable.text, shown(variable.text) + " names nothing: " + shown(child.name) + " has " +
                                    counted(fanout, "component") + ", counted from 0.");
  }

  NonterminalId start() {
    if (heads_.empty()) return source_.errors().empty() ? kNone : builder_.nonterminal("S");
    NonterminalId id = builder_.find("S");
    if (!heads_.contains(id)) {
      id = firstHead_;
      source_.notice(heads_[id], "There is no rule for S, so the start is the first rule's " + shown(heads_[id]) + ".");
    }
    if (builder_[id].fanout[kInputTape] != 1 && source_.errors().empty()) {
      source_.fail(heads_[id], "The start, " + shown(heads_[id]) + ", must have one component.");
    }
    return id;
  }

  Source& source_;
  Scanner scanner_;
  Builder builder_;
  std::map<NonterminalId, std::string_view> heads_;  // where each first has a rule
  NonterminalId firstHead_ = kNone;
  std::vector<Variable> variables_;
};

}  // namespace

bool isAlbroRule(std::string_view line) {
  if (!contains(line, "[") && !contains(line, "/")) return false;
  Scanner scanner(line);
  scanner.take(*(kAny - kArrow));
  const std::optional<std::string_view> arrow = scanner.take(kArrow);
  if (!arrow) return false;
  // With a weight before it, even a word is no rule of the notation.
  if (Scanner(line).sees(+kDigit >> *kBlank >> '/' >> *kBlank >> +kDigit >> +kBlank >> kName)) return true;
  scanner.take(*(kAny - '[' - '#' - kDoubleQuote - '\''));
  const std::optional<std::string_view> brackets = scanner.take(kBracket % *kBlank);
  if (!brackets || !contains(*brackets, ",") || !scanner.sees(kEndOfRule)) return false;
  // After the notation's own arrows, a lone [0,5] is more likely a weight with a decimal comma.
  const bool lone = std::count(brackets->begin(), brackets->end(), ',') == 1;
  return !lone || *brackets == "[0,0]" || *arrow == "-->";
}

std::vector<Block> readAlbro(Source& source) { return alone(AlbroReader(source).read()); }

}  // namespace zipwood::formats

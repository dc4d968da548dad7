// MCFG rules as courses write them: the notation's tuple rules, with the symbols of a head run together, as in
// S(vuw) -> Aux(u) Swh(v, w). The notation's own parser finds the heads, and only the spaces are put in.
#include <algorithm>
#include <list>
#include <map>
#include <set>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "formats/readers.hpp"
#include "notation/reporter.hpp"
#include "notation/spelling.hpp"
#include "notation/syntax.hpp"

namespace zipwood::formats {
namespace {

using notation::Kind;
using notation::Symbol;
using Texts = std::vector<std::string>;

struct ParsedLine {
  explicit ParsedLine(std::string_view text) : line{text} {
    notation::lexLine(line, BlockKind::Grammar);
    if (line.lexemes.size() == 1 || parseRuleLine(line, BlockKind::Grammar, statement)) return;
    for (const notation::Symbols& argument : statement.head.inputs) {
      std::copy_if(argument.begin(), argument.end(), std::back_inserter(symbols),
                   [](Symbol symbol) { return symbol->kind == Kind::Bare; });
    }
    for (const notation::Alternative& alternative : statement.alternatives) {
      for (const notation::Term& child : alternative.terms) {
        for (Symbol variable : child.arguments) variables.insert(variable->text);
      }
    }
  }

  [[nodiscard]] bool isRunOfVariables(const std::string& text) const {
    const Texts letters = splitIntoCharacters(text);
    return !variables.contains(text) &&
           std::all_of(letters.begin(), letters.end(), [&](const std::string& c) { return variables.contains(c); });
  }

  notation::Line line;
  notation::Statement statement;
  notation::Symbols symbols;  // the bare ones of a tuple head
  std::set<std::string, std::less<>> variables;
};

class Respacer {
 public:
  explicit Respacer(Source& source) : source_(source) {
    for (const std::string_view line : source.lines()) splitAroundVariables(lines_.emplace_back(line));
  }

  Notation write() {
    if (const std::string_view line = misplacedStart(); !line.empty()) {
      source_.notice(line, "The start is S, though its rules do not come first.");
      append("start S\n", line.substr(0, 0));
    }
    for (const ParsedLine& parsed : lines_) {
      spellOutWords(parsed);
      writeLine(parsed.line);
    }
    return std::move(notation_);
  }

 private:
  // A variable that stands alone somewhere is not looked for in the words: NP(you u) -> N(u).
  void splitAroundVariables(const ParsedLine& parsed) {
    std::set<std::string, std::less<>> unused = parsed.variables;
    const auto split = [&](Symbol symbol, Texts parts) {
      for (const std::string& part : parts) unused.erase(part);
      if (parts.size() > 1) parts_[symbol] = std::move(parts);
    };
    for (Symbol symbol : parsed.symbols) {
      if (parsed.isRunOfVariables(symbol->text)) split(symbol, splitIntoCharacters(symbol->text));
      unused.erase(symbol->text);
    }
    for (Symbol symbol : parsed.symbols) {
      if (parts_.contains(symbol) || parsed.variables.contains(symbol->text)) continue;
      Texts parts;
      for (const std::string& part :
           notation::splitAroundNames(symbol->text, [&](std::string_view text) { return unused.contains(text); })) {
        const bool variable = unused.contains(part);
        const Texts symbols = variable ? Texts{part} : splitIntoCharacters(part);
        parts.insert(parts.end(), symbols.begin(), symbols.end());
        if (variable) continue;
        for (const std::string& letter : symbols) letters_.intern(letter);
        source_.notice(trimmed(parsed.line.text), "Letters that are written against a variable are one word each.");
      }
      split(symbol, std::move(parts));
    }
  }

  // Beside A(axb) -> A(x), the rule A(ab) has two words.
  void spellOutWords(const ParsedLine& parsed) {
    for (Symbol symbol : parsed.symbols) {
      const Texts letters = splitIntoCharacters(symbol->text);
      if (std::all_of(letters.begin(), letters.end(),
                      [&](const std::string& c) { return letters_.find(c) != kNone; })) {
        parts_.try_emplace(symbol, letters);
      }
    }
  }

  // The first rule's line, if its head is below an S that comes later.
  [[nodiscard]] std::string_view misplacedStart() const {
    const ParsedLine* first = nullptr;
    bool hasS = false;
    bool below = false;
    for (const ParsedLine& parsed : lines_) {
      const notation::Head& head = parsed.statement.head;
      const std::string& word = parsed.line.lexemes[0].text;
      if (!head.complete && (word == "start" || word.starts_with('%'))) return {};
      if (!head.complete) continue;
      if (first == nullptr) first = &parsed;
      const std::string& name = first->statement.head.name->text;
      hasS = hasS || (word == "S" && name != "S" && head.inputs.size() < 2);
      const auto mentions = [&](const notation::Lexeme& lexeme) { return lexeme.text == name; };
      below = below || (word != name && std::any_of(parsed.line.lexemes.begin(), parsed.line.lexemes.end(), mentions));
    }
    return hasS && below ? trimmed(first->line.text) : std::string_view();
  }

  void append(std::string_view text, std::string_view original) {
    notation::extendOver(written_, text);
    notation_.text += text;
    notation_.passages.push_back({written_.to, source_.spanOf(original)});
  }

  void writeLine(const notation::Line& line) {
    std::size_t offset = 0;
    std::uint32_t units = 0;
    const auto takeUpTo = [&](std::uint32_t to) {
      const std::size_t from = offset;
      while (units < to) units += nextCodePoint(line.text, offset) > 0xFFFF ? 2 : 1;
      return line.text.substr(from, offset - from);
    };
    for (const notation::Lexeme& lexeme : line.lexemes) {
      spend();
      if (const std::string_view gap = takeUpTo(lexeme.span.from); !gap.empty()) append(gap, gap);
      const std::string_view text = takeUpTo(lexeme.span.to);
      const auto parts = parts_.find(&lexeme);
      append(parts == parts_.end() ? text : joined(parts->second, " "), text);
    }
    const std::string_view rest = line.text.substr(offset);
    append(std::string(rest) + '\n', rest);
  }

  Source& source_;
  std::list<ParsedLine> lines_;
  std::map<const notation::Lexeme*, Texts> parts_;
  SymbolTable letters_;  // the words that were written against variables
  Notation notation_;
  Span written_;
};

}  // namespace

bool isPredicateRule(std::string_view line) {
  if (!contains(line, "(")) return false;
  const ParsedLine parsed(line);
  return std::any_of(parsed.symbols.begin(), parsed.symbols.end(),
                     [&](Symbol symbol) { return parsed.isRunOfVariables(symbol->text); });
}

Notation respacePredicates(Source& source) { return Respacer(source).write(); }

}  // namespace zipwood::formats

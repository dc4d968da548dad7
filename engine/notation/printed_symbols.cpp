#include "notation/printed_symbols.hpp"

#include <cmath>
#include <map>
#include <set>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/lexer.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

std::string_view standIn(std::string_view mark) {
  if (mark == "(" || mark == "[" || mark == "{" || mark == "<") return "⟨";
  if (mark == ")" || mark == "]" || mark == "}" || mark == ">") return "⟩";
  if (mark == "->" || mark == "-->" || mark == "→" || mark == "::=") return "⇒";
  if (mark == "|" || mark == ";") return "¦";
  if (mark == "#") return "♯";
  if (mark == "/") return "∕";
  if (mark == ":=") return "≔";
  if (mark == ":") return "∶";
  return mark == "," ? "·" : "‥";
}

}  // namespace

std::string safeName(std::string_view name, BlockKind block) {
  const std::string text = normalized(name);
  std::string safe;
  bool afterMark = true;
  bool spaced = false;
  for (std::size_t offset = 0; offset < text.size();) {
    spend();
    const std::string_view rest = std::string_view(text).substr(offset);
    const std::size_t mark = reservedPrefix(rest, block);
    std::size_t length = mark;
    if (mark > 0) {
      safe += standIn(rest.substr(0, mark));
    } else if (isSpace(nextCodePoint(rest, length))) {
      offset += length;
      spaced = true;
      continue;
    } else {
      if (spaced && !afterMark) safe += '_';
      safe += rest.substr(0, length);
    }
    offset += length;
    afterMark = mark > 0;
    spaced = false;
  }
  // What is left is empty, spells ε, or starts with a quote.
  if (!isBareSymbol(safe, block)) safe = isBareSymbol(safe + '\'', block) ? safe + '\'' : '_' + safe;
  return safe;
}

SymbolTable safeNames(const std::vector<std::string>& names, BlockKind block) {
  std::vector<std::string> safe;
  std::set<std::string_view> unchanged;
  for (const std::string& name : names) {
    safe.push_back(safeName(name, block));
    if (safe.back() == name) unchanged.insert(name);
  }
  SymbolTable table;
  std::map<std::string, std::uint32_t> clashes;
  for (std::size_t id = 0; id < names.size(); ++id) {
    std::string name = safe[id];
    while (table.find(name) != kNone || (name != names[id] && unchanged.contains(name))) {
      spend();
      name = safe[id] + '_' + std::to_string(++clashes[safe[id]] + 1);
    }
    table.intern(name);
  }
  return table;
}

std::string wordText(const std::string& word, BlockKind block, const SymbolTable& names) {
  spend();
  const bool suspect = !lookalikeIn(word).empty() || mimicsEmpty(word);
  return !suspect && isBareSymbol(word, block) && names.find(word) == kNone ? word : quotedText(word);
}

VariableStems::VariableStems(const SymbolTable& words) {
  std::set<std::string_view> taken;
  for (const std::string& word : words.texts()) {
    if (stemOf(word) != word) taken.insert(stemOf(word));
  }
  constexpr std::array<std::string_view, 2> kLetters{"xus", "yvt"};
  for (std::size_t tape = 0; tape < stems_.size(); ++tape) {
    for (const char letter : kLetters[tape]) {
      stems_[tape] = letter;
      if (!taken.contains(stems_[tape])) break;
    }
    while (taken.contains(stems_[tape])) stems_[tape] += '_';
  }
}

std::vector<std::vector<std::string>> VariableStems::variablesOf(const Grammar& grammar, const Rule& rule) const {
  std::array<std::uint32_t, 2> count{};
  std::vector<std::vector<std::string>> variables;
  for (const NonterminalId id : rule.children) {
    const Nonterminal& child = grammar.nonterminals[id];
    spend(child.components());
    std::vector<std::string>& bound = variables.emplace_back();
    for (std::uint32_t component = 0; component < child.components(); ++component) {
      const std::uint32_t tape = child.tapeOf(component);
      bound.push_back(stems_[tape] + std::to_string(++count[tape]));
    }
  }
  return variables;
}

std::string weightSuffix(double weight) { return weight == 1 ? "" : " [" + numberText(std::fabs(weight)) + ']'; }

std::string sequenceText(const std::vector<std::string>& symbols) {
  return symbols.empty() ? "ε" : joined(symbols, " ");
}

}  // namespace zipwood::notation

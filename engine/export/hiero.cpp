// A synchronous CFG as Hiero, cdec and Joshua read it. Readers start from GOAL or from S.
#include <algorithm>
#include <cmath>

#include "classify/properties.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"
#include "export/names.hpp"
#include "export/writers.hpp"

namespace zipwood::exporting {
namespace {

// [1] would be an index.
bool allows(char32_t c, bool first) {
  if (c == '[' || c == ']' || c == ',' || c == '|' || c < ' ' || isSpace(c)) return false;
  return !first || !isAsciiDigit(c);
}

std::string_view objection(std::string_view word) {
  if (word.size() > 2 && word.front() == '[' && word.back() == ']') return "which the format takes for a nonterminal";
  if (word.find("|||") != word.npos) return "and the format divides a rule at |||";
  if (word == "<eps>") return "which the format takes for the empty string";
  return hasSpace(word) ? "and the format has no spaces in words" : "";
}

std::string_view startName(const Grammar& grammar) {
  const std::string& own = grammar.nonterminals[grammar.start].name;
  if (own == "S" || own == "GOAL") return own;
  const auto isS = [](const Nonterminal& nonterminal) { return nonterminal.name == "S"; };
  return std::any_of(grammar.nonterminals.begin(), grammar.nonterminals.end(), isS) ? "GOAL" : "S";
}

// Decoders take no infinity, and a weight of 0 must still lose to every other.
std::string costText(double weight) { return weight == 0 ? "1000" : numberText(0 - std::log(weight)); }

}  // namespace

Exported writeHiero(const Grammar& grammar) {
  if (grammar.tapes == 1) throw InputError("It has one tape, and the format needs an input and an output.");
  requireFanoutOne(grammar);
  requireWords(grammar, objection);
  Exported result;
  const std::vector<std::string> names = namesWithin({allows, startName(grammar), "GOAL"}, grammar);
  noteRenamings(grammar, names, result.notes);
  if (isWeighted(grammar)) {
    result.notes.emplace_back("A weight w is written as the feature −ln w. Features are not read back as weights.");
  }
  for (const Rule* rule : rulesFromStart(grammar)) {
    result.text += '[' + names[rule->head] + "] |||";
    // Children are numbered in the order of the input.
    std::vector<std::uint32_t> numbers(rule->children.size());
    std::uint32_t numbered = 0;
    for (const Component& side : rule->components) {
      spend(side.size() + 4);
      for (const Piece piece : side) {
        if (piece.isWord()) {
          result.text += ' ' + grammar.words[piece.index];
          continue;
        }
        if (numbers[piece.child] == 0) numbers[piece.child] = ++numbered;
        result.text += " [" + names[rule->children[piece.child]] + ',' + std::to_string(numbers[piece.child]) + ']';
      }
      result.text += side.empty() ? "  |||" : " |||";
    }
    result.text += ' ' + costText(rule->weight) + '\n';
  }
  return result;
}

}  // namespace zipwood::exporting

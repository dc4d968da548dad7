// For NLTK's CFG.fromstring or, with weights, PCFG.fromstring. Its quoted words have no escapes, its probabilities
// have no exponent, and those of a nonterminal must sum to 1.
#include <algorithm>
#include <array>
#include <cmath>

#include "classify/properties.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"
#include "export/decimal.hpp"
#include "export/names.hpp"
#include "export/writers.hpp"

namespace zipwood::exporting {
namespace {

// NLTK allows 0.01. This stays clear of its rounding.
constexpr double kSumTolerance = 0.0099;

// Blocks of Latin, Greek, Cyrillic, Hebrew, Arabic, kana, Han and Hangul in which all is a letter to Python's \w.
constexpr std::array<std::array<char32_t, 2>, 14> kLetters{{{0xC0, 0xD6},
                                                            {0xD8, 0xF6},
                                                            {0xF8, 0x2AF},
                                                            {0x391, 0x3A1},
                                                            {0x3A3, 0x3F5},
                                                            {0x400, 0x481},
                                                            {0x48A, 0x52F},
                                                            {0x5D0, 0x5EA},
                                                            {0x620, 0x64A},
                                                            {0x1E00, 0x1EFF},
                                                            {0x3041, 0x3096},
                                                            {0x30A1, 0x30FA},
                                                            {0x4E00, 0x9FA5},
                                                            {0xAC00, 0xD7A3}}};

bool allows(char32_t c, bool first) {
  if (isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '/') return true;
  if (c == '^' || c == '<' || c == '>' || c == '-') return !first;
  return std::any_of(kLetters.begin(), kLetters.end(), [c](auto range) { return range[0] <= c && c <= range[1]; });
}

std::string_view objection(std::string_view word) {
  const bool both = word.find('"') != word.npos && word.find('\'') != word.npos;
  return both ? "and the format cannot quote both kinds of quotation mark in one word" : "";
}

std::string quoted(const std::string& word) {
  const char mark = word.find('\'') == std::string::npos ? '\'' : '"';
  return mark + word + mark;
}

// Gives what a nonterminal's weights lack of 1 to a rule that derives nothing, so that every string keeps its weight.
// Gives false if some sum is above 1.
bool makeProper(Grammar& grammar, std::vector<std::string>& notes) {
  std::vector<double> sums(grammar.nonterminals.size(), -1);
  for (const Rule& rule : grammar.rules) {
    sums[rule.head] = std::max(sums[rule.head], 0.0) + rule.weight;
    if (rule.weight <= 1 && sums[rule.head] <= 1 + kSumTolerance) continue;
    notes.push_back("The weights are left out: NLTK takes only probabilities, and the weights of " +
                    grammar.nonterminals[rule.head].name + " sum to more than 1.");
    return false;
  }
  const NonterminalId sink = sizeOf(sums);
  const std::size_t written = grammar.rules.size();
  const std::vector<Component> onlyChild{{Piece::variable(0, 0)}};
  std::vector<std::string> names;
  for (NonterminalId id = 0; id < sink; ++id) {
    names.push_back(grammar.nonterminals[id].name);
    if (sums[id] < 0 || sums[id] >= 1 - kSumTolerance) continue;
    constexpr double kMillionths = 1e6;
    grammar.rules.push_back({id, {sink}, onlyChild, std::round((1 - sums[id]) * kMillionths) / kMillionths});
  }
  if (grammar.rules.size() == written) return true;
  grammar.nonterminals.push_back({primedUntilNew("Nothing", names)});
  grammar.rules.push_back({sink, {sink}, onlyChild});
  notes.push_back("NLTK wants each nonterminal's weights to sum to 1, so what they lack goes to " +
                  grammar.nonterminals[sink].name + ", which derives no string.");
  return true;
}

}  // namespace

Exported writeNltk(const Grammar& source) {
  requireOneTape(source);
  requireFanoutOne(source);
  requireWords(source, objection);
  Exported result{"# NLTK grammar\n"};
  Grammar grammar = source;
  const bool weighted = isWeighted(grammar) && makeProper(grammar, result.notes);
  const std::vector<std::string> names = namesWithin({allows}, grammar);
  noteRenamings(grammar, names, result.notes);
  for (const Rule* rule : rulesFromStart(grammar)) {
    spend(rule->components[0].size() + 4);
    result.text += names[rule->head] + " ->";
    for (const Piece piece : rule->components[0]) {
      result.text += ' ' + (piece.isWord() ? quoted(grammar.words[piece.index]) : names[rule->children[piece.child]]);
    }
    if (weighted) result.text += " [" + decimalText(rule->weight) + ']';
    result.text += '\n';
  }
  return result;
}

}  // namespace zipwood::exporting

// A weighted multiple context-free grammar on one or two tapes: the type behind every block that reads strings.
//
// The textbook rule  A(a x, y b; z) -> B(x, y; z)  has head A, children {B} and three components, each a sequence of
// words and variables. A variable is not named: it is (which child, which of that child's components). Components are
// numbered across both tapes, those of the input first. A plain rule  A -> a B c  is  A(a x c) -> B(x).
//
// A zipper or an FST is a linear grammar whose nonterminals are its states. The transition  q -> r : a/x .. b/y  is the
// rule  q(a u b; x v y) -> r(u; v),  and a final state q has the rule  q(ε; ε) -> ε.
#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <string>
#include <vector>

#include "core/ids.hpp"
#include "core/span.hpp"
#include "core/symbols.hpp"

namespace zipwood {

inline constexpr std::uint32_t kInputTape = 0;
inline constexpr std::uint32_t kOutputTape = 1;

// A word or a variable.
struct Piece {
  std::uint32_t child = kNone;  // kNone for a word
  std::uint32_t index = 0;      // the WordId, or the child's component

  static Piece word(WordId id) { return {kNone, id}; }
  static Piece variable(std::uint32_t child, std::uint32_t component) { return {child, component}; }

  [[nodiscard]] bool isWord() const { return child == kNone; }

  friend bool operator==(Piece, Piece) = default;
  friend bool operator<(Piece a, Piece b) { return a.child != b.child ? a.child < b.child : a.index < b.index; }
  friend std::size_t hash_value(Piece piece) { return piece.index * std::size_t{0x9E3779B1} + piece.child; }
};

using Component = std::vector<Piece>;

struct Nonterminal {
  std::string name;
  std::array<std::uint32_t, 2> fanout{1, 0};  // components on each tape; at least 1 on each tape that the grammar has

  [[nodiscard]] std::uint32_t components() const { return fanout[0] + fanout[1]; }
  [[nodiscard]] std::uint32_t firstComponent(std::uint32_t tape) const { return tape == kInputTape ? 0 : fanout[0]; }
  [[nodiscard]] std::uint32_t tapeOf(std::uint32_t component) const {
    return component < fanout[0] ? kInputTape : kOutputTape;
  }
};

struct Rule {
  NonterminalId head = 0;
  std::vector<NonterminalId> children;
  std::vector<Component> components;  // as many as the head has; a variable occurs at most once, on its own tape
  double weight = 1;                  // finite and not negative
  Span span;                          // the alternative as written
  std::string comment;                // printed beside the rule; constructions say here where it came from
};

struct Grammar {
  std::uint32_t tapes = 1;
  SymbolTable words;                      // of both tapes
  std::vector<Nonterminal> nonterminals;  // never empty; names are distinct
  std::vector<Rule> rules;                // no two are equal in head, children and components
  NonterminalId start = 0;                // has one component on each tape
};

// Puts a child at the end of every tape of a rule. Both have one component a tape.
void appendChild(Rule& rule, NonterminalId child);

// The ids of each nonterminal's rules, in order.
std::vector<std::vector<RuleId>> rulesByHead(const Grammar& grammar);

// Which nonterminals have a derivation.
std::vector<bool> productiveNonterminals(const Grammar& grammar);

// Which nonterminals occur in a derivation of the start symbol.
std::vector<bool> usefulNonterminals(const Grammar& grammar);

// The distinct words that rules put on a tape, in order of first appearance.
std::vector<WordId> wordsOnTape(const Grammar& grammar, std::uint32_t tape);

// At most one child a rule, one component a tape, and no variable deleted: a linear grammar or an LTG.
bool isLinear(const Grammar& grammar);

// Whether each output word has an origin: there are two tapes, and each rule has one input word or no words at all.
bool hasOrigins(const Grammar& grammar);

}  // namespace zipwood

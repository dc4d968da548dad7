// The shape of a rule: a head, and alternatives. What its symbols mean is settled later, once the whole block is known.
#pragma once

#include <optional>
#include <vector>

#include "notation/lexer.hpp"

namespace zipwood::notation {

// A child A(x, y; z), an element mod(2,7), or a word with its position, saw@E.
struct Term {
  Symbol name = nullptr;
  Symbols arguments;
  Symbols outputs;         // after the semicolon
  Symbol close = nullptr;  // null without brackets
};

// a/x or (a b)/(x y). With no slash, `input` is one symbol or one ITG bracket.
struct Pair {
  Symbols input;
  Symbol slash = nullptr;
  Symbols output;
};

// r := r a
struct Update {
  Symbol target = nullptr;
  Symbols contents;
};

// What stands before the first alternative.
struct Head {
  Symbol name = nullptr;  // the nonterminal, or the source state
  Symbol open = nullptr;  // of a tuple head, with `inputs`, `outputs` and `close`
  std::vector<Symbols> inputs;
  std::vector<Symbols> outputs;
  Symbol close = nullptr;
  Symbols arguments;          // of an analysis rule
  Symbol target = nullptr;    // the state that a transition leads to
  std::vector<Term> pattern;  // the left side of a transfer rule
  bool complete = false;
};

// Each kind of rule fills in the members that it has.
struct Alternative {
  Symbols symbols;          // of a plain grammar rule; the words that an sst transition reads
  std::vector<Term> terms;  // of a tuple, packed, transfer or analysis rule
  std::vector<Pair> pairs;  // of a plain transduction rule; what a transition reads at the left end
  Symbol dots = nullptr;
  std::vector<Pair> rightPairs;
  Symbol binder = nullptr;  // the c of `c in (a b)`
  std::vector<Update> updates;
  std::vector<Term> elements;  // in the braces of an analysis rule
  Symbol closeBrace = nullptr;
  Symbol weight = nullptr;

  Symbol begin = nullptr;  // its lexemes; the one before `begin` is always on the line too
  Symbol end = nullptr;
  const Line* line = nullptr;
};

// A rule with its continuation lines.
struct Statement {
  Head head;
  std::vector<Alternative> alternatives;
  std::vector<Line*> lines;
};

enum class Expected {
  Head,
  Arrow,
  CloseHead,
  ChildArguments,
  Variable,
  CloseChild,
  OneSide,
  TwoSides,
  Slash,
  Output,
  CloseGroup,
  State,
  Colon,
  Word,
  Assign,
  CloseBrace,
  Element,
  Argument,
  CloseElement,
  Position,
  EndOfAlternative,
};

struct Mismatch {
  Expected expected = Expected::Head;
  Symbol found = nullptr;
};

// Adds a line to a statement: its first, or one that starts with a bar. A line that does not fit adds no alternatives.
std::optional<Mismatch> parseRuleLine(Line& line, BlockKind block, Statement& statement);

}  // namespace zipwood::notation

// Packed sets of graphs, and the rules that transfer them (Dymetman and Tendeau 2000).
#pragma once

#include <string>
#include <vector>

#include "core/grammar.hpp"

namespace zipwood {

// A node light(2), an edge mod(2,7), or an opaque light2.
struct Element {
  std::string label;
  std::vector<std::string> arguments;
};

// "mod(2,7)". A part that holds a bracket, a comma or a double quote is quoted, so distinct elements read differently.
std::string elementText(const Element& element);

// An acyclic context-free grammar whose words are elements, in no particular order.
struct Packed {
  Grammar grammar;                // one tape, fanout 1, nothing deleted; a word's text is its elementText
  std::vector<Element> elements;  // by WordId
  bool repeats = false;           // whether a reading may hold an element twice, as only a target may

  WordId intern(const Element& element);
};

struct ElementPattern {
  struct Argument {
    std::string text;
    bool isVariable = false;
  };

  std::string label;
  std::vector<Argument> arguments;
};

struct TransferRule {
  std::vector<ElementPattern> left;  // never empty
  std::vector<ElementPattern> right;
  bool keeps = false;  // one label of a `keep` line: `left` is that label alone, to be copied at any arity
  double weight = 1;
  Span span;
};

struct TransferRules {
  std::vector<TransferRule> rules;
};

}  // namespace zipwood

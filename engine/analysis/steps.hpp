// An analysis block made ready to run: each rule as steps of at most two children, with numbers for its variables.
//
// A longer rule is split from the left. Each element goes to the first step that has all its variables, and a step
// passes up only those that are still needed, so a long ambiguous rule costs no more than it would as short ones.
#pragma once

#include <memory>
#include <vector>

#include "core/analysis.hpp"

namespace zipwood::analysis {

// An index into a step's values: the positions that its items give, in order. A word gives its own, and a child those
// that it passes up.
using Slot = std::uint32_t;

struct Template {
  struct Argument {
    Slot slot = kNone;
    std::uint32_t constant = kNone;  // if there is no slot: one of the `texts`
  };

  std::uint32_t label = 0;  // one of the `texts`
  std::vector<Argument> arguments;
};

struct Step {
  RuleId written = 0;
  std::vector<Slot> passes;
  std::vector<Template> elements;
};

struct Steps {
  std::shared_ptr<const Grammar> grammar;  // written nonterminals keep their ids, and one follows for each first part
  std::vector<Step> steps;                 // by its rules
  SymbolTable texts;
};

Steps stepsOf(const Analysis& analysis);

}  // namespace zipwood::analysis

// Every component of every rule, laid end to end, so that one number says which rule is being read and how far.
#pragma once

#include <vector>

#include "forest/binary_grammar.hpp"
#include "parse/lookahead.hpp"

namespace zipwood {

using Dot = std::uint32_t;

class DottedRules {
 public:
  // What follows a dot.
  struct Next {
    enum class Kind : std::uint8_t { Word, Variable, End };

    Kind kind = Kind::End;
    std::uint8_t child = 0;   // of a variable
    bool isTail = false;      // a variable that ends the rule, where the head and the child have one component each
    std::uint32_t index = 0;  // the word, the child's component, or at the end the rule
    Slot slot = 0;            // the variable's, or at the end the head's
  };

  DottedRules(const BinaryGrammar& grammar, const Lookahead& lookahead);

  // `component` is numbered as in BinaryGrammar::Rule::firstComponent.
  [[nodiscard]] Dot startOf(std::uint32_t component) const { return starts_[component]; }
  [[nodiscard]] const Next& after(Dot dot) const { return nexts_[dot]; }
  [[nodiscard]] const Next& before(Dot dot) const { return nexts_[dot - 1]; }

 private:
  std::vector<Dot> starts_;
  std::vector<Next> nexts_;
};

}  // namespace zipwood

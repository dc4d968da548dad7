// Before a parse: which rules have a derivation that uses only words of the input. One word of lookahead says nothing
// about a component that may be empty, so a grammar with many of those would otherwise be predicted whole, in every
// combination, at every position.
#pragma once

#include "core/buckets.hpp"
#include "forest/binary_grammar.hpp"
#include "parse/tapes.hpp"

namespace zipwood {

class UsableRules {
 public:
  explicit UsableRules(const BinaryGrammar& grammar);

  // By rule. A word in a component that some rule above may delete need not be in the input.
  [[nodiscard]] std::vector<bool> on(const Tapes& tapes) const;

  [[nodiscard]] bool grammarDeletes() const { return deletes_; }

 private:
  struct Need {
    RuleId rule;
    std::uint32_t tape;
    WordId word;
  };

  const BinaryGrammar& grammar_;
  Buckets<RuleId> uses_;                   // by child
  std::vector<std::uint8_t> childCounts_;  // by rule
  std::vector<Need> needs_;
  bool deletes_ = false;
};

}  // namespace zipwood

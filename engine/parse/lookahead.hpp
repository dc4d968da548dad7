// What one word of lookahead allows: the textbook's FIRST and FOLLOW sets, for each component of each nonterminal.
//
// A grammar may have as many words as rules while an input has few, so the sets are turned inside out: for a word,
// which components can begin or end just before it. That is worked out when the word is first met. Components are
// judged one at a time, so the answers may allow too much but never too little.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/buckets.hpp"
#include "forest/binary_grammar.hpp"

namespace zipwood {

// One component of one nonterminal.
using Slot = std::uint32_t;

struct Outlook {
  struct Opening {
    Slot slot = 0;
    RuleId rule = 0;
  };

  std::vector<bool> opens;        // by slot: it can begin here
  std::vector<bool> closes;       // by slot: it can end here
  std::vector<Opening> openings;  // the rules by which slots can begin here, in order of slot and rule

  [[nodiscard]] std::span<const Opening> openingsOf(Slot slot) const;
};

class Lookahead {
 public:
  // Read backwards, "begin" and "before" mean "end" and "after".
  enum class Direction { Forwards, Backwards };

  Lookahead(const BinaryGrammar& grammar, Direction direction);

  [[nodiscard]] Slot slot(NonterminalId id, std::uint32_t component) const { return firstSlot_[id] + component; }
  [[nodiscard]] bool canBeEmpty(Slot slot) const { return nullable_[slot]; }

  // What these two return is valid until the next call of either.
  const Outlook& before(WordId word) { return outlookOf(word == kNone ? end_ + 1 : word); }
  const Outlook& atEnd() { return outlookOf(end_); }

  // Allows everything.
  [[nodiscard]] Outlook blind() const;

 private:
  // One component of one rule.
  struct Line {
    Slot slot = 0;
    RuleId rule = 0;
    std::span<const Piece> pieces;
  };

  struct Occurrence {
    std::uint32_t line = 0;
    std::uint32_t at = 0;
  };

  [[nodiscard]] Piece pieceAt(const Line& line, std::size_t at) const;
  [[nodiscard]] Slot slotOf(const Line& line, Piece variable) const;
  [[nodiscard]] std::uint32_t slotCount() const { return firstSlot_.back(); }
  void collectLines();
  void findNullable();
  const Outlook& outlookOf(WordId word) { return cache_[word] ? *cache_[word] : remember(word); }
  const Outlook& remember(WordId word);
  [[nodiscard]] Outlook compute(WordId word) const;
  void finish(Outlook& outlook, const std::vector<std::uint32_t>& openLines) const;

  const BinaryGrammar& grammar_;
  Direction direction_;
  WordId end_;  // stands for the end of a tape, and the next id for an unknown word
  std::vector<Slot> firstSlot_{0};
  std::vector<Line> lines_;  // in order of slot and rule
  Buckets<Occurrence> wordUses_;
  Buckets<Occurrence> slotUses_;
  Buckets<Slot> endsWith_;
  std::vector<bool> nullable_;
  std::vector<std::uint32_t> nullableLines_;
  std::vector<std::unique_ptr<Outlook>> cache_;
  std::size_t cachedBytes_ = 0;
};

}  // namespace zipwood

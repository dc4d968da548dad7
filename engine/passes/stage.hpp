// One of the grammars G₀ … G_N through which the paper's algorithm takes a source to its target. In between, a rule
// mixes source elements with what transfer rules have written.
#pragma once

#include <boost/range/irange.hpp>
#include <span>
#include <vector>

#include "forest/count.hpp"
#include "transfer/bags.hpp"
#include "transfer/ground.hpp"

namespace zipwood::passes {

using transfer::GroundId;
using transfer::GroundRule;
using AlternativeId = std::uint32_t;

struct Symbol {
  // `Fired` stands for a ground rule's right side and weight, which no later pass touches.
  enum class Kind : std::uint32_t { Element, Child, Fired };

  Kind kind : 2;
  std::uint32_t id : 30;  // a WordId of the source, a nonterminal of the stage, or a GroundId

  [[nodiscard]] bool isChild() const { return kind == Kind::Child; }
};

struct Alternative {
  RuleId origin = 0;        // the source rule that it descends from, whose weight it has
  std::uint32_t first = 0;  // of its symbols
  std::uint32_t end = 0;
};

// What the passes have made of one nonterminal of the source.
struct Variant {
  NonterminalId stem = 0;
  std::uint32_t pass = 0;    // that made it, counted from 1
  std::uint32_t serial = 0;  // from 1, if that pass left several variants of the stem
  AlternativeId first = 0;
  AlternativeId end = 0;

  [[nodiscard]] auto alternatives() const { return boost::irange(first, end); }
};

// Between passes, nonterminals are useful and in order from the bottom up. The start is the last, and the only one that
// may have no alternatives.
struct Stage {
  std::vector<Variant> nonterminals;
  std::vector<Alternative> alternatives;
  std::vector<Symbol> symbols;

  [[nodiscard]] std::span<const Symbol> symbolsOf(AlternativeId id) const {
    return {symbols.data() + alternatives[id].first, alternatives[id].end - alternatives[id].first};
  }

  // Makes an alternative of the symbols that were added since the last.
  AlternativeId endAlternative(RuleId origin) {
    alternatives.push_back({origin, alternatives.empty() ? 0 : alternatives.back().end, sizeOf(symbols)});
    return sizeOf(alternatives) - 1;
  }
};

Stage firstStage(const transfer::Bags& source);

// The number of rules plus the number of right-hand symbols.
std::size_t stageSize(const Stage& stage, const std::vector<GroundRule>& rules);

Count countDerivations(const Stage& stage);

}  // namespace zipwood::passes

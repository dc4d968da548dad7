// One pass of the paper's algorithm, which takes one source element a out of the grammar.
//
// The pass's group R holds the ground rules whose earliest left-side element is a. A new nonterminal (A)_op derives
// what the operator makes of the words of A, and has the rules op(α) for each rule A → α:
//
//   R      (1) hands R down to the child that holds all of R's left sides, or else
//          (2) splits into ā and each rule of R
//   ā      (3) hands ā down to the child that holds a; without one, keeps α unless a stands in it
//   λ → ρ  (4) hands the rule down to the child that holds all of λ, or else
//          (5) strikes λ from α, has each child strike its share, and writes ρ
#pragma once

#include <vector>

#include "passes/stage.hpp"

namespace zipwood::passes {

using OperatorId = std::uint32_t;

// The operators that every pass has.
inline constexpr OperatorId kGroup = 0;
inline constexpr OperatorId kWithout = 1;

struct Operator {
  enum class Kind : std::uint8_t { Group, Without, Rule };

  Kind kind = Kind::Group;
  transfer::ElementSet left;  // the source elements that it looks for
  GroundId rule = kNone;      // kNone for a child's share of a rule, which writes nothing
};

// The nonterminal (of)_op.
struct Request {
  NonterminalId of = 0;
  OperatorId op = 0;
  std::uint32_t requested = 0;  // how long the agenda had become once this was defined
};

// One operator applied to one rule.
struct Rewrite {
  NonterminalId head = 0;
  AlternativeId from = 0;
  OperatorId op = 0;       // after step (2), one of those that it split into
  std::uint32_t step = 0;  // (1), (3), (4) or (5); 0 if none applies
  AlternativeId result = kNone;
};

enum class Fate : std::uint8_t { Useful, Unproductive, Unreachable };

struct Pass {
  WordId element = 0;
  std::vector<GroundId> group;
  Stage stage;                      // the grammar before the pass, then one nonterminal for each request
  std::vector<Operator> operators;  // the group, ā, each rule of the group, and then the shares
  std::vector<Request> agenda;      // in the order of treatment; the first is the new start
  std::vector<Rewrite> rewrites;    // only when tracing
  std::vector<Fate> fates;          // by nonterminal, once reduced

  [[nodiscard]] NonterminalId firstNew() const { return sizeOf(stage.nonterminals) - sizeOf(agenda); }

  // How many items it keeps in memory.
  [[nodiscard]] std::size_t bulk() const {
    return stage.symbols.size() + stage.alternatives.size() + operators.size() + agenda.size() + rewrites.size();
  }
};

// Works off the agenda of a pass that has its element, group and stage. Gives up, with false, past `mostBulk`.
bool applyGroup(Pass& pass, const TransferRules& written, const std::vector<GroundRule>& rules, bool tracing,
                std::size_t mostBulk);

// Finds the useless nonterminals, numbers the new ones that stay, and gives the grammar after the pass.
Stage reduce(Pass& pass, std::uint32_t number);

// Whether all the rule's children have a derivation.
bool isProductive(const Pass& pass, AlternativeId alternative);

}  // namespace zipwood::passes

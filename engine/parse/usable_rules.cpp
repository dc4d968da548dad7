#include "parse/usable_rules.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood {
namespace {

using ComponentOf = std::pair<NonterminalId, std::uint32_t>;

// The components that some rule deletes, and those that they are made of.
HashSet<ComponentOf> deletableComponents(const BinaryGrammar& grammar) {
  HashSet<ComponentOf> deletable;
  std::vector<ComponentOf> open;
  const auto mark = [&](NonterminalId id, std::uint32_t component) {
    if (deletable.emplace(id, component).second) open.emplace_back(id, component);
  };
  std::vector<bool> used;
  for (RuleId id = 0; id < grammar.rules().size(); ++id) {
    const BinaryGrammar::Rule& rule = grammar.rules()[id];
    for (std::uint32_t child = 0; child < 2 && rule.children[child] != kNone; ++child) {
      used.assign(grammar.nonterminal(rule.children[child]).components(), false);
      for (std::uint32_t component = 0; component < grammar.nonterminal(rule.head).components(); ++component) {
        for (const Piece piece : grammar.component(id, component)) {
          if (piece.child == child) used[piece.index] = true;
        }
      }
      for (std::uint32_t component = 0; component < used.size(); ++component) {
        if (!used[component]) mark(rule.children[child], component);
      }
    }
  }
  if (open.empty()) return deletable;
  const Buckets<RuleId> byHead(grammar.nonterminalCount(), [&](auto add) {
    for (RuleId id = 0; id < grammar.rules().size(); ++id) add(grammar.rules()[id].head, id);
  });
  while (!open.empty()) {
    const auto [head, component] = open.back();
    open.pop_back();
    for (const RuleId id : byHead[head]) {
      spend();
      for (const Piece piece : grammar.component(id, component)) {
        if (!piece.isWord()) mark(grammar.rules()[id].children[piece.child], piece.index);
      }
    }
  }
  return deletable;
}

}  // namespace

UsableRules::UsableRules(const BinaryGrammar& grammar)
    : grammar_(grammar), uses_(grammar.nonterminalCount(), [&](auto add) {
        for (RuleId id = 0; id < grammar.rules().size(); ++id) {
          for (const NonterminalId child : grammar.rules()[id].children) {
            if (child != kNone) add(child, id);
          }
        }
      }) {
  const HashSet<ComponentOf> deletable = deletableComponents(grammar);
  deletes_ = !deletable.empty();
  for (RuleId id = 0; id < grammar.rules().size(); ++id) {
    const NonterminalId head = grammar.rules()[id].head;
    const auto [left, right] = grammar.rules()[id].children;
    childCounts_.push_back((left != kNone ? 1 : 0) + (right != kNone ? 1 : 0));
    for (std::uint32_t component = 0; component < grammar.nonterminal(head).components(); ++component) {
      if (deletes_ && deletable.contains({head, component})) continue;
      for (const Piece piece : grammar.component(id, component)) {
        if (piece.isWord()) needs_.push_back({id, grammar.nonterminal(head).tapeOf(component), piece.index});
      }
    }
  }
}

std::vector<bool> UsableRules::on(const Tapes& tapes) const {
  spend(grammar_.rules().size() + needs_.size());
  std::array<std::vector<bool>, 2> present;
  for (std::uint32_t tape = 0; tape < tapes.size(); ++tape) {
    present[tape].assign(grammar_.written().words.size(), !tapes[tape]);
    for (std::size_t i = 0; tapes[tape] && i < tapes[tape]->size(); ++i) {
      if (const WordId word = (*tapes[tape])[i]; word != kNone) present[tape][word] = true;
    }
  }
  constexpr std::uint8_t kBlocked = 3;  // more than two children can count down
  std::vector<std::uint8_t> missing = childCounts_;
  for (const Need need : needs_) {
    if (!present[need.tape][need.word]) missing[need.rule] = kBlocked;
  }
  std::vector<RuleId> ready;
  for (RuleId id = 0; id < missing.size(); ++id) {
    if (missing[id] == 0) ready.push_back(id);
  }
  std::vector<bool> usable(missing.size());
  std::vector<bool> derives(grammar_.nonterminalCount());
  while (!ready.empty()) {
    usable[ready.back()] = true;
    const NonterminalId head = grammar_.rules()[ready.back()].head;
    ready.pop_back();
    if (derives[head]) continue;
    derives[head] = true;
    for (const RuleId use : uses_[head]) {
      if (--missing[use] == 0) ready.push_back(use);
    }
  }
  return usable;
}

}  // namespace zipwood

#include "analysis/instances.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood::analysis {
namespace {

using Positions = std::vector<std::uint32_t>;
using VariantId = std::uint32_t;

// Sets a constant apart from a position in the key of an element.
constexpr std::uint32_t kConstant = 1U << 31U;

class Instantiator {
 public:
  Instantiator(const Forest& forest, const Steps& steps, std::uint32_t writtenNonterminals)
      : forest_(forest),
        steps_(steps),
        grammar_(*steps.grammar),
        writtenNonterminals_(writtenNonterminals),
        variantsOf_(forest.graph.nodeCount()) {}

  Instances run() {
    for (NodeId node = forest_.graph.nodeCount(); node-- > 0;) expand(node);
    if (variants_.empty()) {
      result_.packed.grammar.nonterminals.push_back({grammar_.nonterminals[grammar_.start].name});
    } else {
      writeGrammar();
    }
    return std::move(result_);
  }

 private:
  struct Alternative {
    RuleId step = 0;
    std::uint32_t from = 0;  // its body among the `pieces_`
    std::uint32_t to = 0;
  };

  // The derivations of a node that pass the same positions up.
  struct Variant {
    NodeId node = 0;
    Positions passes;
    std::vector<Alternative> alternatives;
  };

  struct Variants {
    VariantId first = 0;
    VariantId end = 1;  // a missing tail is gone through once
  };

  void expand(NodeId node) {
    HashMap<Positions, VariantId> known;
    const VariantId first = sizeOf(variants_);
    for (const EdgeId id : forest_.graph.edgesOf(node)) {
      const Edge& edge = forest_.graph.edge(id);
      const auto of = [&](NodeId tail) { return tail == kNone ? Variants() : variantsOf_[tail]; };
      for (VariantId left = of(edge.tails[0]).first; left < of(edge.tails[0]).end; ++left) {
        for (VariantId right = of(edge.tails[1]).first; right < of(edge.tails[1]).end; ++right) {
          const Alternative alternative = apply(edge, {left, right});
          key_.clear();
          if (node != kRoot) {
            for (const Slot slot : steps_.steps[edge.label].passes) key_.push_back(values_[slot]);
          }
          const auto [entry, isNew] = known.try_emplace(key_, sizeOf(variants_));
          if (isNew) variants_.push_back({node, key_});
          variants_[entry->second].alternatives.push_back(alternative);
        }
      }
    }
    variantsOf_[node] = {first, sizeOf(variants_)};
  }

  // Leaves the step's values in `values_`.
  Alternative apply(const Edge& edge, std::array<VariantId, 2> children) {
    const Component& pieces = grammar_.rules[edge.label].components[0];
    spend(8 + pieces.size());
    const std::uint32_t from = sizeOf(pieces_);
    values_.clear();
    std::uint32_t wordsRead = forest_.rangesOf(edge.head)[0].from;
    for (const Piece piece : pieces) {
      if (piece.isWord()) {
        values_.push_back(++wordsRead);
        continue;
      }
      const Variant& child = variants_[children[piece.child]];
      values_.insert(values_.end(), child.passes.begin(), child.passes.end());
      wordsRead = forest_.rangesOf(child.node)[0].to;
      if (needsNoName(child)) {
        const Alternative& inner = child.alternatives[0];
        spend(inner.to - inner.from);
        for (std::uint32_t at = inner.from; at < inner.to; ++at) pieces_.push_back(pieces_[at]);
      } else {
        pieces_.push_back(Piece::variable(children[piece.child], 0));
      }
    }
    for (const Template& element : steps_.steps[edge.label].elements) {
      pieces_.push_back(Piece::word(elementOf(element)));
    }
    return {edge.label, from, sizeOf(pieces_)};
  }

  // Without a choice, the first part of a long rule goes back into it, and what adds nothing is left out.
  [[nodiscard]] bool needsNoName(const Variant& variant) const {
    if (variant.alternatives.size() > 1) return false;
    const auto [step, from, to] = variant.alternatives[0];
    const Rule& rule = grammar_.rules[step];
    return rule.head >= writtenNonterminals_ || (from == to && rule.weight == 1);
  }

  WordId elementOf(const Template& pattern) {
    spend(2 + pattern.arguments.size());
    key_.assign(1, pattern.label);
    for (const auto [slot, constant] : pattern.arguments) {
      key_.push_back(slot == kNone ? kConstant | constant : values_[slot]);
    }
    const auto [entry, isNew] = elements_.try_emplace(key_, 0);
    if (!isNew) return entry->second;
    Element element{steps_.texts[pattern.label]};
    for (const auto [slot, constant] : pattern.arguments) {
      element.arguments.push_back(slot == kNone ? steps_.texts[constant] : std::to_string(values_[slot]));
    }
    return entry->second = result_.packed.intern(element);
  }

  [[nodiscard]] std::string nameOf(const Variant& variant) const {
    std::string name = grammar_.nonterminals[forest_.nonterminalOf(variant.node)].name;
    if (variant.node == kRoot) return name;
    const auto [from, to] = forest_.rangesOf(variant.node)[0];
    name += '@' + std::to_string(from == to ? from : from + 1);
    if (from + 1 != to) name += from == to ? "+" : '-' + std::to_string(to);
    if (const auto [first, end] = variantsOf_[variant.node]; end - first > 1) {
      for (const std::uint32_t position : variant.passes) name += ':' + std::to_string(position);
    }
    return name;
  }

  void writeGrammar() {
    Grammar& packed = result_.packed.grammar;
    std::vector<NonterminalId> ids(variants_.size(), kNone);
    for (VariantId id = sizeOf(variants_); id-- > 0;) {
      if (variants_[id].node != kRoot && needsNoName(variants_[id])) continue;
      ids[id] = sizeOf(packed.nonterminals);
      packed.nonterminals.push_back({nameOf(variants_[id])});
    }
    for (VariantId id = sizeOf(variants_); id-- > 0;) {
      if (ids[id] == kNone) continue;
      for (const auto& [step, from, to] : variants_[id].alternatives) {
        spend(8 + to - from);
        Rule& rule = packed.rules.emplace_back(
            Rule{ids[id], {}, std::vector<Component>(1), grammar_.rules[step].weight, grammar_.rules[step].span});
        rule.components[0].assign(pieces_.data() + from, pieces_.data() + to);
        for (Piece& piece : rule.components[0]) {
          if (!piece.isWord()) rule.children.push_back(ids[std::exchange(piece.child, sizeOf(rule.children))]);
        }
        result_.written.push_back(steps_.steps[step].written);
      }
    }
  }

  const Forest& forest_;
  const Steps& steps_;
  const Grammar& grammar_;
  std::uint32_t writtenNonterminals_;
  std::vector<Variant> variants_;     // children first
  std::vector<Variants> variantsOf_;  // by node
  std::vector<Piece> pieces_;         // a word is an element, and a variable's `child` is a variant
  HashMap<Positions, WordId> elements_;
  Positions values_;
  Positions key_;
  Instances result_;
};

}  // namespace

Instances instantiate(const Forest& forest, const Steps& steps, std::uint32_t writtenNonterminals) {
  return Instantiator(forest, steps, writtenNonterminals).run();
}

}  // namespace zipwood::analysis

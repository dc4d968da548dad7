// Gives every rule exactly one word.
//
// Once rules are short, and empty components and chain rules are gone, the only rules without a word have two children.
// A tree has more leaves than forks, and each leaf is one word, so a fork can write the word of a leaf below it. For
// that, A∖T is an A that hands up the leaf at the end of its first branch, a T, and leaves a gap for it. A gap inside a
// component cuts it in two; one at its start needs no cut, so a grammar in Chomsky normal form stays context-free. The
// word itself is only chosen where it is written, so there is a variant for each kind of leaf, not for each word.
#include <algorithm>
#include <tuple>
#include <utility>

#include "classify/properties.hpp"
#include "convert/numbering.hpp"
#include "convert/steps.hpp"

namespace zipwood {
namespace {

enum class Gap : std::uint8_t { None, Everything, AtStart, Inside };

struct Variant {
  NonterminalId of = 0;
  Gap gap = Gap::None;
  NonterminalId leaf = kNone;
  std::uint32_t component = 0;  // that has the gap

  friend bool operator==(const Variant&, const Variant&) = default;
  friend std::size_t hash_value(const Variant& v) {
    return boost::hash_value(std::tie(v.of, v.gap, v.leaf, v.component));
  }
};

constexpr Piece kGapMark{kNone, kNone};

// In the rules made here, heads and children are variants. A nonterminal's id is also that of its variant with no gap.
class Lexicalizer {
 public:
  explicit Lexicalizer(const Draft& draft)
      : draft_(draft),
        grammar_(draft.grammar),
        leaves_(grammar_.nonterminals.size()),
        gapped_(leaves_.size()),
        choices_(leaves_.size()),
        result_(draft.blank()) {}

  Draft run() {
    findVariants();
    const auto byHead = rulesByHead(grammar_);
    reached_.intern(grammar_.start);
    for (NonterminalId head = 0; head < reached_.size(); ++head) {
      const Variant& variant = variants_[reached_[head]];
      result_.add(nonterminalFor(variant));
      if (variant.gap == Gap::None) {
        for (const RuleId id : byHead[variant.of]) addWithWord(head, grammar_.rules[id], id, cheaperChild(id));
      }
      for (const auto& [id, below] : ways_[reached_[head]]) {
        Rule rule = replaced(grammar_.rules[id], 0, below, kGapMark);
        openGap(rule);
        addWithWord(head, rule, id, 1);
      }
    }
    return trimmed(std::move(result_));
  }

 private:
  void findVariants() {
    std::vector<std::vector<RuleId>> byFirstChild(leaves_.size());
    for (NonterminalId id = 0; id < leaves_.size(); ++id) variants_.intern({id});
    for (RuleId id = 0; id < grammar_.rules.size(); ++id) {
      const Rule& rule = grammar_.rules[id];
      if (!rule.children.empty()) {
        byFirstChild[rule.children[0]].push_back(id);
      } else if (wordsIn(rule) == 1) {
        leaves_[rule.head].push_back(id);
        variants_.intern({rule.head, Gap::Everything, rule.head});
      }
    }
    ways_.resize(variants_.size());
    for (std::uint32_t below = sizeOf(leaves_); below < variants_.size(); ++below) {
      const Variant& variant = variants_[below];
      gapped_[variant.of].push_back(below);
      choices_[variant.of] += leaves_[variant.leaf].size();
      for (const RuleId id : byFirstChild[variant.of]) {
        Rule rule = replaced(grammar_.rules[id], 0, below, kGapMark);
        const auto [gap, component] = openGap(rule);
        const std::uint32_t above = variants_.intern({rule.head, gap, variant.leaf, component});
        ways_.resize(variants_.size());
        ways_[above].emplace_back(id, below);
      }
    }
  }

  // The rule with a variant for one child, and `filler` in the variant's gap.
  [[nodiscard]] Rule replaced(const Rule& rule, std::uint32_t child, std::uint32_t by, Piece filler) const {
    const Variant& variant = variants_[by];
    const std::uint32_t cuts = variant.gap == Gap::Inside ? 1 : 0;
    Rule result{rule.head, rule.children};
    result.children[child] = variant.gap == Gap::Everything ? kNone : by;
    for (const Component& component : rule.components) {
      spend(component.size() + 4);
      Component& pieces = result.components.emplace_back();
      for (const Piece piece : component) {
        if (piece.child != child || piece.index < variant.component) {
          pieces.push_back(piece);
          continue;
        }
        if (piece.index == variant.component) {
          if (cuts > 0) pieces.push_back(piece);
          pieces.push_back(filler);
        }
        if (variant.gap != Gap::Everything) pieces.push_back(Piece::variable(child, piece.index + cuts));
      }
    }
    return result;
  }

  // Takes the mark out of the rule, and says where it was.
  static std::pair<Gap, std::uint32_t> openGap(Rule& rule) {
    for (std::uint32_t index = 0;; ++index) {
      Component& component = rule.components[index];
      const auto mark = std::find(component.begin(), component.end(), kGapMark);
      if (mark == component.end()) continue;
      if (mark == component.begin()) {
        component.erase(mark);
        return {Gap::AtStart, index};
      }
      Component after(mark + 1, component.end());
      component.erase(mark, component.end());
      rule.components.insert(rule.components.begin() + index + 1, std::move(after));
      return {Gap::Inside, index};
    }
  }

  [[nodiscard]] std::uint32_t cheaperChild(RuleId id) const {
    const auto& children = grammar_.rules[id].children;
    return children.size() == 2 && choices_[children[1]] < choices_[children[0]] ? 1 : 0;
  }

  // A rule with no word of its own takes one from the child `giver`, in every way.
  void addWithWord(NonterminalId head, const Rule& rule, RuleId id, std::uint32_t giver) {
    if (rule.children.empty() || wordsIn(rule) == 1) return add(head, rule, draft_.lineages[id]);
    for (const std::uint32_t variant : gapped_[rule.children[giver]]) {
      for (const RuleId leaf : leaves_[variants_[variant].leaf]) {
        add(head, replaced(rule, giver, variant, grammar_.rules[leaf].components[0][0]),
            draft_.lineages[id].times(draft_.lineages[leaf]));
      }
    }
  }

  void add(NonterminalId head, Rule rule, Lineage lineage) {
    rule.head = head;
    for (NonterminalId& child : rule.children) {
      if (child != kNone) child = reached_.intern(child);
    }
    result_.add(std::move(rule), std::move(lineage));
  }

  [[nodiscard]] Nonterminal nonterminalFor(const Variant& variant) const {
    Nonterminal nonterminal = grammar_.nonterminals[variant.of];
    if (variant.gap == Gap::None) return nonterminal;
    nonterminal.name += "∖" + grammar_.nonterminals[variant.leaf].name;
    if (variant.gap == Gap::Inside) ++nonterminal.fanout[kInputTape];
    return nonterminal;
  }

  const Draft& draft_;
  const Grammar& grammar_;
  std::vector<std::vector<RuleId>> leaves_;         // by nonterminal: its rules that are just a word
  std::vector<std::vector<std::uint32_t>> gapped_;  // by nonterminal: its variants that have a gap
  std::vector<std::size_t> choices_;                // by nonterminal: in how many ways it can give up a word
  Numbering<Variant> variants_;
  std::vector<std::vector<std::pair<RuleId, std::uint32_t>>> ways_;  // by variant: a rule and its first child's variant
  Numbering<std::uint32_t> reached_;                                 // the variants that are the result's nonterminals
  Draft result_;
};

}  // namespace

Draft uniLexicalized(const Draft& draft) {
  if (isUniLexicalized(draft.grammar)) return draft;
  // Rules are split first, so that none has more than four ways for its children to vanish.
  const Draft prepared = withoutChainRules(withoutEmptyComponents(withShortRules(withoutDeletion(draft))));
  return Lexicalizer(prepared).run();
}

}  // namespace zipwood

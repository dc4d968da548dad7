// Removes deletion from the top down (Seki et al. 1991). A nonterminal gets a variant for each set of its components
// that some derivation keeps, and the variant builds only those. A child of which nothing is kept gives way to the
// total weight of its derivations.
#include <algorithm>
#include <utility>

#include "convert/numbering.hpp"
#include "convert/steps.hpp"
#include "forest/log_weight.hpp"

namespace zipwood {
namespace {

using Kept = std::vector<bool>;

// Where the kept components go. A tape that loses them all still needs one, which is always empty.
struct Layout {
  std::array<std::uint32_t, 2> fanout{};
  std::array<bool, 2> padded{};
  std::vector<std::uint32_t> places;

  Layout(const Nonterminal& nonterminal, const Kept& kept) : places(kept.size(), kNone) {
    spend(kept.size());
    for (std::uint32_t tape = 0; tape < 2 && nonterminal.fanout[tape] > 0; ++tape) {
      const std::uint32_t first = nonterminal.firstComponent(tape);
      for (std::uint32_t component = first; component < first + nonterminal.fanout[tape]; ++component) {
        if (kept[component]) places[component] = firstOn(tape) + fanout[tape]++;
      }
      padded[tape] = fanout[tape] == 0;
      if (padded[tape]) fanout[tape] = 1;
    }
  }

  [[nodiscard]] std::uint32_t firstOn(std::uint32_t tape) const { return tape == kInputTape ? 0 : fanout[kInputTape]; }
};

class DeletionRemover {
 public:
  explicit DeletionRemover(const Draft& draft) : draft_(draft), grammar_(draft.grammar), result_(draft.blank()) {}

  Draft run() {
    const auto byHead = rulesByHead(grammar_);
    variants_.intern({grammar_.start, Kept(grammar_.tapes, true)});
    for (NonterminalId variant = 0; variant < variants_.size(); ++variant) {
      const auto& [head, kept] = variants_[variant];
      const Layout layout(grammar_.nonterminals[head], kept);
      result_.add({nameWithout(grammar_.nonterminals[head].name, kept), layout.fanout});
      for (const RuleId id : byHead[head]) addRule(id, variant, layout);
    }
    return trimmed(std::move(result_));
  }

 private:
  void addRule(RuleId id, NonterminalId variant, const Layout& layout) {
    const Rule& old = grammar_.rules[id];
    Rule rule{variant, {}, std::vector<Component>(layout.fanout[0] + layout.fanout[1]), 1, {}, old.comment};
    Lineage lineage = draft_.lineages[id];
    std::vector<Kept> kept;
    for (const NonterminalId child : old.children) kept.emplace_back(grammar_.nonterminals[child].components());
    for (std::uint32_t component = 0; component < old.components.size(); ++component) {
      if (layout.places[component] == kNone) continue;
      rule.components[layout.places[component]] = old.components[component];
      for (const Piece piece : old.components[component]) {
        if (!piece.isWord()) kept[piece.child][piece.index] = true;
      }
    }
    std::vector<Layout> below;
    for (std::uint32_t child = 0; child < kept.size(); ++child) {
      const bool used = std::find(kept[child].begin(), kept[child].end(), true) != kept[child].end();
      if (!used) lineage.logWeight = logTimes(lineage.logWeight, totalOf(old.children[child]));
      rule.children.push_back(used ? variants_.intern({old.children[child], kept[child]}) : kNone);
      below.emplace_back(grammar_.nonterminals[old.children[child]], kept[child]);
    }
    for (Component& component : rule.components) {
      for (Piece& piece : component) {
        if (!piece.isWord()) piece.index = below[piece.child].places[piece.index];
      }
    }
    for (std::uint32_t child = 0; child < below.size(); ++child) {
      for (std::uint32_t tape = 0; tape < grammar_.tapes; ++tape) {
        if (rule.children[child] == kNone || !below[child].padded[tape]) continue;
        rule.components[layout.firstOn(tape)].push_back(Piece::variable(child, below[child].firstOn(tape)));
      }
    }
    result_.add(std::move(rule), std::move(lineage));
  }

  double totalOf(NonterminalId id) {
    if (totals_.empty()) totals_ = totalLogWeights(draft_);
    return totals_[id];
  }

  const Draft& draft_;
  const Grammar& grammar_;
  Draft result_;
  Numbering<std::pair<NonterminalId, Kept>> variants_;
  std::vector<double> totals_;
};

}  // namespace

Draft withoutDeletion(const Draft& draft) { return DeletionRemover(draft).run(); }

}  // namespace zipwood

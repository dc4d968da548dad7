// Two things that a stage can say need a helper in the notation, an empty nonterminal: a rule that occurs twice, which
// would count once, and a weight too large or small for one number.
#include "passes/target.hpp"

#include <cmath>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "passes/naming.hpp"
#include "transfer/holdings.hpp"

namespace zipwood::passes {
namespace {

class TargetWriter {
 public:
  TargetWriter(const Result& result, const Packed& source, const TransferRules& rules)
      : stage_(result.last), grounding_(result.grounding), source_(source), rules_(rules), naming_(source.grammar) {}

  Packed run() {
    Grammar& grammar = target_.grammar;
    for (const Variant& variant : stage_.nonterminals) {
      spend(4);
      grammar.nonterminals.push_back({naming_.of(variant)});
    }
    grammar.start = sizeOf(stage_.nonterminals) - 1;
    for (NonterminalId head = grammar.start + 1; head-- > 0;) {
      Written written;
      for (const AlternativeId id : stage_.nonterminals[head].alternatives()) write(head, id, written);
    }
    for (Rule& rule : helperRules_) grammar.rules.push_back(std::move(rule));
    const transfer::Bags bags = transfer::bagsOf(grammar);
    target_.repeats = transfer::Holdings(bags, std::vector<bool>(target_.elements.size(), true)).repeats();
    return std::move(target_);
  }

 private:
  // How often each right side has occurred, whatever its order.
  using Written = HashMap<std::vector<std::uint64_t>, std::uint32_t>;

  NonterminalId addHelper(const std::string& stem, std::uint32_t serial, double weight) {
    helperRules_.push_back({sizeOf(target_.grammar.nonterminals), {}, std::vector<Component>(1), weight});
    target_.grammar.nonterminals.push_back({naming_.ofHelper(stem, serial)});
    return helperRules_.back().head;
  }

  void write(NonterminalId head, AlternativeId id, Written& written) {
    Rule rule{head, {}, std::vector<Component>(1), source_.grammar.rules[stage_.alternatives[id].origin].weight};
    std::vector<std::uint64_t> key;
    const auto addChild = [&](NonterminalId child) {
      rule.components[0].push_back(Piece::variable(sizeOf(rule.children), 0));
      rule.children.push_back(child);
      key.push_back(transfer::Item{transfer::Item::Kind::Child, child}.key());
    };
    for (const Symbol symbol : stage_.symbolsOf(id)) {
      if (symbol.isChild()) {
        addChild(symbol.id);
        continue;
      }
      const GroundRule& fired = grounding_.rules[symbol.id];
      spend(8 * fired.right.size());
      for (const WordId word : fired.right) {
        rule.components[0].push_back(Piece::word(target_.intern(grounding_.vocabulary.elements[word])));
        key.push_back(transfer::Item{transfer::Item::Kind::Element, word}.key());
      }
      const double weight = rules_.rules[fired.rule].weight;
      if (weight != 0 && rule.weight != 0 && !std::isnormal(rule.weight * weight)) {
        addChild(addHelper("Weight", ++weightHelpers_, std::exchange(rule.weight, 1)));
      }
      rule.weight *= weight;
    }
    spend(8 + key.size());
    std::sort(key.begin(), key.end());
    if (const std::uint32_t repetition = written[key]++; repetition > 0) {
      if (repetition > ways_.size()) ways_.push_back(addHelper("Way", repetition, 1));
      addChild(ways_[repetition - 1]);
    }
    target_.grammar.rules.push_back(std::move(rule));
  }

  const Stage& stage_;
  const transfer::Grounding& grounding_;
  const Packed& source_;
  const TransferRules& rules_;
  Naming naming_;
  std::vector<Rule> helperRules_;
  std::vector<NonterminalId> ways_;
  std::uint32_t weightHelpers_ = 0;
  Packed target_;
};

}  // namespace

Packed targetOf(const Result& result, const Packed& source, const TransferRules& rules) {
  return TargetWriter(result, source, rules).run();
}

}  // namespace zipwood::passes

// A rule of a stage may weigh more or less than one number can say. Parts of such a weight go to empty nonterminals.
#include "passes/target.hpp"

#include <cmath>
#include <utility>

#include "core/budget.hpp"
#include "passes/naming.hpp"
#include "transfer/holdings.hpp"
#include "transfer/twins.hpp"

namespace zipwood::passes {

Packed targetOf(const Result& result, const Packed& source, const TransferRules& rules) {
  const Stage& stage = result.last;
  const Naming naming(source.grammar);
  Packed target;
  Grammar& grammar = target.grammar;
  for (const Variant& variant : stage.nonterminals) {
    spend(4);
    grammar.nonterminals.push_back({naming.of(variant)});
  }
  grammar.start = sizeOf(stage.nonterminals) - 1;

  std::vector<Rule> weights;
  const auto addFiring = [&](Rule& rule, const GroundRule& fired) {
    spend(1 + 8 * fired.right.size());
    for (const WordId word : fired.right) {
      rule.components[0].push_back(Piece::word(target.intern(result.grounding.vocabulary.elements[word])));
    }
    const double weight = rules.rules[fired.rule].weight;
    if (weight != 0 && weight != 1 && rule.weight != 0 && !std::isnormal(rule.weight * weight)) {
      weights.push_back({sizeOf(grammar.nonterminals), {}, std::vector<Component>(1), std::exchange(rule.weight, 1)});
      grammar.nonterminals.push_back({naming.ofHelper("Weight", sizeOf(weights))});
      appendChild(rule, weights.back().head);
    }
    rule.weight *= weight;
  };
  for (NonterminalId head = grammar.start + 1; head-- > 0;) {
    for (const AlternativeId id : stage.nonterminals[head].alternatives()) {
      spend(4 + stage.symbolsOf(id).size());
      Rule& rule = grammar.rules.emplace_back(
          Rule{head, {}, std::vector<Component>(1), source.grammar.rules[stage.alternatives[id].origin].weight});
      for (const Symbol symbol : stage.symbolsOf(id)) {
        if (symbol.isChild()) {
          appendChild(rule, symbol.id);
        } else {
          addFiring(rule, result.grounding.rules[symbol.id]);
        }
      }
    }
  }
  for (Rule& rule : weights) grammar.rules.push_back(std::move(rule));

  const transfer::Bags bags = transfer::bagsOf(grammar);
  target.repeats = transfer::Holdings(bags, std::vector<bool>(target.elements.size(), true)).repeats();
  return transfer::withTwinsMarked(std::move(target));
}

}  // namespace zipwood::passes

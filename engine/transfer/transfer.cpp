#include "transfer/transfer.hpp"

#include <utility>

#include "core/budget.hpp"
#include "transfer/cover.hpp"
#include "transfer/element_text.hpp"
#include "transfer/occurrences.hpp"
#include "transfer/target.hpp"

namespace zipwood::transfer {
namespace {

Bags selectedBags(const Packed& source, const Selection& selection) {
  bool satisfiable = true;
  const auto known = [&](const std::vector<std::string>& texts, bool required) {
    ElementSet elements;
    for (const std::string& text : texts) {
      const WordId id = source.grammar.words.find(elementText(readElement(text)));
      if (id != kNone) elements.push_back(id);
      if (id == kNone && required) satisfiable = false;
    }
    sortAndDeduplicate(elements);
    return elements;
  };
  const Constraints constraints{known(selection.required, true), known(selection.forbidden, false)};
  Bags bags = bagsOf(source.grammar);
  if (!satisfiable) bags.alternatives[bags.start].clear();
  if (!selection.required.empty() || !selection.forbidden.empty()) narrow(bags, constraints);
  return bags;
}

// Returns which elements are in every selected reading.
std::vector<bool> describeSource(const Grammar& written, const Bags& bags, Result& result) {
  for (const auto& alternatives : bags.alternatives) {
    result.sourceRules.insert(result.sourceRules.end(), alternatives.begin(), alternatives.end());
  }
  std::sort(result.sourceRules.begin(), result.sourceRules.end());
  Grammar selected{written.tapes, written.words, written.nonterminals, {}, written.start};
  selected.rules.reserve(result.sourceRules.size());
  for (const RuleId id : result.sourceRules) {
    spend(4);
    selected.rules.push_back(written.rules[id]);
  }
  result.source = forestOf(std::move(selected));
  const std::vector<Count> counts = countsByNode(result.source.graph);
  result.holding = occurrences(result.source, counts);
  std::vector<bool> certain;
  for (const BigInt& holding : result.holding) certain.push_back(!counts.empty() && counts[kRoot] == holding);
  return certain;
}

Result transferBags(const TransferRules& rules, const Packed& source, const Bags& bags, Strain& strain) {
  Result result;
  const std::vector<bool> certain = describeSource(source.grammar, bags, result);
  const auto isAbsent = [&](WordId element) { return result.holding[element] == 0; };

  // Grounding sees the whole block, so that fresh nodes keep their names whatever is selected.
  Grounding grounding = ground(source.elements, rules, strain);
  std::erase_if(grounding.rules,
                [&](const GroundRule& rule) { return std::any_of(rule.left.begin(), rule.left.end(), isAbsent); });

  Target target = tidy(cover(bags, grounding.rules, strain), source, rules, grounding);
  result.target = forestOf(std::move(target.packed.grammar));
  result.targetElements = std::move(target.packed.elements);
  result.repeats = target.packed.repeats;
  result.translates = std::move(target.translates);
  result.fired = std::move(target.fired);

  for (WordId element = 0; element < source.elements.size(); ++element) {
    if (!isAbsent(element) && !grounding.matched[element]) result.lost.push_back(element);
  }
  result.blamed = blame(bags, grounding.rules, certain, strain);
  result.groundRules = std::move(grounding.rules);
  return result;
}

}  // namespace

Result run(const TransferRules& rules, const Packed& source, const Selection& selection) {
  const Bags bags = selectedBags(source, selection);
  Strain strain(rules, packedSize(source.grammar));
  return strain.watch([&] { return transferBags(rules, source, bags, strain); });
}

std::size_t packedSize(const Grammar& grammar) {
  std::size_t size = 0;
  for (const Rule& rule : grammar.rules) size += 1 + rule.components[0].size();
  return size;
}

}  // namespace zipwood::transfer

#include "transfer/transfer.hpp"

#include <utility>

#include "core/budget.hpp"
#include "transfer/contest.hpp"
#include "transfer/element_text.hpp"
#include "transfer/occurrences.hpp"
#include "transfer/sift.hpp"
#include "transfer/target.hpp"

namespace zipwood::transfer {
namespace {

struct Known {
  ElementSet elements;
  bool all = true;
};

Known lookUp(const std::vector<std::string>& texts, const SymbolTable& words) {
  Known known;
  for (const std::string& text : texts) {
    const WordId id = words.find(elementText(readElement(text)));
    if (id != kNone) known.elements.push_back(id);
    known.all = known.all && id != kNone;
  }
  sortAndDeduplicate(known.elements);
  return known;
}

// Puts the rules whose elements all occur in the source first, and gives those.
GroundRules usableRules(std::vector<GroundRule>& rules, const std::vector<bool>& occurs) {
  const auto isUsable = [&](const GroundRule& rule) {
    spend(rule.left.size());
    return std::all_of(rule.left.begin(), rule.left.end(), [&](WordId element) { return occurs[element]; });
  };
  const auto end = std::stable_partition(std::find_if_not(rules.begin(), rules.end(), isUsable), rules.end(), isUsable);
  return {rules.data(), static_cast<std::size_t>(end - rules.begin())};
}

Draft selectedDraft(Draft draft, const Grounding& grounding, const Selection& selection) {
  const auto writing = [&](const ElementSet& elements) {
    std::vector<bool> marked;
    for (const GroundRule& rule : grounding.rules) {
      spend(1 + rule.right.size());
      marked.push_back(
          std::any_of(rule.right.begin(), rule.right.end(), [&](WordId word) { return contains(elements, word); }));
    }
    return marked;
  };
  const Known required = lookUp(selection.required, grounding.vocabulary.grammar.words);
  const Known forbidden = lookUp(selection.forbidden, grounding.vocabulary.grammar.words);
  if (!required.all) return sift(std::move(draft), writing({}), Firing::Some);
  if (!forbidden.elements.empty()) draft = sift(std::move(draft), writing(forbidden.elements), Firing::None);
  for (const WordId element : required.elements) draft = sift(std::move(draft), writing({element}), Firing::Some);
  return draft;
}

// Requires the source elements that every derivation of the target consumes, and forbids those that none does.
void narrowToTarget(Result& result) {
  Bags& bags = result.selected;
  if (result.target.graph.empty()) bags.alternatives[bags.start].clear();
  const std::vector<Count> inside = countsByNode(result.target.graph);
  const std::vector<BigInt> firings = firingCounts(result, result.target, inside);
  std::vector<BigInt> consumed(bags.elementCount);
  for (GroundId id = 0; id < firings.size(); ++id) {
    spend(result.grounding.rules[id].left.size());
    for (const WordId element : result.grounding.rules[id].left) consumed[element] += firings[id];
  }
  Constraints implied;
  for (WordId element = 0; element < consumed.size(); ++element) {
    if (consumed[element] == 0) {
      implied.forbidden.push_back(element);
    } else if (inside[kRoot] == consumed[element]) {
      implied.required.push_back(element);
    }
  }
  narrow(bags, implied);
}

void describeSource(std::shared_ptr<const Grammar> grammar, Result& result) {
  std::vector<std::uint8_t> isSelected(grammar->rules.size());
  for (const Ids& alternatives : result.selected.alternatives) {
    for (const BagId id : alternatives) isSelected[id] = 1;
  }
  result.sourceRules.reserve(isSelected.size());
  for (RuleId id = 0; id < isSelected.size(); ++id) {
    if (isSelected[id] != 0) result.sourceRules.push_back(id);
  }
  if (result.sourceRules.size() < grammar->rules.size()) {
    Grammar selected{grammar->tapes, grammar->words, grammar->nonterminals, {}, grammar->start};
    selected.rules.reserve(result.sourceRules.size());
    for (const RuleId id : result.sourceRules) {
      spend(4);
      selected.rules.push_back(grammar->rules[id]);
    }
    grammar = std::make_shared<const Grammar>(std::move(selected));
  }
  result.source = forestOfTrimmed(std::move(grammar));
}

void transferSelected(const TransferRules& rules, const std::shared_ptr<const Packed>& shared,
                      const Selection& ofTarget, Strain& strain, Result& result) {
  const Packed& source = *shared;
  // Grounding sees the whole block, so that fresh nodes keep their names whatever is selected.
  Grounding& grounding = result.grounding = ground(source.elements, rules, strain);
  std::vector<bool> occurs = occurringElements(result.selected);
  GroundRules usable = usableRules(grounding.rules, occurs);

  Draft draft = coverInBetterForm(result.selected, usable, strain);
  Target target = tidy(selectedDraft(std::move(draft), grounding, ofTarget), source, rules, grounding);
  result.target = forestOfTrimmed(std::make_shared<const Grammar>(std::move(target.packed.grammar)));
  result.targetElements = std::move(target.packed.elements);
  result.repeatable = std::move(target.repeatable);
  result.translates = std::move(target.translates);
  result.fired = std::move(target.fired);

  std::vector<GroundRule> fewer;  // the target knows the rules by their places, so these are a copy
  if (!ofTarget.empty()) {
    narrowToTarget(result);
    occurs = occurringElements(result.selected);
    usable = usableRules(fewer = grounding.rules, occurs);
  }
  describeSource({shared, &source.grammar}, result);
  for (WordId element = 0; element < source.elements.size(); ++element) {
    if (occurs[element] && !grounding.matched[element]) result.lost.push_back(element);
  }
  result.blamed = blame(result.selected, result.source, usable, strain);
}

}  // namespace

Bags selectedBags(const Packed& source, const Selection& selection) {
  const Known required = lookUp(selection.required, source.grammar.words);
  const Known forbidden = lookUp(selection.forbidden, source.grammar.words);
  Bags bags = bagsOf(source.grammar);
  if (!required.all) bags.alternatives[bags.start].clear();
  if (!selection.empty()) narrow(bags, {required.elements, forbidden.elements});
  return bags;
}

Result run(const TransferRules& rules, const std::shared_ptr<const Packed>& source, const Selection& ofSource,
           const Selection& ofTarget) {
  Result result{selectedBags(*source, ofSource)};
  Strain strain(rules, packedSize(source->grammar));
  strain.watch([&] { transferSelected(rules, source, ofTarget, strain, result); });
  return result;
}

// A ground rule consumes its elements, so it fires once at most in a derivation.
std::vector<BigInt> firingCounts(const Result& result, const Forest& target, const std::vector<Count>& inside) {
  std::vector<BigInt> counts(result.grounding.rules.size());
  forEachRuleUse(target, inside, [&](RuleId rule, const BigInt& uses) {
    spend(result.fired[rule].size());
    for (const GroundId id : result.fired[rule]) counts[id] += uses;
  });
  return counts;
}

std::size_t packedSize(const Grammar& grammar) {
  std::size_t size = 0;
  for (const Rule& rule : grammar.rules) size += 1 + rule.components[0].size();
  return size;
}

}  // namespace zipwood::transfer

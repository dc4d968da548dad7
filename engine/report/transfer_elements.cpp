#include "report/transfer_elements.hpp"

#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "transfer/element_text.hpp"
#include "transfer/occurrences.hpp"

namespace zipwood::report {
namespace {

using transfer::GroundId;
using transfer::GroundRule;

double shareOf(const BigInt& part, const BigInt& whole) {
  if (part == 0) return 0;
  static constexpr std::size_t kKeptBits = 63;
  const auto cut = [](const BigInt& number) { return std::max<std::size_t>(msb(number), kKeptBits) - kKeptBits; };
  const auto leading = [&](const BigInt& number) {
    return static_cast<double>(static_cast<std::uint64_t>(BigInt(number >> cut(number))));
  };
  return std::ldexp(leading(part) / leading(whole), -static_cast<int>(cut(whole) - cut(part)));
}

// The target has only the words that it uses, which are renumbered here as in the vocabulary.
std::vector<BigInt> targetHoldings(const Transfer& transfer) {
  const ForestView& target = transfer.target();
  const SymbolTable& vocabulary = transfer.result().grounding.vocabulary.grammar.words;
  std::vector<BigInt> own =
      transfer::derivationsHolding(target.forest(), target.counts(), transfer.result().repeatable);
  std::vector<BigInt> all(vocabulary.size());
  for (WordId word = 0; word < own.size(); ++word)
    all[vocabulary.find(target.grammar().words[word])] = std::move(own[word]);
  return all;
}

// The rules that lack the fewest elements come first.
std::vector<NearMiss> nearMisses(const Transfer& transfer, WordId element, const std::vector<WordId>& reading) {
  const Grammar& source = transfer.written().grammar;
  std::vector<std::pair<std::vector<WordId>, const GroundRule*>> found;
  for (const GroundRule& rule : transfer.result().grounding.rules) {
    spend();
    if (!transfer::contains(rule.left, element)) continue;
    std::vector<WordId>& missing = found.emplace_back(std::vector<WordId>(), &rule).first;
    std::copy_if(rule.left.begin(), rule.left.end(), std::back_inserter(missing),
                 [&](WordId other) { return !transfer::contains(reading, other); });
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const auto& a, const auto& b) { return a.first.size() < b.first.size(); });
  found.resize(std::min(found.size(), limits::kDefaultListed));
  std::vector<NearMiss> misses;
  misses.reserve(found.size());
  for (const auto& [missing, rule] : found) {
    misses.push_back({rule->rule, textsOf(rule->left, source), textsOf(missing, source)});
  }
  return misses;
}

}  // namespace

ElementCounts elements(const Transfer& transfer, const std::string& side) {
  const bool ofTarget = isTarget(side);
  const ForestView& view = ofTarget ? transfer.target() : transfer.source();
  const Packed& vocabulary = ofTarget ? transfer.result().grounding.vocabulary : transfer.written();
  const std::vector<BigInt> holding =
      ofTarget ? targetHoldings(transfer) : transfer::derivationsHolding(view.forest(), view.counts());
  const BigInt total = view.counts().empty() ? BigInt() : view.counts()[kRoot].value_or(0);

  ElementCounts result;
  BigInt leastImbalance = total;
  std::string count;
  for (WordId word = 0; word < holding.size(); ++word) {
    // Most elements of a long rule have one and the same count, which is slow to spell.
    if (word == 0 || holding[word] != holding[word - 1]) count = countText(holding[word]);
    spend(count.size());
    result.elements.push_back({graphElement(vocabulary.elements[word]), count, shareOf(holding[word], total)});
    if (BigInt imbalance = abs(2 * holding[word] - total); imbalance < leastImbalance) {
      leastImbalance = std::move(imbalance);
      result.mostTelling = result.elements.back().text;
    }
  }
  return result;
}

std::vector<Provenance> provenance(const Transfer& transfer, const std::string& element) {
  const transfer::Grounding& grounding = transfer.result().grounding;
  const WordId word = grounding.vocabulary.grammar.words.find(elementText(transfer::readElement(element)));
  const std::vector<BigInt>& counts = transfer.firingCounts();
  std::vector<GroundId> makers;
  for (GroundId id = 0; id < counts.size(); ++id) {
    const std::vector<WordId>& right = grounding.rules[id].right;
    spend(1 + right.size());
    if (counts[id] != 0 && std::find(right.begin(), right.end(), word) != right.end()) makers.push_back(id);
  }
  std::stable_sort(makers.begin(), makers.end(), [&](GroundId a, GroundId b) { return counts[a] > counts[b]; });
  std::vector<Provenance> ways;
  for (const GroundId id : makers) {
    const GroundRule& rule = grounding.rules[id];
    ways.push_back({rule.rule, textsOf(rule.left, transfer.written().grammar),
                    textsOf(rule.right, grounding.vocabulary.grammar), countText(counts[id])});
  }
  return ways;
}

std::vector<DroppedReading> dropped(const Transfer& transfer, std::optional<std::size_t> limit) {
  const transfer::Blame& blame = transfer.result().blamed;
  const Grammar& source = transfer.written().grammar;
  std::vector<DroppedReading> examples;
  for (std::size_t i = 0; i < std::min(blame.elements.size(), limit.value_or(limits::kDefaultListed)); ++i) {
    const std::vector<WordId> reading =
        transfer::someReading(transfer.result().selected, blame.witnesses[i]).value_or(std::vector<WordId>());
    examples.push_back(
        {source.words[blame.elements[i]], textsOf(reading, source), nearMisses(transfer, blame.elements[i], reading)});
  }
  return examples;
}

}  // namespace zipwood::report

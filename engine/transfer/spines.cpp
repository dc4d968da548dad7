#include "transfer/spines.hpp"

#include <utility>

#include "core/budget.hpp"

namespace zipwood::transfer {
namespace {

// Little can pile up along a spine this short, and the target reads better with the source's own rules.
constexpr std::uint32_t kLongestSpineLeftAlone = 4;

// The children that all of a nonterminal's alternatives have, in rising order and as often as they all have them.
Ids commonChildren(const Bags& source, NonterminalId head) {
  Ids common;
  Ids children;
  for (const BagId bag : source.alternatives[head]) {
    spend(1 + source.bags[bag].size());
    children.clear();
    for (const Item item : source.bags[bag]) {
      if (item.isChild()) children.push_back(item.id);
    }
    std::sort(children.begin(), children.end());
    if (bag == source.alternatives[head].front()) {
      common = children;
      continue;
    }
    const Ids before = std::exchange(common, {});
    std::set_intersection(before.begin(), before.end(), children.begin(), children.end(), std::back_inserter(common));
    if (common.empty()) break;
  }
  return common;
}

// Returns the new nonterminal that has the rest of each alternative.
NonterminalId takeOut(Bags& source, NonterminalId head, const Ids& common) {
  const NonterminalId rest = source.addNonterminal();
  Bag factored{{Item::Kind::Child, rest}};
  for (const NonterminalId child : common) {
    factored.push_back({Item::Kind::Child, child});
    for (const BagId id : source.alternatives[head]) {
      Bag& bag = source.bags[id];
      spend(1 + bag.size() / 8);
      Item* taken = std::find_if(bag.begin(), bag.end(), [&](Item item) { return item.isChild() && item.id == child; });
      bag.erase(taken, taken + 1);
    }
  }
  std::swap(source.alternatives[rest], source.alternatives[head]);
  source.addAlternative(head, std::move(factored));
  return rest;
}

}  // namespace

Bags withSpinesFactored(Bags source) {
  std::vector<std::uint32_t> spineLength(source.alternatives.size());
  for (const NonterminalId head : std::exchange(source.bottomUp, {})) {
    const Ids common = commonChildren(source, head);
    for (const NonterminalId child : common) spineLength[head] = std::max(spineLength[head], spineLength[child] + 1);
    if (spineLength[head] > kLongestSpineLeftAlone && source.alternatives[head].size() > 1) {
      source.bottomUp.push_back(takeOut(source, head, common));
    }
    source.bottomUp.push_back(head);
  }
  return source;
}

}  // namespace zipwood::transfer

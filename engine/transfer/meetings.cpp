// Each rule climbs from one of its elements until it reaches a nonterminal that holds them all. Above that they have a
// single owner, so they cannot meet there. Starting from the element that sits highest keeps the climb short.
#include "transfer/meetings.hpp"

#include "core/budget.hpp"

namespace zipwood::transfer {
namespace {

struct Uses {
  std::vector<Ids> ofElement;
  std::vector<Ids> ofChild;
  std::vector<NonterminalId> head;    // by bag
  std::vector<std::uint32_t> height;  // by element: that of the lowest bag that has it

  explicit Uses(const Bags& source)
      : ofElement(source.elementCount),
        ofChild(source.alternatives.size()),
        head(source.bags.size()),
        height(source.elementCount, kNone) {
    std::vector<std::uint32_t> childHeight(source.alternatives.size());
    for (const NonterminalId id : source.bottomUp) {
      for (const BagId bag : source.alternatives[id]) {
        spend(1 + source.bags[bag].size());
        head[bag] = id;
        std::uint32_t bagHeight = 0;
        for (const Item item : source.bags[bag]) {
          if (!item.isChild()) continue;
          ofChild[item.id].push_back(bag);
          bagHeight = std::max(bagHeight, childHeight[item.id] + 1);
        }
        for (const Item item : source.bags[bag]) {
          if (!item.isElement()) continue;
          ofElement[item.id].push_back(bag);
          height[item.id] = std::min(height[item.id], bagHeight);
        }
        childHeight[id] = std::max(childHeight[id], bagHeight);
      }
    }
  }
};

}  // namespace

std::vector<Ids> meetingCandidates(const Bags& source, const Holdings& holdings, GroundRules rules) {
  const Uses uses(source);
  std::vector<Ids> candidates(source.bags.size());
  std::vector<GroundId> lastVisitor(source.alternatives.size(), kNone);
  Ids open;
  for (GroundId id = 0; id < rules.size(); ++id) {
    if (!linksElements(rules[id])) continue;
    const ElementSet& left = rules[id].left;
    open = uses.ofElement[*std::max_element(left.begin(), left.end(),
                                            [&](WordId a, WordId b) { return uses.height[a] < uses.height[b]; })];
    while (!open.empty()) {
      spend(left.size());
      const BagId bag = open.back();
      const NonterminalId head = uses.head[bag];
      open.resize(open.size() - 1);
      if (std::all_of(left.begin(), left.end(), [&](WordId element) { return holdings.holds(head, element); })) {
        candidates[bag].push_back(id);
      } else if (lastVisitor[head] != id) {
        lastVisitor[head] = id;
        open.append(uses.ofChild[head]);
      }
    }
  }
  return candidates;
}

}  // namespace zipwood::transfer

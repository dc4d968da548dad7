#include "transfer/planner.hpp"

#include <cmath>
#include <tuple>
#include <utility>

#include "core/budget.hpp"
#include "transfer/meetings.hpp"
#include "transfer/spines.hpp"

namespace zipwood::transfer {
namespace {

// A child that w rules can reach into at once has up to 2^w versions. Inlining is cheap, so it starts early. A group
// repeats its partners for each alternative, so it has to save more.
constexpr std::uint32_t kWidestNotInlined = 2;
constexpr std::uint32_t kWidestNotGrouped = 5;

// Rules that meet one at a time, all the way down a spine, pile up in what is consumed from above.
constexpr std::uint32_t kMostMeetingsNotInlined = 4;

}  // namespace

Planner::Planner(Bags source, GroundRules rules, Strain& strain)
    : source_(std::any_of(rules.begin(), rules.end(), linksElements) ? withSpinesFactored(std::move(source))
                                                                     : std::move(source)),
      rules_(rules),
      strain_(strain),
      holdings_(source_, linkedElements(source_.elementCount, rules)),
      candidates_(meetingCandidates(source_, holdings_, rules)),
      uses_(source_.alternatives.size()),
      meetingsBelow_(source_.alternatives.size()) {
  for (const NonterminalId head : source_.bottomUp) {
    for (const BagId bag : source_.alternatives[head]) {
      spend();
      std::uint32_t meetings = isPlain(bag) ? 0 : 1;
      for (const Item item : source_.bags[bag]) {
        if (!item.isChild()) continue;
        ++uses_[item.id];
        meetings += meetingsBelow_[item.id];
      }
      if (source_.alternatives[head].size() == 1) meetingsBelow_[head] = meetings;
    }
  }
}

const Plan& Planner::makePlan(BagId bag) {
  plans_.resize(source_.bags.size());
  plans_[bag] = std::make_unique<Plan>(layOut(source_.bags[bag], candidates_[bag]));
  Plan& plan = *plans_[bag];
  HashSet<NonterminalId> closed;
  while (!plan.crossing.empty()) {
    incidence_.resize(plan.items.size());
    for (Ids& indices : incidence_) indices.clear();
    for (std::uint32_t index = 0; index < plan.links.size(); ++index) {
      strain_.charge(rules_[plan.crossing[index]].rule, 1);
      for (const std::uint32_t position : plan.links[index]) incidence_[position].push_back(index);
    }
    if (inlineChildren(plan, incidence_) || groupWidestChild(plan, incidence_, closed)) continue;
    schedule(plan);
    break;
  }
  return plan;
}

Plan Planner::layOut(Bag items, const Ids& candidates) const {
  Owners owners(holdings_, items);
  Plan plan{std::move(items), std::move(owners)};
  Ids link;
  for (const GroundId id : candidates) {
    spend(2 * rules_[id].left.size());
    link.clear();
    for (const WordId element : rules_[id].left) link.push_back(plan.ownerOf(element));
    sortAndDeduplicate(link);
    if (link.size() < 2 || link.back() == kNone) continue;
    plan.crossing.push_back(id);
    plan.links.push_back(link);
  }
  return plan;
}

// How many of the rules can fire together, by a greedy count.
std::uint32_t Planner::disjointRules(const Plan& plan, const Ids& indices) const {
  HashSet<WordId> taken;
  std::uint32_t count = 0;
  for (const std::uint32_t index : indices) {
    const ElementSet& left = rules_[plan.crossing[index]].left;
    spend(left.size());
    if (std::any_of(left.begin(), left.end(), [&](WordId element) { return taken.contains(element); })) continue;
    taken.insert(left.begin(), left.end());
    ++count;
  }
  return count;
}

// How many rules can reach into one reading of an item at once, or 0 if that is too few for a group.
std::uint32_t Planner::widthOf(const Plan& plan, const Incidence& incidence, std::uint32_t position) const {
  if (!plan.items[position].isChild() || incidence[position].size() <= kWidestNotGrouped) return 0;
  std::uint32_t width = disjointRules(plan, incidence[position]);
  if (width <= kWidestNotGrouped) return 0;
  std::vector<WordId> reached;
  for (const std::uint32_t index : incidence[position]) {
    const ElementSet& left = rules_[plan.crossing[index]].left;
    reached.insert(reached.end(), left.begin(), left.end());
  }
  width = std::min(width, holdings_.mostHeld(plan.items[position].id, reached));
  return width > kWidestNotGrouped ? width : 0;
}

bool Planner::inlineChildren(Plan& plan, const Incidence& incidence) const {
  const auto canInline = [&](Item item) {
    return item.isChild() && source_.alternatives[item.id].size() == 1 && !holdings_.holdsNothing(item.id);
  };
  const auto shouldInline = [&](std::uint32_t position) {
    const Item item = plan.items[position];
    if (!canInline(item) || incidence[position].empty()) return false;
    if (uses_[item.id] == 1 && meetingsBelow_[item.id] > kMostMeetingsNotInlined) return true;
    return incidence[position].size() > kWidestNotInlined &&
           disjointRules(plan, incidence[position]) > kWidestNotInlined;
  };
  Bag items;
  Ids candidates = plan.crossing;
  bool changed = false;
  for (std::uint32_t position = 0; position < plan.items.size(); ++position) {
    if (!shouldInline(position)) {
      items.push_back(plan.items[position]);
      continue;
    }
    changed = true;
    for (std::vector<Item> open{plan.items[position]}; !open.empty();) {
      spend();
      const Item item = open.back();
      open.pop_back();
      if (!canInline(item)) {
        items.push_back(item);
        continue;
      }
      const BagId bag = source_.alternatives[item.id][0];
      std::reverse_copy(source_.bags[bag].begin(), source_.bags[bag].end(), std::back_inserter(open));
      candidates.append(candidates_[bag]);
    }
  }
  if (!changed) return false;
  sortAndDeduplicate(candidates);
  plan = layOut(std::move(items), candidates);
  return true;
}

// Takes in the seed's partners, and theirs, until few rules lead out.
std::vector<bool> Planner::groupAround(const Plan& plan, const Incidence& incidence, std::uint32_t seed) const {
  std::vector<bool> members(plan.items.size());
  members[seed] = true;
  Ids leadingOut = incidence[seed];
  while (disjointRules(plan, leadingOut) > kWidestNotGrouped) {
    Ids next;
    for (const std::uint32_t index : leadingOut) {
      for (const std::uint32_t position : plan.links[index]) {
        if (!members[position]) next.append(incidence[position]);
        members[position] = true;
      }
    }
    spend(next.size());
    sortAndDeduplicate(next);
    leadingOut.clear();
    std::copy_if(next.begin(), next.end(), std::back_inserter(leadingOut), [&](std::uint32_t index) {
      return std::any_of(plan.links[index].begin(), plan.links[index].end(),
                         [&](std::uint32_t position) { return !members[position]; });
    });
  }
  return members;
}

// `closed` collects the children that are not to be looked at again.
bool Planner::groupWidestChild(Plan& plan, const Incidence& incidence, HashSet<NonterminalId>& closed) {
  if (plan.crossing.size() <= kWidestNotGrouped) return false;
  std::vector<std::uint32_t> widths(plan.items.size());
  std::uint32_t widest = kNone;
  std::pair<std::uint32_t, std::uint32_t> record;
  for (std::uint32_t position = 0; position < widths.size(); ++position) {
    const Item item = plan.items[position];
    if (!item.isChild() || closed.contains(item.id)) continue;
    widths[position] = widthOf(plan, incidence, position);
    // Of two that are equally wide, the larger goes first, so that parallel chains are opened in step.
    if (widths[position] == 0) {
      closed.insert(item.id);
    } else if (const std::pair measure(widths[position], holdings_.countHeld(item.id)); measure > record) {
      record = measure;
      widest = position;
    }
  }
  if (widest == kNone) return false;

  // Opening every wide member multiplies their alternatives, which must cost less than the versions that it saves.
  const std::vector<bool> members = groupAround(plan, incidence, widest);
  double bitsOfChoice = 0;
  Bag rest;
  for (std::uint32_t position = 0; position < widths.size(); ++position) {
    const Item item = plan.items[position];
    if (!members[position]) rest.push_back(item);
    if (!members[position] || widths[position] == 0) continue;
    bitsOfChoice += std::log2(static_cast<double>(source_.alternatives[item.id].size()));
    closed.insert(item.id);
  }
  if (bitsOfChoice >= widths[widest]) return true;

  const NonterminalId group = makeGroup(plan, members, widest);
  closed.insert(group);
  rest.push_back({Item::Kind::Child, group});
  plan = layOut(std::move(rest), plan.crossing);
  return true;
}

NonterminalId Planner::makeGroup(const Plan& plan, const std::vector<bool>& members, std::uint32_t opened) {
  Bag partners;
  std::vector<std::uint64_t> key;
  for (std::uint32_t position = 0; position < members.size(); ++position) {
    if (!members[position]) continue;
    const Item item = plan.items[position];
    if (position != opened) partners.push_back(item);
    key.push_back(item.key());
  }
  std::sort(key.begin(), key.end());
  const auto [entry, isNew] = groups_.emplace(std::move(key), sizeOf(source_.alternatives));
  const NonterminalId group = entry->second;
  if (!isNew) return group;

  source_.addNonterminal();
  for (const BagId inner : source_.alternatives[plan.items[opened].id]) {
    spend(partners.size() + plan.crossing.size());
    Bag bag = source_.bags[inner];
    bag.append(partners);
    Ids candidates;
    std::set_union(plan.crossing.begin(), plan.crossing.end(), candidates_[inner].begin(), candidates_[inner].end(),
                   std::back_inserter(candidates));
    source_.addAlternative(group, std::move(bag));
    candidates_.push_back(std::move(candidates));
  }
  holdings_.add(group);
  return group;
}

void Planner::schedule(Plan& plan) const {
  plan.elimination = eliminate(plan.links, plan.items);
  for (const GroundId id : plan.crossing) {
    spend(4 * rules_[id].left.size());
    std::pair first(kNone, kNone);
    for (const WordId element : rules_[id].left) {
      first = std::min(first, {plan.elimination.stepOf[plan.ownerOf(element)], element});
    }
    plan.choices.push_back({first.first, rules_[id].isJoint() ? rules_[id].border : first.second, id});
  }
  std::sort(plan.choices.begin(), plan.choices.end(), [](const Plan::Choice& a, const Plan::Choice& b) {
    return std::tie(a.step, a.element, a.rule) < std::tie(b.step, b.element, b.rule);
  });
}

}  // namespace zipwood::transfer

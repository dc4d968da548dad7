// For each needy element, look for a reading that it spoils. Take any reading that holds it. If all is well there, the
// reason is that a few elements are present or absent, so go on among the readings that differ in one of those. Each
// step is one pass over the packed source, and convicts whichever elements spoil the reading that it finds.
#include "transfer/blame.hpp"

#include <map>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "transfer/cover.hpp"
#include "transfer/occurrences.hpp"

namespace zipwood::transfer {
namespace {

// In items of the source looked at.
constexpr std::int64_t kSearchEffort = 30'000'000;
constexpr std::int64_t kEffortOfOneStep = 200;

struct Tangle {
  std::vector<WordId> elements;  // rising
  std::vector<GroundId> rules;   // those that apply
  ElementSet missing;            // an absent element from each rule that touches it and does not apply
};

// A search for a reading in which no rule applies to an element is much the shorter, so it is made first.
enum class Goal { Stranded, Tangled };

std::vector<bool> needyElements(const Bags& source, GroundRules rules) {
  std::vector<bool> needy = occurringElements(source);
  for (const GroundRule& rule : rules) {
    if (rule.left.size() == 1) needy[rule.left[0]] = false;
  }
  return needy;
}

// Those that are in every reading.
std::vector<bool> certainElements(const Forest& forest) {
  const std::vector<Count> counts = countsByNode(forest.graph);
  std::vector<bool> certain;
  for (const BigInt& holding : derivationsHolding(forest, counts)) certain.push_back(counts[kRoot] == holding);
  return certain;
}

class Inquiry {
 public:
  Inquiry(const Bags& source, GroundRules rules, std::vector<bool> needy, std::vector<bool> certain, Strain& strain)
      : source_(source),
        rules_(rules),
        certain_(std::move(certain)),
        strain_(strain),
        needy_(std::move(needy)),
        rulesOf_(source.elementCount),
        settled_(source.elementCount) {
    for (GroundId id = 0; id < rules.size(); ++id) {
      spend(rules[id].left.size());
      if (needyOf(id).empty()) continue;
      for (const WordId element : rules[id].left) rulesOf_[element].push_back(id);
    }
    for (const Bag& bag : source.bags) stepEffort_ += static_cast<std::int64_t>(1 + bag.size());
  }

  Blame run() {
    std::vector<WordId> suspects;
    for (WordId element = 0; element < needy_.size(); ++element) {
      if (!needy_[element]) continue;
      settled_[element] = rulesOf_[element].empty();
      if (settled_[element]) blamed_.emplace(element, Constraints{{element}});
      if (!alwaysHasRule(element)) suspects.push_back(element);
    }
    Blame result;
    result.complete = search(suspects, Goal::Stranded) && search(contested(), Goal::Tangled);
    for (auto& [element, witness] : blamed_) {
      result.elements.push_back(element);
      result.witnesses.push_back(std::move(witness));
    }
    return result;
  }

 private:
  [[nodiscard]] ElementSet needyOf(GroundId id) const {
    ElementSet needy;
    std::copy_if(rules_[id].left.begin(), rules_[id].left.end(), std::back_inserter(needy),
                 [&](WordId element) { return needy_[element]; });
    return needy;
  }

  [[nodiscard]] bool alwaysHasRule(WordId element) const {
    return std::any_of(rulesOf_[element].begin(), rulesOf_[element].end(), [&](GroundId id) {
      const ElementSet& left = rules_[id].left;
      return std::all_of(left.begin(), left.end(), [&](WordId other) { return other == element || certain_[other]; });
    });
  }

  // The tangle of `seed` among the `present` elements. Marks its elements as `seen`.
  Tangle tangleOf(WordId seed, const std::vector<bool>& present, std::vector<bool>& seen) {
    Tangle tangle{{seed}};
    seen[seed] = true;
    for (std::size_t next = 0; next < tangle.elements.size(); ++next) {
      const WordId element = tangle.elements[next];
      for (const GroundId id : rulesOf_[element]) {
        const ElementSet& left = rules_[id].left;
        spend(left.size());
        effort_ -= static_cast<std::int64_t>(left.size());
        const auto absent = std::find_if(left.begin(), left.end(), [&](WordId other) { return !present[other]; });
        if (absent != left.end()) {
          tangle.missing.push_back(*absent);
          continue;
        }
        if (element == left[0]) tangle.rules.push_back(id);
        for (const WordId other : left) {
          if (!seen[other]) tangle.elements.push_back(other);
          seen[other] = true;
        }
      }
    }
    std::sort(tangle.elements.begin(), tangle.elements.end());
    sortAndDeduplicate(tangle.missing);
    return tangle;
  }

  // The needy elements that could be in a tangle where two rules need each other's elements.
  std::vector<WordId> contested() {
    const std::vector<bool> all(needy_.size(), true);
    std::vector<bool> seen(needy_.size());
    std::vector<WordId> elements;
    for (WordId seed = 0; seed < needy_.size(); ++seed) {
      if (!needy_[seed] || seen[seed]) continue;
      const Tangle widest = tangleOf(seed, all, seen);
      const auto likeFirst = [&](GroundId id) { return needyOf(id) == needyOf(widest.rules[0]); };
      if (std::all_of(widest.rules.begin(), widest.rules.end(), likeFirst)) continue;
      std::copy_if(widest.elements.begin(), widest.elements.end(), std::back_inserter(elements),
                   [&](WordId element) { return needy_[element]; });
    }
    return elements;
  }

  // Transfers the tangle as a source with one reading.
  bool hasCovering(const Tangle& tangle) {
    if (tangle.rules.size() < 2) return !tangle.rules.empty();
    const auto [entry, isNew] = verdicts_.try_emplace(tangle.elements, false);
    if (!isNew) return entry->second;
    const std::vector<WordId>& elements = tangle.elements;
    effort_ -= kEffortOfOneStep * static_cast<std::int64_t>(tangle.rules.size());
    Bags flat{sizeOf(elements), 0, {Bag()}, {{0}}, {0}};
    std::vector<GroundRule> rules;
    for (WordId place = 0; place < elements.size(); ++place) {
      flat.bags[0].push_back({Item::Kind::Element, place});
      if (!needy_[elements[place]]) rules.push_back({0, {place}});
    }
    for (const GroundId id : tangle.rules) {
      GroundRule& rule = rules.emplace_back(GroundRule{rules_[id].rule});
      for (const WordId element : rules_[id].left) {
        rule.left.push_back(
            static_cast<WordId>(std::lower_bound(elements.begin(), elements.end(), element) - elements.begin()));
      }
    }
    return entry->second = !cover(std::move(flat), rules, strain_).finish().empty();
  }

  // Judges every tangle of the reading, and returns that of `suspect`.
  Tangle judge(const std::vector<WordId>& reading, const Constraints& known, WordId suspect) {
    std::vector<bool> present(needy_.size());
    std::vector<bool> seen(needy_.size());
    for (const WordId element : reading) present[element] = true;
    Tangle own;
    for (const WordId seed : reading) {
      if (!needy_[seed] || seen[seed] || settled_[seed]) continue;
      Tangle tangle = tangleOf(seed, present, seen);
      const bool spoils = !hasCovering(tangle);
      const bool inEveryReading = tangle.missing.empty() && std::all_of(tangle.elements.begin(), tangle.elements.end(),
                                                                        [&](WordId each) { return certain_[each]; });
      for (const WordId element : tangle.elements) {
        if (spoils && needy_[element]) blamed_.emplace(element, known);
        if (spoils || inEveryReading) settled_[element] = true;
      }
      if (contains(tangle.elements, suspect)) own = std::move(tangle);
    }
    return own;
  }

  // Adds to `open` disjoint cases that together are `known` without the readings that `kept` describes.
  void branch(Constraints known, const Constraints& kept, std::vector<Constraints>& open) {
    std::vector<Constraints> cases;
    const auto flip = [&](WordId element, ElementSet Constraints::*same, ElementSet Constraints::*opposite) {
      if (certain_[element] || contains(known.*same, element)) return;
      const std::size_t size = known.required.size() + known.forbidden.size();
      spend(1 + size);
      effort_ -= static_cast<std::int64_t>(size);
      if (effort_ > 0) cases.emplace_back(known).*opposite = united(known.*opposite, {element});
      known.*same = united(known.*same, {element});
    };
    for (const WordId element : kept.required) flip(element, &Constraints::required, &Constraints::forbidden);
    for (const WordId element : kept.forbidden) flip(element, &Constraints::forbidden, &Constraints::required);
    std::move(cases.rbegin(), cases.rend(), std::back_inserter(open));
  }

  void step(WordId suspect, Goal goal, std::vector<Constraints>& open) {
    effort_ -= stepEffort_;
    Constraints known = std::move(open.back());
    open.pop_back();
    const auto reading = someReading(source_, known);
    if (!reading) return;
    const Tangle tangle = judge(*reading, known, suspect);
    if (settled_[suspect]) return;
    if (goal == Goal::Tangled) {
      return branch(std::move(known), {{tangle.elements.begin(), tangle.elements.end()}, tangle.missing}, open);
    }
    const GroundId applies = *std::find_if(tangle.rules.begin(), tangle.rules.end(),
                                           [&](GroundId id) { return contains(rules_[id].left, suspect); });
    branch(std::move(known), {rules_[applies].left}, open);
  }

  // The suspects take turns, so that a hard one starves no other. Returns whether the search ran to its end.
  bool search(const std::vector<WordId>& suspects, Goal goal) {
    std::vector<std::pair<WordId, std::vector<Constraints>>> searches;
    searches.reserve(suspects.size());
    for (const WordId suspect : suspects) searches.push_back({suspect, {Constraints{{suspect}}}});
    while (!searches.empty()) {
      for (auto& [suspect, open] : searches) {
        if (settled_[suspect]) continue;
        step(suspect, goal, open);
        if (effort_ <= 0) return false;
      }
      std::erase_if(searches, [&](const auto& each) { return settled_[each.first] || each.second.empty(); });
    }
    return true;
  }

  const Bags& source_;
  GroundRules rules_;
  std::vector<bool> certain_;
  Strain& strain_;
  std::vector<bool> needy_;
  std::vector<std::vector<GroundId>> rulesOf_;  // by element; only rules that have a needy element
  std::map<WordId, Constraints> blamed_;
  std::vector<bool> settled_;  // blamed, or known never to be
  HashMap<std::vector<WordId>, bool> verdicts_;
  std::int64_t effort_ = kSearchEffort;
  std::int64_t stepEffort_ = kEffortOfOneStep;
};

}  // namespace

Blame blame(const Bags& source, const Forest& forest, GroundRules rules, Strain& strain) {
  std::vector<bool> needy = needyElements(source, rules);
  if (std::find(needy.begin(), needy.end(), true) == needy.end()) return {};
  return Inquiry(source, rules, std::move(needy), certainElements(forest), strain).run();
}

}  // namespace zipwood::transfer

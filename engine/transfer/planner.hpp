// Decides, once for each bag, how its items are to be covered.
//
// A child that many ground rules reach into at once would need a version for every subset of them. The planner opens
// such a child instead, so that its items stand beside their partners and independent choices stay independent. A child
// with one alternative is replaced by its items. One with several is put in a group with its partners: a new
// nonterminal with one bag for each of those alternatives. Either way, derivations correspond one to one.
#pragma once

#include <memory>
#include <vector>

#include "core/hash.hpp"
#include "transfer/elimination.hpp"
#include "transfer/ground.hpp"
#include "transfer/holdings.hpp"

namespace zipwood::transfer {

struct Plan {
  // A rule, under the first step to touch it and its element there. Rules with the same two exclude each other.
  struct Choice {
    std::uint32_t step;
    WordId element;
    GroundId rule;
  };

  Bag items;
  Owners owners;
  Ids crossing;                  // the rules that meet here, in rising order
  std::vector<Ids> links;        // for each of them, the positions of the items that it joins
  Elimination elimination;       // of those positions
  ShortList<Choice, 2> choices;  // in rising order

  [[nodiscard]] std::uint32_t ownerOf(WordId element) const { return owners.of(items, element); }
};

class Planner {
 public:
  // Every element of `rules` occurs in the source.
  Planner(Bags source, GroundRules rules, Strain& strain);
  Planner(const Planner&) = delete;
  Planner& operator=(const Planner&) = delete;

  // It grows as groups are made.
  [[nodiscard]] const Bags& source() const { return source_; }
  [[nodiscard]] const Holdings& holdings() const { return holdings_; }
  [[nodiscard]] bool isWritten(NonterminalId id) const { return id < source_.writtenCount; }

  // Whether no rule can meet at the bag, so that it needs no plan as long as nothing above consumes from it.
  [[nodiscard]] bool isPlain(BagId bag) const { return candidates_[bag].empty(); }

  const Plan& plan(BagId bag) { return bag < plans_.size() && plans_[bag] ? *plans_[bag] : makePlan(bag); }

 private:
  // For each item, indices into a plan's `crossing`.
  using Incidence = std::vector<Ids>;

  const Plan& makePlan(BagId bag);
  [[nodiscard]] Plan layOut(Bag items, const Ids& candidates) const;
  [[nodiscard]] std::uint32_t disjointRules(const Plan& plan, const Ids& indices) const;
  [[nodiscard]] std::uint32_t widthOf(const Plan& plan, const Incidence& incidence, std::uint32_t position) const;
  [[nodiscard]] std::vector<bool> groupAround(const Plan& plan, const Incidence& incidence, std::uint32_t seed) const;
  bool inlineChildren(Plan& plan, const Incidence& incidence) const;
  bool groupWidestChild(Plan& plan, const Incidence& incidence, HashSet<NonterminalId>& closed);
  NonterminalId makeGroup(const Plan& plan, const std::vector<bool>& members, std::uint32_t opened);
  void schedule(Plan& plan) const;

  Bags source_;
  GroundRules rules_;
  Strain& strain_;
  Holdings holdings_;
  std::vector<Ids> candidates_;               // by bag
  std::vector<std::uint32_t> uses_;           // by nonterminal, groups apart: how many bags have it
  std::vector<std::uint32_t> meetingsBelow_;  // and how many meetings inlining it would bring up
  HashMap<std::vector<std::uint64_t>, NonterminalId> groups_;
  std::vector<std::unique_ptr<Plan>> plans_;  // by bag
  Incidence incidence_;                       // scratch space
};

}  // namespace zipwood::transfer

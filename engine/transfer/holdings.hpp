// Which elements lie under each nonterminal: "A holds a" in the terms of Dymetman and Tendeau.
//
// Only tracked elements are recorded. They are ranked in the order in which a depth-first walk meets them, so what a
// nonterminal holds is a few runs of consecutive ranks, and in a tree-shaped source just one.
#pragma once

#include <span>
#include <vector>

#include "transfer/bags.hpp"

namespace zipwood::transfer {

class Holdings {
 public:
  struct Run {
    std::uint32_t from = 0;
    std::uint32_t to = 0;  // one past the last

    friend bool operator==(Run, Run) = default;
  };

  using Runs = ShortList<Run, 3>;

  // `source` must outlive this.
  Holdings(const Bags& source, const std::vector<bool>& tracked);

  // Takes in a nonterminal that was added to the source.
  void add(NonterminalId head);

  [[nodiscard]] bool holds(NonterminalId head, WordId element) const {
    const std::uint32_t rank = rank_[element];
    const Runs& runs = runs_[head];
    const Run* run = std::partition_point(runs.begin(), runs.end(), [&](Run each) { return each.to <= rank; });
    return run != runs.end() && run->from <= rank;
  }

  // The position of the item that holds a tracked element, or kNone.
  [[nodiscard]] std::uint32_t scanForOwner(const Bag& bag, WordId element) const {
    const Item* owner = std::find_if(bag.begin(), bag.end(), [&](Item item) {
      return item.isChild() ? holds(item.id, element) : item.isElement() && item.id == element;
    });
    return owner == bag.end() ? kNone : static_cast<std::uint32_t>(owner - bag.begin());
  }

  [[nodiscard]] Runs runsOf(Item item) const;
  [[nodiscard]] bool holdsNothing(NonterminalId head) const { return runs_[head].empty(); }
  [[nodiscard]] std::uint32_t countHeld(NonterminalId head) const;

  // The most of `elements` that a single reading of `head` holds.
  [[nodiscard]] std::uint32_t mostHeld(NonterminalId head, std::span<const WordId> elements) const;

  // Whether some reading holds a tracked element twice.
  [[nodiscard]] bool repeats() const { return repeats_; }

 private:
  friend class Owners;

  void collect(const Bag& bag, Runs& runs);

  const Bags& source_;
  std::vector<std::uint32_t> rank_;  // by element; kNone if it is not tracked
  std::vector<Runs> runs_;           // by nonterminal; rising, and not touching
  bool repeats_ = false;
  Runs ofBag_;  // scratch space
};

// Finds the item of one bag that holds a tracked element.
class Owners {
 public:
  static constexpr std::size_t kLongestScannedBag = 8;

  Owners(const Holdings& holdings, const Bag& bag);

  // A position in the bag, or kNone. `bag` is the one that was given at first.
  [[nodiscard]] std::uint32_t of(const Bag& bag, WordId element) const;

 private:
  struct Entry {
    Holdings::Run run;
    std::uint32_t position = 0;
  };

  const Holdings* holdings_;
  std::vector<Entry> index_;  // rising; a short bag has none, and is scanned
};

}  // namespace zipwood::transfer

// Sees a part of a source as a lattice, and cuts it into stages.
//
// Each bag is an arc from its head to its tallest child, or to the end, and carries the bag's other items. A derivation
// of the entry is then a path to the end, with derivations of what its arcs carry. Stages never fall along a path, and
// arcs that carry the same tracked element are in the same stage, so each such element belongs to one stage.
#pragma once

#include <vector>

#include "transfer/holdings.hpp"

namespace zipwood::transfer {

struct Lattice {
  static constexpr std::uint32_t kEntry = 0;
  static constexpr std::uint32_t kEnd = 1;

  struct Arc {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    Bag load;
    std::uint32_t stage = 0;
  };

  std::vector<NonterminalId> nodes;  // kNone for the end
  std::vector<Arc> arcs;
  std::uint32_t stageCount = 0;
};

class LatticeFinder {
 public:
  // Both must outlive this. Arcs lead only to children that hold a tracked element.
  LatticeFinder(const Bags& source, const Holdings& holdings);

  [[nodiscard]] Lattice below(NonterminalId entry) const;

 private:
  [[nodiscard]] std::uint32_t heightOf(Item item) const { return item.isChild() ? heights_[item.id] : 0; }

  const Bags& source_;
  const Holdings& holdings_;
  std::vector<std::uint32_t> heights_;  // by nonterminal; 0 if it holds nothing
};

}  // namespace zipwood::transfer

// Lists the root's derivations by rising cost, lazily, and through cycles too.
//
// Each node starts with its cheapest derivation. A candidate for a further one is an edge with one listed derivation of
// each tail, and all candidates wait on one agenda, ordered by the cheapest derivation of the root that they could be
// part of. Ties go to the candidate nearer the root, so whatever is found is carried up before anything else is tried,
// and no node lists more than the root needs. A filter can refuse candidates: one that refuses a string seen before
// turns this into a list of distinct strings.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>

#include "forest/cheapest.hpp"
#include "forest/log_weight.hpp"

namespace zipwood {

// The cost that ranks a heavier edge first: a whole number, rounded so that no cycle comes to gain.
inline double costOfWeight(double logWeight) {
  constexpr double kUnit = 0x1p-30;
  constexpr double kCostOfZero = 0x1p46;
  return std::min(std::ceil(-logWeight / kUnit), kCostOfZero);
}

class Ranking {
 public:
  using EntryId = std::uint32_t;

  struct Entry {
    EdgeId edge = 0;
    std::array<EntryId, 2> tails{kNone, kNone};
  };

  // Sees each entry before it gets the next id. It is told of the first at each node, but cannot refuse it.
  using Filter = std::function<bool(const Entry& entry, bool isFirst)>;

  // Costs are whole numbers, so that ties are exact, and no cycle lowers them.
  Ranking(const Hypergraph& graph, std::vector<double> costs, const Cheapest& cheapest, Filter filter = {});

  // The root's next derivation, or kNone when there are no more that cost at most this much more than its first.
  EntryId next(double maxSurcharge = kInfinity);

  [[nodiscard]] const Entry& entry(EntryId id) const { return listed_[id].entry; }

 private:
  struct Listed {
    Entry entry;
    double surcharge = 0;  // over the node's first
    EntryId next = kNone;  // of the same node
  };

  struct Candidate {
    double priority = 0;
    std::uint32_t depth = 0;
    NodeId head;
    Entry entry;

    bool operator>(const Candidate& other) const;
  };

  // An entry whose tail on one side is to be replaced by that node's next derivation, once there is one.
  struct Waiter {
    Entry entry;
    std::uint32_t side = 0;
  };

  void listCheapest(const Cheapest& cheapest);
  [[nodiscard]] Entry firstThrough(EdgeId edge) const;
  [[nodiscard]] double surchargeOf(const Entry& entry) const;
  void propose(const Entry& entry);
  void proposeSuccessors(const Entry& entry);
  void advance(Entry entry, std::uint32_t side);
  void list(const Entry& entry);

  const Hypergraph& graph_;
  Filter filter_;
  std::vector<Detour> detours_;
  std::vector<double> surcharges_;  // by edge
  std::vector<Listed> listed_;
  std::vector<EntryId> first_;  // by node, as are the next two
  std::vector<EntryId> last_;
  std::vector<std::vector<Waiter>> waiters_;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> agenda_;
  std::uint32_t given_ = 0;
};

}  // namespace zipwood

#include "forest/ranking.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/budget.hpp"

namespace zipwood {

bool Ranking::Candidate::operator>(const Candidate& other) const {
  return std::tie(priority, depth, head, entry.edge, entry.tails[0], entry.tails[1]) >
         std::tie(other.priority, other.depth, other.head, other.entry.edge, other.entry.tails[0],
                  other.entry.tails[1]);
}

Ranking::Ranking(const Hypergraph& graph, std::vector<double> costs, const Cheapest& cheapest, Filter filter)
    : graph_(graph),
      filter_(std::move(filter)),
      detours_(detours(graph, costs, cheapest)),
      surcharges_(std::move(costs)),
      first_(graph.nodeCount(), kNone),
      waiters_(graph.nodeCount()) {
  for (EdgeId id = 0; id < surcharges_.size(); ++id) {
    surcharges_[id] = surcharge(graph.edge(id), surcharges_[id], cheapest);
  }
  listCheapest(cheapest);
  last_ = first_;
}

Ranking::EntryId Ranking::next(double maxSurcharge) {
  if (graph_.empty()) return kNone;
  if (given_++ == 0) return first_[kRoot];
  if (given_ == 2) {
    for (EdgeId id = 0; id < surcharges_.size(); ++id) {
      if (entry(first_[graph_.edge(id).head]).edge == id) {
        proposeSuccessors(firstThrough(id));
      } else {
        propose(firstThrough(id));
      }
    }
  }
  while (!agenda_.empty() && agenda_.top().priority <= maxSurcharge) {
    spend(4);
    const Entry candidate = agenda_.top().entry;
    agenda_.pop();
    proposeSuccessors(candidate);
    if (filter_ && !filter_(candidate, false)) continue;
    list(candidate);
    if (graph_.edge(candidate.edge).head == kRoot) return last_[kRoot];
  }
  return kNone;
}

// Tails before heads, which on a cycle is not the order of their ids.
void Ranking::listCheapest(const Cheapest& cheapest) {
  std::vector<NodeId> open(graph_.nodeCount());
  std::iota(open.begin(), open.end(), kRoot);
  while (!open.empty()) {
    spend();
    const NodeId node = open.back();
    const auto& tails = graph_.edge(cheapest.edge[node]).tails;
    const auto* missing =
        std::find_if(tails.begin(), tails.end(), [&](NodeId tail) { return tail != kNone && first_[tail] == kNone; });
    if (missing != tails.end()) {
      open.push_back(*missing);
      continue;
    }
    open.pop_back();
    if (first_[node] != kNone) continue;
    const Entry first = firstThrough(cheapest.edge[node]);
    if (filter_) filter_(first, true);
    first_[node] = sizeOf(listed_);
    listed_.push_back({first});
  }
}

Ranking::Entry Ranking::firstThrough(EdgeId edge) const {
  const auto firstOf = [&](NodeId tail) { return tail == kNone ? kNone : first_[tail]; };
  return {edge, {firstOf(graph_.edge(edge).tails[0]), firstOf(graph_.edge(edge).tails[1])}};
}

double Ranking::surchargeOf(const Entry& entry) const {
  double sum = surcharges_[entry.edge];
  for (const EntryId tail : entry.tails) sum += tail == kNone ? 0 : listed_[tail].surcharge;
  return sum;
}

void Ranking::propose(const Entry& entry) {
  spend();
  const NodeId head = graph_.edge(entry.edge).head;
  agenda_.push({detours_[head].surcharge + surchargeOf(entry), detours_[head].depth, head, entry});
}

// The left tail moves on only while the right is at its first, so each pair is reached once.
void Ranking::proposeSuccessors(const Entry& entry) {
  const NodeId right = graph_.edge(entry.edge).tails[1];
  if (right == kNone || entry.tails[1] == first_[right]) advance(entry, 0);
  advance(entry, 1);
}

void Ranking::advance(Entry entry, std::uint32_t side) {
  if (entry.tails[side] == kNone) return;
  entry.tails[side] = listed_[entry.tails[side]].next;
  if (entry.tails[side] != kNone) {
    propose(entry);
  } else {
    waiters_[graph_.edge(entry.edge).tails[side]].push_back({entry, side});
  }
}

void Ranking::list(const Entry& entry) {
  const NodeId node = graph_.edge(entry.edge).head;
  const EntryId id = sizeOf(listed_);
  listed_.push_back({entry, surchargeOf(entry)});
  listed_[std::exchange(last_[node], id)].next = id;
  for (Waiter& waiter : waiters_[node]) {
    waiter.entry.tails[waiter.side] = id;
    propose(waiter.entry);
  }
  waiters_[node].clear();
}

}  // namespace zipwood

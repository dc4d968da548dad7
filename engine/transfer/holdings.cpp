#include "transfer/holdings.hpp"

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood::transfer {
namespace {

using Run = Holdings::Run;

// Sorts the runs, and joins those that touch. Returns whether any two shared a rank.
bool coalesce(Holdings::Runs& runs) {
  if (runs.size() < 2) return false;
  const auto isEarlier = [](Run a, Run b) { return a.from < b.from; };
  if (!std::is_sorted(runs.begin(), runs.end(), isEarlier)) std::sort(runs.begin(), runs.end(), isEarlier);
  bool shared = false;
  std::size_t kept = 0;
  for (const Run run : runs) {
    if (kept == 0 || runs[kept - 1].to < run.from) {
      runs[kept++] = run;
    } else {
      shared = shared || run.from < runs[kept - 1].to;
      runs[kept - 1].to = std::max(runs[kept - 1].to, run.to);
    }
  }
  runs.resize(kept);
  return shared;
}

}  // namespace

Holdings::Holdings(const Bags& source, const std::vector<bool>& tracked)
    : source_(source), rank_(source.elementCount, kNone), runs_(source.alternatives.size()) {
  std::uint32_t ranked = 0;
  for (const NonterminalId head : source.bottomUp) {
    for (const BagId bag : source.alternatives[head]) {
      for (const Item item : source.bags[bag]) {
        if (item.isElement() && tracked[item.id] && rank_[item.id] == kNone) rank_[item.id] = ranked++;
      }
    }
    add(head);
  }
}

void Holdings::add(NonterminalId head) {
  if (head >= runs_.size()) runs_.resize(source_.alternatives.size());
  Runs& runs = runs_[head];
  std::size_t settled = 0;
  for (const BagId bag : source_.alternatives[head]) {
    collect(source_.bags[bag], ofBag_);
    if (ofBag_ == runs) continue;
    runs.append(ofBag_);
    if (runs.size() <= 2 * settled) continue;
    coalesce(runs);
    settled = runs.size();
  }
  if (runs.size() > settled) coalesce(runs);
}

void Holdings::collect(const Bag& bag, Runs& runs) {
  runs.clear();
  for (const Item item : bag) {
    if (item.isElement() && rank_[item.id] != kNone) runs.push_back({rank_[item.id], rank_[item.id] + 1});
    if (item.isChild()) runs.append(runs_[item.id]);
  }
  spend(1 + bag.size() + runs.size());
  repeats_ = coalesce(runs) || repeats_;
}

Holdings::Runs Holdings::runsOf(Item item) const {
  if (item.isChild()) return runs_[item.id];
  if (!item.isElement() || rank_[item.id] == kNone) return {};
  return {{rank_[item.id], rank_[item.id] + 1}};
}

std::uint32_t Holdings::countHeld(NonterminalId head) const {
  spend(runs_[head].size());
  std::uint32_t count = 0;
  for (const Run run : runs_[head]) count += run.to - run.from;
  return count;
}

std::uint32_t Holdings::mostHeld(NonterminalId head, std::span<const WordId> elements) const {
  std::vector<std::uint32_t> ranks;
  for (const WordId element : elements) ranks.push_back(rank_[element]);
  std::sort(ranks.begin(), ranks.end());
  const auto holdsAny = [&](NonterminalId child) {
    spend(1 + runs_[child].size());
    return std::any_of(runs_[child].begin(), runs_[child].end(), [&](Run run) {
      const auto first = std::lower_bound(ranks.begin(), ranks.end(), run.from);
      return first != ranks.end() && *first < run.to;
    });
  };

  // A nonterminal stays on the stack, and is tried again, until its children are known.
  HashMap<NonterminalId, std::uint32_t> most;
  std::vector<NonterminalId> stack{head};
  while (!stack.empty()) {
    const NonterminalId top = stack.back();
    const std::size_t height = stack.size();
    if (most.contains(top)) {
      stack.pop_back();
      continue;
    }
    std::uint32_t best = 0;
    for (const BagId bag : source_.alternatives[top]) {
      std::uint32_t sum = 0;
      for (const Item item : source_.bags[bag]) {
        spend();
        if (item.isElement() && contains(ranks, rank_[item.id])) ++sum;
        if (!item.isChild()) continue;
        if (const auto known = most.find(item.id); known != most.end()) {
          sum += known->second;
        } else if (holdsAny(item.id)) {
          stack.push_back(item.id);
        }
      }
      best = std::max(best, sum);
    }
    if (stack.size() == height) most.emplace(top, best);
  }
  return most[head];
}

Owners::Owners(const Holdings& holdings, const Bag& bag) : holdings_(&holdings) {
  if (bag.size() <= kLongestScannedBag) return;
  for (std::uint32_t position = 0; position < bag.size(); ++position) {
    for (const Run run : holdings.runsOf(bag[position])) index_.push_back({run, position});
  }
  spend(bag.size() + index_.size());
  std::sort(index_.begin(), index_.end(), [](const Entry& a, const Entry& b) { return a.run.from < b.run.from; });
}

std::uint32_t Owners::of(const Bag& bag, WordId element) const {
  if (bag.size() <= kLongestScannedBag) return holdings_->scanForOwner(bag, element);
  const std::uint32_t rank = holdings_->rank_[element];
  const auto entry =
      std::partition_point(index_.begin(), index_.end(), [&](const Entry& each) { return each.run.to <= rank; });
  return entry != index_.end() && entry->run.from <= rank ? entry->position : kNone;
}

}  // namespace zipwood::transfer

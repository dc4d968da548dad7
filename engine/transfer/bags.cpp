// Requiring elements never makes a source larger. Score a derivation by how many required elements it holds: as none
// occurs twice, the wanted derivations are those with full marks, and they take a best alternative at every step.
#include "transfer/bags.hpp"

#include <cstdint>
#include <utility>

#include "core/budget.hpp"

namespace zipwood::transfer {
namespace {

constexpr std::int64_t kRuledOut = -1;

class Scores {
 public:
  Scores(const Bags& source, const Constraints& constraints)
      : ofElement_(source.elementCount), best_(source.alternatives.size(), kRuledOut) {
    for (const WordId element : constraints.required) ofElement_[element] = 1;
    for (const WordId element : constraints.forbidden) ofElement_[element] = kRuledOut;
    for (const NonterminalId head : source.bottomUp) {
      for (const BagId bag : source.alternatives[head]) best_[head] = std::max(best_[head], of(source.bags[bag]));
    }
    satisfiable_ = best_[source.start] == static_cast<std::int64_t>(constraints.required.size());
  }

  [[nodiscard]] bool satisfiable() const { return satisfiable_; }
  [[nodiscard]] bool isBest(NonterminalId head, const Bag& bag) const { return of(bag) == best_[head]; }

 private:
  [[nodiscard]] std::int64_t of(const Bag& bag) const {
    spend(1 + bag.size() / 8);
    std::int64_t sum = 0;
    for (const Item item : bag) {
      if (item.kind == Item::Kind::Weight) continue;
      const std::int64_t score = item.isElement() ? ofElement_[item.id] : best_[item.id];
      if (score == kRuledOut) return kRuledOut;
      sum += score;
    }
    return sum;
  }

  std::vector<std::int64_t> ofElement_;
  std::vector<std::int64_t> best_;
  bool satisfiable_ = false;
};

}  // namespace

void trim(Bags& source) {
  enum class Mark : std::uint8_t { New, Open, Done };
  std::vector<Mark> marks(source.alternatives.size(), Mark::New);
  std::vector<NonterminalId> stack;
  if (!source.alternatives[source.start].empty()) stack.push_back(source.start);
  source.bottomUp.clear();
  while (!stack.empty()) {
    const NonterminalId head = stack.back();
    if (marks[head] != Mark::New) {
      if (std::exchange(marks[head], Mark::Done) == Mark::Open) source.bottomUp.push_back(head);
      stack.pop_back();
      continue;
    }
    marks[head] = Mark::Open;
    for (const BagId bag : source.alternatives[head]) {
      spend(1 + source.bags[bag].size());
      for (const Item item : source.bags[bag]) {
        if (item.isChild() && marks[item.id] == Mark::New) stack.push_back(item.id);
      }
    }
  }
  for (NonterminalId head = 0; head < marks.size(); ++head) {
    if (marks[head] == Mark::New) source.alternatives[head].clear();
  }
}

Bags bagsOf(const Grammar& grammar) {
  Bags source{grammar.words.size(), grammar.start};
  source.writtenCount = sizeOf(grammar.nonterminals);
  source.alternatives.resize(source.writtenCount);
  source.bags.reserve(grammar.rules.size());
  const std::vector<bool> productive = productiveNonterminals(grammar);
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    const Rule& rule = grammar.rules[id];
    spend(1 + rule.components[0].size());
    Bag& bag = source.bags.emplace_back();
    for (const Piece piece : rule.components[0]) {
      bag.push_back(piece.isWord() ? Item{Item::Kind::Element, piece.index}
                                   : Item{Item::Kind::Child, rule.children[piece.child]});
    }
    if (rule.weight != 1) bag.push_back({Item::Kind::Weight, id});
    if (std::all_of(rule.children.begin(), rule.children.end(),
                    [&](NonterminalId child) { return productive[child]; })) {
      source.alternatives[rule.head].push_back(id);
    }
  }
  trim(source);
  return source;
}

std::vector<bool> occurringElements(const Bags& source) {
  std::vector<bool> occurs(source.elementCount);
  for (const NonterminalId head : source.bottomUp) {
    for (const BagId bag : source.alternatives[head]) {
      spend();
      for (const Item item : source.bags[bag]) {
        if (item.isElement()) occurs[item.id] = true;
      }
    }
  }
  return occurs;
}

void narrow(Bags& source, const Constraints& constraints) {
  const Scores scores(source, constraints);
  for (const NonterminalId head : source.bottomUp) {
    Ids& bags = source.alternatives[head];
    const auto fails = [&](BagId bag) { return !scores.satisfiable() || !scores.isBest(head, source.bags[bag]); };
    bags.erase(std::remove_if(bags.begin(), bags.end(), fails), bags.end());
  }
  trim(source);
}

std::optional<std::vector<WordId>> someReading(const Bags& source, const Constraints& constraints) {
  const Scores scores(source, constraints);
  if (!scores.satisfiable()) return std::nullopt;
  std::vector<WordId> reading;
  std::vector<bool> seen(source.alternatives.size());  // what occurs twice in a derivation holds no elements
  std::vector<NonterminalId> open{source.start};
  while (!open.empty()) {
    const NonterminalId head = open.back();
    open.pop_back();
    if (seen[head]) continue;
    seen[head] = true;
    const auto& choices = source.alternatives[head];
    const BagId best =
        *std::find_if(choices.begin(), choices.end(), [&](BagId bag) { return scores.isBest(head, source.bags[bag]); });
    for (const Item item : source.bags[best]) {
      if (item.isElement()) reading.push_back(item.id);
      if (item.isChild()) open.push_back(item.id);
    }
  }
  std::sort(reading.begin(), reading.end());
  return reading;
}

}  // namespace zipwood::transfer

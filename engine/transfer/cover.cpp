// Within a bag, the linked items are settled one at a time, in the plan's order: this is variable elimination, with
// pieces of grammar for numbers. A table maps each set of elements that the rules chosen so far consume from unsettled
// items to the ways of getting there. Settling an item takes its elements out of those sets, and merges the rows that
// then agree. That merging is what keeps the target packed.
#include "transfer/cover.hpp"

#include <deque>
#include <utility>

#include "core/budget.hpp"
#include "transfer/planner.hpp"

namespace zipwood::transfer {
namespace {

struct Row {  // NOLINT(bugprone-exception-escape): see ElementSet
  ElementSet consumed;
  NodeId ways = kUnit;
};

// In rising order of `consumed`, each once.
using Table = std::vector<Row>;

// One way to reach a row.
struct Term {  // NOLINT(bugprone-exception-escape): see ElementSet
  ElementSet consumed;
  Product product;
};

using State = std::pair<NonterminalId, ElementSet>;

class Coverer {
 public:
  Coverer(Bags source, GroundRules rules, Strain& strain)
      : rules_(rules), strain_(strain), alone_(source.elementCount, kDead), planner_(std::move(source), rules, strain) {
    whole_.resize(planner_.source().alternatives.size(), kNone);
    stateOf(planner_.source().start, {});
    translateSingleElements();
  }

  Draft run() {
    for (; !agenda_.empty(); agenda_.pop_front()) {
      const auto& [state, node] = agenda_.front();
      // By index, since planning may add to the source.
      for (std::size_t i = 0; i < planner_.source().alternatives[state.first].size(); ++i) {
        const NodeId ways = coverBag(planner_.source().alternatives[state.first][i], state.second);
        if (ways != kDead) draft_.addAlternative(node, {ways, kUnit});
      }
    }
    return std::move(draft_);
  }

 private:
  void translateSingleElements() {
    std::vector<std::vector<GroundId>> byElement(alone_.size());
    for (GroundId id = 0; id < rules_.size(); ++id) {
      if (rules_[id].left.size() == 1) byElement[rules_[id].left[0]].push_back(id);
    }
    for (WordId element = 0; element < alone_.size(); ++element) {
      const std::vector<GroundId>& choices = byElement[element];
      spend(1 + choices.size());
      if (choices.size() == 1) alone_[element] = draft_.fire(choices[0]);
      if (choices.size() < 2) continue;
      alone_[element] = draft_.addNode({kNone, {element}});
      for (const GroundId id : choices) draft_.addAlternative(alone_[element], {draft_.fire(id), kUnit});
    }
  }

  NodeId stateOf(NonterminalId head, const ElementSet& consumed) {
    const bool isWhole = consumed.empty() && planner_.isWritten(head);
    NodeId& node = isWhole ? whole_[head] : states_.try_emplace({head, consumed}, kNone).first->second;
    if (node == kNone) {
      node = planner_.isWritten(head) ? draft_.addNode({head, consumed}) : draft_.addNode();
      agenda_.emplace_back(State{head, consumed}, node);
    }
    return node;
  }

  // The ways to cover what is left of an item once `consumed` is taken from it.
  NodeId coverItem(Item item, const ElementSet& consumed) {
    if (item.isChild()) return stateOf(item.id, consumed);
    if (item.isElement()) return consumed.empty() ? alone_[item.id] : kUnit;
    return draft_.weigh(item.id);
  }

  NodeId coverBag(BagId bag, const ElementSet& above) {
    factors_.clear();
    if (above.empty() && planner_.isPlain(bag)) {
      for (const Item item : planner_.source().bags[bag]) factors_.push_back(coverItem(item, above));
      return draft_.product(factors_);
    }
    const Plan& plan = planner_.plan(bag);
    spend(plan.items.size() + above.size());
    shares_.assign(plan.items.size(), {});
    for (const WordId element : above) {
      const std::uint32_t owner = plan.ownerOf(element);
      if (owner == kNone) return kDead;
      shares_[owner].push_back(element);
    }
    factors_.assign(plan.items.size(), kUnit);
    if (!plan.crossing.empty() && !coverLinkedItems(plan, above)) return kDead;
    for (std::uint32_t position = 0; position < plan.items.size(); ++position) {
      if (plan.crossing.empty() || plan.elimination.stepOf[position] == kNone) {
        factors_[position] = coverItem(plan.items[position], shares_[position]);
      }
    }
    return draft_.product(factors_);
  }

  // Leaves one factor for each connected set of items. Returns false if there is no covering.
  bool coverLinkedItems(const Plan& plan, const ElementSet& above) {
    std::vector<Table> waiting(plan.items.size());
    for (std::size_t step = 0; step < plan.choices.size(); ++step) {
      const auto [position, parent] = plan.elimination.steps[step];
      Table table = waiting[position].empty() ? Table(1) : std::move(waiting[position]);
      for (const std::vector<GroundId>& choice : plan.choices[step]) table = fireAtMostOne(plan, table, choice, above);
      table = settle(plan, table, position);
      if (table.empty()) return false;
      if (parent == kNone) {
        factors_[position] = table[0].ways;
        continue;
      }
      waiting[parent] = waiting[parent].empty() ? std::move(table) : join(plan, waiting[parent], table);
      if (waiting[parent].empty()) return false;
    }
    return true;
  }

  Table fireAtMostOne(const Plan& plan, const Table& table, const std::vector<GroundId>& choice,
                      const ElementSet& above) {
    Table firings(1);
    firings.reserve(1 + choice.size());
    for (const GroundId id : choice) {
      strain_.charge(rules_[id].rule, table.size());
      if (!overlap(rules_[id].left, above)) firings.push_back({rules_[id].left, draft_.fire(id)});
    }
    return join(plan, table, firings);
  }

  Table join(const Plan& plan, const Table& first, const Table& second) {
    std::vector<Term> terms;
    for (const Row& a : first) {
      for (const Row& b : second) {
        spend(1 + a.consumed.size() + b.consumed.size());
        if (overlap(a.consumed, b.consumed) || !canOccurTogether(plan, a.consumed, b.consumed)) continue;
        terms.push_back({united(a.consumed, b.consumed), {a.ways, b.ways}});
      }
    }
    return merged(terms);
  }

  // False if the two sets ask a child for elements that lie in different alternatives of it.
  bool canOccurTogether(const Plan& plan, const ElementSet& a, const ElementSet& b) {
    if (a.empty()) return true;
    for (const WordId element : b) {
      const Item owner = plan.items[plan.ownerOf(element)];
      if (!owner.isChild()) continue;
      const auto held = [&](WordId each) { return planner_.holdings().holds(owner.id, each); };
      if (std::none_of(a.begin(), a.end(), held)) continue;
      State asked{owner.id, {}};
      for (const WordId each : united(a, b)) {
        if (held(each)) asked.second.push_back(each);
      }
      const auto [entry, isNew] = possible_.try_emplace(asked, false);
      const ElementSet& all = asked.second;
      if (isNew) entry->second = planner_.holdings().mostHeld(owner.id, {all.data(), all.size()}) == all.size();
      if (!entry->second) return false;
    }
    return true;
  }

  Table settle(const Plan& plan, const Table& table, std::uint32_t position) {
    std::vector<Term> terms;
    terms.reserve(table.size());
    for (const Row& row : table) {
      spend(2 + 2 * row.consumed.size());
      ElementSet own;
      ElementSet others;
      for (const WordId element : row.consumed) (plan.ownerOf(element) == position ? own : others).push_back(element);
      const NodeId rest = coverItem(plan.items[position], united(own, shares_[position]));
      if (rest != kDead) terms.push_back({std::move(others), {row.ways, rest}});
    }
    return merged(terms);
  }

  Table merged(std::vector<Term>& terms) {
    const auto isEarlier = [](const Term& a, const Term& b) {
      spend();
      return a.consumed < b.consumed;
    };
    if (!std::is_sorted(terms.begin(), terms.end(), isEarlier)) std::stable_sort(terms.begin(), terms.end(), isEarlier);
    Table table;
    table.reserve(terms.size());
    std::vector<Product> products;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      products.push_back(terms[i].product);
      if (i + 1 < terms.size() && terms[i + 1].consumed == terms[i].consumed) continue;
      table.push_back({std::move(terms[i].consumed), draft_.sum(products)});
      products.clear();
    }
    return table;
  }

  GroundRules rules_;
  Strain& strain_;
  std::vector<NodeId> alone_;  // by element: the ways to cover it by itself
  Planner planner_;
  Draft draft_;
  std::vector<NodeId> whole_;      // by written nonterminal: the state (A, ∅), or kNone
  HashMap<State, NodeId> states_;  // the others
  std::deque<std::pair<State, NodeId>> agenda_;
  HashMap<State, bool> possible_;

  // For the bag in hand, by position.
  std::vector<ElementSet> shares_;  // of what is consumed above
  std::vector<NodeId> factors_;
};

}  // namespace

Draft cover(Bags source, GroundRules rules, Strain& strain) { return Coverer(std::move(source), rules, strain).run(); }

}  // namespace zipwood::transfer

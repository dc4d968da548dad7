// Within a bag, the linked items are settled one at a time, in the plan's order: this is variable elimination, with
// pieces of grammar for numbers. A table maps each set of elements that the rules chosen so far consume from unsettled
// items to the ways of getting there. Settling an item takes its elements out of those sets, and merges the rows that
// then agree. That merging is what keeps the target packed.
#include "transfer/cover.hpp"

#include <utility>

#include "core/budget.hpp"
#include "transfer/planner.hpp"

namespace zipwood::transfer {
namespace {

// A table that has held more gives its memory back.
constexpr std::size_t kMostKeptRows = 64;

struct Row {
  ElementSet consumed;
  NodeId ways = kUnit;
};

// In rising order of `consumed`, each once.
using Table = std::vector<Row>;

// One way to reach a row.
struct Term {
  ElementSet consumed;
  Pair product;
};

// A nonterminal without some of its elements.
struct State {
  NonterminalId head = 0;
  ElementSet consumed;

  friend bool operator==(const State&, const State&) = default;
  friend std::size_t hash_value(const State& state) { return hashStep(hash_value(state.consumed), state.head); }
};

class Coverer {
 public:
  Coverer(Bags source, GroundRules rules, Strain& strain)
      : rules_(rules), strain_(strain), alone_(source.elementCount, kDead), planner_(std::move(source), rules, strain) {
    states_.reserve(planner_.source().alternatives.size());
    agenda_.reserve(2 * planner_.source().alternatives.size());
    whole_.resize(planner_.source().alternatives.size(), kNone);
    draft_.reserve(2 * planner_.source().bags.size() + rules.size());
    stateOf(planner_.source().start, {});
    translateSingleElements();
  }

  Draft run() {
    for (std::size_t next = 0; next < agenda_.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
      const auto [state, node] = std::move(agenda_[next]);
      // By index, since planning may add to the source.
      for (std::size_t i = 0; i < planner_.source().alternatives[state.head].size(); ++i) {
        if (coverBag(planner_.source().alternatives[state.head][i], state.consumed)) {
          draft_.addProduct(node, {factors_.data(), factors_.size()});
        }
      }
    }
    return std::move(draft_);
  }

 private:
  void translateSingleElements() {
    std::vector<Ids> byElement(alone_.size());
    for (GroundId id = 0; id < rules_.size(); ++id) {
      if (rules_[id].left.size() == 1) byElement[rules_[id].left[0]].push_back(id);
    }
    for (WordId element = 0; element < alone_.size(); ++element) {
      const Ids& choices = byElement[element];
      spend(1 + choices.size());
      if (choices.size() == 1) alone_[element] = draft_.fire(choices[0]);
      if (choices.size() < 2) continue;
      alone_[element] = draft_.addNode({kNone, {element}});
      for (const GroundId id : choices) draft_.addAlternative(alone_[element], {draft_.fire(id), kUnit, kUnit});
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
    if (item.isChild() && consumed.empty() && item.id < whole_.size() && whole_[item.id] != kNone) {
      return whole_[item.id];
    }
    if (item.isChild()) return stateOf(item.id, consumed);
    if (item.isElement()) return consumed.empty() ? alone_[item.id] : kUnit;
    return draft_.weigh(item.id);
  }

  // Sets the factors. Returns false if there is plainly no covering.
  bool coverBag(BagId bag, const ElementSet& above) {
    factors_.clear();
    if (above.empty() && planner_.isPlain(bag)) {
      for (const Item item : planner_.source().bags[bag]) factors_.push_back(coverItem(item, above));
      return true;
    }
    if (planner_.isPlain(bag) && planner_.source().bags[bag].size() <= Owners::kLongestScannedBag) {
      return coverShortBag(planner_.source().bags[bag], above);
    }
    const Plan& plan = planner_.plan(bag);
    spend(plan.items.size() + above.size());
    if (shares_.size() < plan.items.size()) shares_.resize(plan.items.size());
    for (std::uint32_t position = 0; position < plan.items.size(); ++position) shares_[position].clear();
    for (const WordId element : above) {
      const std::uint32_t owner = plan.ownerOf(element);
      if (owner == kNone) return false;
      shares_[owner].push_back(element);
    }
    factors_.resize(plan.items.size(), kUnit);
    if (!plan.crossing.empty() && !coverLinkedItems(plan, above)) return false;
    for (std::uint32_t position = 0; position < plan.items.size(); ++position) {
      if (plan.crossing.empty() || plan.elimination.stepOf[position] == kNone) {
        factors_[position] = coverItem(plan.items[position], shares_[position]);
      }
    }
    return true;
  }

  // Most bags are plain and short, and need no plan to share out what is consumed above.
  bool coverShortBag(const Bag& bag, const ElementSet& above) {
    spend(bag.size() * above.size());
    Ids owners;
    for (const WordId element : above) {
      owners.push_back(planner_.holdings().scanForOwner(bag, element));
      if (owners.back() == kNone) return false;
    }
    for (std::uint32_t position = 0; position < bag.size(); ++position) {
      ElementSet share;
      for (std::size_t i = 0; i < above.size(); ++i) {
        if (owners[i] == position) share.push_back(above[i]);
      }
      factors_.push_back(coverItem(bag[position], share));
    }
    return true;
  }

  // Leaves one factor for each connected set of items. Returns false if there is no covering.
  bool coverLinkedItems(const Plan& plan, const ElementSet& above) {
    if (tables_.size() < plan.items.size()) tables_.resize(plan.items.size());
    for (std::uint32_t position = 0; position < plan.items.size(); ++position) tables_[position].clear();
    const Plan::Choice* choice = plan.choices.begin();
    for (std::size_t step = 0; step < plan.elimination.steps.size(); ++step) {
      const auto [position, parent] = plan.elimination.steps[step];
      Table& table = tables_[position];
      if (table.empty()) table.emplace_back();
      while (choice != plan.choices.end() && choice->step == step) choice = fireAtMostOne(plan, table, choice, above);
      settle(plan, table, position);
      if (table.empty()) return false;
      if (parent == kNone) {
        factors_[position] = table[0].ways;
        continue;
      }
      if (tables_[parent].empty()) {
        tables_[parent].swap(table);
      } else {
        join(plan, tables_[parent], table);
      }
      if (table.capacity() > kMostKeptRows) table = Table();
      if (tables_[parent].empty()) return false;
    }
    return true;
  }

  // Takes the choices from `first` on that exclude each other, and returns the next.
  const Plan::Choice* fireAtMostOne(const Plan& plan, Table& table, const Plan::Choice* first,
                                    const ElementSet& above) {
    firings_.clear();
    const bool oneMustFire = rules_[first->rule].isJoint();
    if (!oneMustFire) firings_.emplace_back();
    const Plan::Choice* choice = first;
    for (; choice != plan.choices.end() && choice->element == first->element; ++choice) {
      const GroundRule& rule = rules_[choice->rule];
      strain_.charge(rule.rule, table.size());
      if (overlap(rule.left, above)) continue;
      firings_.push_back({rule.left, rule.isJoint() ? kUnit : draft_.fire(choice->rule)});
    }
    if (oneMustFire || firings_.size() > 1) join(plan, table, firings_);
    return choice;
  }

  void join(const Plan& plan, Table& table, const Table& other) {
    for (const Row& a : table) {
      for (const Row& b : other) {
        spend(1 + a.consumed.size() + b.consumed.size());
        if (overlap(a.consumed, b.consumed) || !canOccurTogether(plan, a.consumed, b.consumed)) continue;
        terms_.push_back({united(a.consumed, b.consumed), {a.ways, b.ways}});
      }
    }
    mergeTerms(table);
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
        if (held(each)) asked.consumed.push_back(each);
      }
      const auto [entry, isNew] = possible_.try_emplace(asked, false);
      const ElementSet& all = asked.consumed;
      if (isNew) entry->second = planner_.holdings().mostHeld(owner.id, {all.data(), all.size()}) == all.size();
      if (!entry->second) return false;
    }
    return true;
  }

  void settle(const Plan& plan, Table& table, std::uint32_t position) {
    for (const Row& row : table) {
      spend(2 + 2 * row.consumed.size());
      ElementSet own;
      ElementSet others;
      for (const WordId element : row.consumed) (plan.ownerOf(element) == position ? own : others).push_back(element);
      const NodeId rest = coverItem(plan.items[position], united(own, shares_[position]));
      if (rest != kDead) terms_.push_back({std::move(others), {row.ways, rest}});
    }
    mergeTerms(table);
  }

  // Replaces the table's rows by the sums of the terms that agree.
  void mergeTerms(Table& table) {
    table.clear();
    const auto isOutOfOrder = [](const Term& a, const Term& b) { return !(a.consumed < b.consumed); };
    if (std::adjacent_find(terms_.begin(), terms_.end(), isOutOfOrder) == terms_.end()) {
      for (Term& term : terms_)
        table.push_back({std::move(term.consumed), draft_.times(term.product[0], term.product[1])});
      return terms_.clear();
    }
    order_.clear();
    for (std::uint32_t i = 0; i < terms_.size(); ++i) order_.push_back(i);
    std::sort(order_.begin(), order_.end(), [&](std::uint32_t a, std::uint32_t b) {
      spend();
      return terms_[a].consumed == terms_[b].consumed ? a < b : terms_[a].consumed < terms_[b].consumed;
    });
    for (std::size_t i = 0; i < order_.size(); ++i) {
      Term& term = terms_[order_[i]];
      products_.push_back(term.product);
      if (i + 1 < order_.size() && terms_[order_[i + 1]].consumed == term.consumed) continue;
      table.push_back({std::move(term.consumed), draft_.sum(products_)});
      products_.clear();
    }
    terms_.clear();
  }

  GroundRules rules_;
  Strain& strain_;
  std::vector<NodeId> alone_;  // by element: the ways to cover it by itself
  Planner planner_;
  Draft draft_;
  std::vector<NodeId> whole_;      // by written nonterminal: the state (A, ∅), or kNone
  HashMap<State, NodeId> states_;  // the others
  std::vector<std::pair<State, NodeId>> agenda_;
  HashMap<State, bool> possible_;

  // For the bag in hand, by position.
  std::vector<ElementSet> shares_;  // of what is consumed above
  ShortList<NodeId, 8> factors_;
  std::vector<Table> tables_;

  // Scratch space.
  Table firings_;
  std::vector<Term> terms_;
  std::vector<std::uint32_t> order_;
  std::vector<Pair> products_;
};

}  // namespace

Draft cover(Bags source, GroundRules rules, Strain& strain) { return Coverer(std::move(source), rules, strain).run(); }

}  // namespace zipwood::transfer

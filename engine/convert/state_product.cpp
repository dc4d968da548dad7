// Working from the bottom up would try every state for every component: |Q|^fanout nodes, most of them unreachable. So
// this is an Earley parser that reads the transducer instead of a string, one component at a time. A category is a
// nonterminal with the states of the components read so far, and it remembers the rules that got that far. Its next
// component is only ever read from a state in which some rule above has come to it.
#include "convert/state_product.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "convert/numbering.hpp"

namespace zipwood {

static std::size_t hash_value(const StateProduct::Node& node) {
  return boost::hash_value(std::tie(node.nonterminal, node.states));
}

namespace {

using CategoryId = std::uint32_t;
using GoalId = std::uint32_t;

// From up to five ids to one. Each further type of table would add kilobytes to the module.
using Table = HashMap<std::array<std::uint32_t, 5>, std::uint32_t>;

// A rule, with what is known so far of its children and its word.
struct Production {
  RuleId rule = 0;
  std::array<CategoryId, 2> children{kNone, kNone};
  std::uint32_t transition = kNone;
};

struct Item {
  GoalId goal = 0;
  Production production;
  std::uint32_t dot = 0;
  StateId state = 0;
};

struct Category {
  std::vector<Production> productions;
  std::vector<GoalId> goals;
};

// To read one component of a category from a state.
struct Goal {
  CategoryId category = 0;
  std::uint32_t component = 0;
  StateId from = 0;
  std::vector<Item> waiting;
  std::vector<CategoryId> results;
};

class Crossing {
 public:
  Crossing(const Grammar& grammar, const LiveSst& sst, const SymbolTable& words) : grammar_(grammar), sst_(sst) {
    nextAlike_.resize(sst.transitions.size());
    for (std::uint32_t id = sizeOf(sst.transitions); id-- > 0;) {
      spend(8);
      const WordId word = grammar.words.find(words[sst.transitions[id].word]);
      nextAlike_[id] = std::exchange(reading_.try_emplace({sst.transitions[id].from, word}, kNone).first->second, id);
    }
    // A nonterminal's id is also that of its category with nothing read.
    for (NonterminalId id = 0; id < grammar.nonterminals.size(); ++id) {
      categoryFor({id, {grammar.nonterminals[id].components(), {kNone, kNone}}});
    }
    for (RuleId id = 0; id < grammar.rules.size(); ++id) {
      const Rule& rule = grammar.rules[id];
      Production production{id};
      std::copy(rule.children.begin(), rule.children.end(), production.children.begin());
      categories_[rule.head].productions.push_back(production);
    }
  }

  StateProduct run(std::size_t mostSteps) {
    for (const StateId start : sst_.starts) goalFor(grammar_.start, 0, start);
    while (!agenda_.empty()) {
      const Item item = agenda_.back();
      agenda_.pop_back();
      advance(item);
      if (produced_.size() > mostSteps) throw Outgrown();
    }
    return reachable();
  }

 private:
  CategoryId categoryFor(const StateProduct::Node& node) {
    const CategoryId id = nodes_.intern(node);
    categories_.resize(nodes_.size());
    return id;
  }

  GoalId goalFor(CategoryId category, std::uint32_t component, StateId from) {
    const auto [entry, isNew] = goalIds_.try_emplace({category, component, from}, sizeOf(goals_));
    if (isNew) {
      goals_.push_back({category, component, from});
      categories_[category].goals.push_back(entry->second);
      for (const Production& production : categories_[category].productions) push({entry->second, production, 0, from});
    }
    return entry->second;
  }

  void push(const Item& item) {
    spend(4);
    agenda_.push_back(item);
  }

  [[nodiscard]] const Component& componentOf(const Item& item) const {
    return grammar_.rules[item.production.rule].components[goals_[item.goal].component];
  }

  void advance(const Item& item) {
    const Component& component = componentOf(item);
    if (item.dot == component.size()) return complete(item);
    const Piece piece = component[item.dot];
    if (!piece.isWord()) {
      const GoalId goal = goalFor(item.production.children[piece.child], piece.index, item.state);
      goals_[goal].waiting.push_back(item);
      for (const CategoryId result : goals_[goal].results) resume(item, result);
    } else if (const auto found = reading_.find({item.state, piece.index}); found != reading_.end()) {
      for (std::uint32_t id = found->second; id != kNone; id = nextAlike_[id]) {
        push({item.goal, {item.production.rule, item.production.children, id}, item.dot + 1, sst_.transitions[id].to});
      }
    }
  }

  void resume(Item item, CategoryId result) {
    const Piece piece = componentOf(item)[item.dot++];
    item.production.children[piece.child] = result;
    item.state = nodes_[result].states[piece.index].second;
    push(item);
  }

  void complete(const Item& item) {
    Goal& goal = goals_[item.goal];
    const auto [entry, isNew] = results_.try_emplace({item.goal, item.state}, kNone);
    if (isNew) {
      StateProduct::Node node = nodes_[goal.category];
      node.states[goal.component] = {goal.from, item.state};
      goal.results.push_back(entry->second = categoryFor(node));
      for (const Item& waiting : goal.waiting) resume(waiting, entry->second);
    }
    // Components can be read in several orders, which come to the same productions.
    const CategoryId result = entry->second;
    const auto& [rule, children, transition] = item.production;
    if (!produced_.try_emplace({result, rule, children[0], children[1], transition}, kNone).second) return;
    categories_[result].productions.push_back(item.production);
    for (const GoalId next : categories_[result].goals) push({next, item.production, 0, goals_[next].from});
  }

  StateProduct reachable() {
    Numbering<CategoryId> reached;
    for (const StateId start : sst_.starts) {
      for (const CategoryId result : goals_[goalFor(grammar_.start, 0, start)].results) {
        if (sst_.states[nodes_[result].states[0].second].isFinal) reached.intern(result);
      }
    }
    StateProduct product{.roots = reached.size()};
    for (NodeId head = 0; head < reached.size(); ++head) {
      product.nodes.push_back(nodes_[reached[head]]);
      for (const auto& [rule, children, transition] : categories_[reached[head]].productions) {
        spend();
        Edge& edge = product.edges.emplace_back(Edge{head, rule});
        for (std::size_t i = 0; i < 2 && children[i] != kNone; ++i) edge.tails[i] = reached.intern(children[i]);
        product.transitions.push_back(transition);
      }
    }
    return product;
  }

  const Grammar& grammar_;
  const LiveSst& sst_;
  Table reading_;                         // the first transition, by state and the grammar's word
  std::vector<std::uint32_t> nextAlike_;  // by transition
  Numbering<StateProduct::Node> nodes_;   // by CategoryId
  std::vector<Category> categories_;
  std::vector<Goal> goals_;
  Table goalIds_;   // by category, component and state
  Table results_;   // a category, by goal and the state that it ends in
  Table produced_;  // only its keys count: a category and a production
  std::vector<Item> agenda_;
};

}  // namespace

StateProduct stateProduct(const Grammar& grammar, const LiveSst& sst, const SymbolTable& words, std::size_t mostSteps) {
  return Crossing(grammar, sst, words).run(mostSteps);
}

}  // namespace zipwood

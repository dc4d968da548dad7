#include "support/random_blocks.hpp"

#include <algorithm>
#include <random>
#include <set>
#include <tuple>

namespace zipwood::test {
namespace {

// The standard distributions differ between libraries; this gives every platform the same blocks.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(engine_() % bound); }
  bool oneIn(std::uint32_t n) { return below(n) == 0; }
  double weight() { return std::array{0.1, 0.25, 0.5, 0.8, 2.0}[below(5)]; }

  // Puts the piece anywhere in one of `count` components.
  void scatter(Piece piece, std::vector<Component>& components, std::uint32_t first, std::uint32_t count) {
    Component& component = components[first + below(count)];
    component.insert(component.begin() + below(component.size() + 1), piece);
  }

 private:
  std::mt19937 engine_;
};

SymbolTable alphabet() {
  SymbolTable words;
  for (const char* word : {"a", "b", "x", "y"}) words.intern(word);
  return words;
}

Rule randomRule(Dice& dice, const Grammar& grammar, NonterminalId headId, std::uint32_t rank,
                const GrammarShape& shape) {
  const Nonterminal& head = grammar.nonterminals[headId];
  Rule rule{headId, {}, std::vector<Component>(head.components()), shape.weighted ? dice.weight() : 1};
  const auto scatter = [&](Piece piece, std::uint32_t tape) {
    dice.scatter(piece, rule.components, head.firstComponent(tape), head.fanout[tape]);
  };
  for (std::uint32_t child = 0; child < rank; ++child) {
    const Nonterminal& below =
        grammar.nonterminals[rule.children.emplace_back(dice.below(grammar.nonterminals.size()))];
    for (std::uint32_t component = 0; component < below.components(); ++component) {
      if (!shape.deleting || !dice.oneIn(6)) scatter(Piece::variable(child, component), below.tapeOf(component));
    }
  }
  for (std::uint32_t tape = 0; tape < shape.tapes; ++tape) {
    for (std::uint32_t words = dice.below(3); words > 0; --words) scatter(Piece::word(2 * tape + dice.below(2)), tape);
  }
  return rule;
}

}  // namespace

Grammar randomGrammar(std::uint32_t seed, const GrammarShape& shape) {
  Dice dice(seed);
  Grammar grammar{.tapes = shape.tapes, .words = alphabet()};
  const std::uint32_t count = 1 + dice.below(3);
  for (std::uint32_t id = 0; id < count; ++id) {
    Nonterminal nonterminal{std::string(1, "SAB"[id])};
    for (std::uint32_t tape = 0; tape < shape.tapes; ++tape) {
      nonterminal.fanout[tape] = id == 0 ? 1 : 1 + dice.below(shape.fanout);
    }
    grammar.nonterminals.push_back(nonterminal);
  }
  std::set<std::tuple<NonterminalId, std::vector<NonterminalId>, std::vector<Component>>> seen;
  for (NonterminalId head = 0; head < count; ++head) {
    const std::uint32_t rules = 2 + dice.below(2);
    for (std::uint32_t i = 0; i < rules; ++i) {
      const std::uint32_t rank = i == 0 && !dice.oneIn(5) ? 0 : 1 + dice.below(shape.rank);
      Rule rule = randomRule(dice, grammar, head, rank, shape);
      if (seen.emplace(head, rule.children, rule.components).second) grammar.rules.push_back(std::move(rule));
    }
  }
  return grammar;
}

Sst randomSst(std::uint32_t seed, std::uint32_t registers, bool weighted) {
  Dice dice(seed);
  Sst sst{.words = alphabet()};
  const std::uint32_t states = 1 + dice.below(3);
  for (StateId state = 0; state < states; ++state) {
    sst.states.push_back("q" + std::to_string(state));
    if (state + 1 == states || dice.oneIn(3)) sst.finals.push_back({state});
  }
  for (std::uint32_t r = 0; r < registers; ++r) sst.registers.push_back("r" + std::to_string(r + 1));
  sst.output = dice.below(registers);
  std::set<std::tuple<StateId, StateId, WordId, Assignment>> seen;
  for (std::uint32_t count = 2 * states + dice.below(3); count > 0; --count) {
    Sst::Transition transition{dice.below(states), dice.below(states), dice.below(2), Assignment(registers),
                               weighted ? dice.weight() : 1};
    for (std::uint32_t r = 0; r < registers; ++r) {
      if (!dice.oneIn(5)) dice.scatter(Piece::variable(0, r), transition.assignment, 0, registers);
    }
    for (std::uint32_t words = dice.below(3); words > 0; --words) {
      dice.scatter(Piece::word(2 + dice.below(2)), transition.assignment, 0, registers);
    }
    if (seen.emplace(transition.from, transition.to, transition.word, transition.assignment).second) {
      sst.transitions.push_back(std::move(transition));
    }
  }
  return sst;
}

}  // namespace zipwood::test

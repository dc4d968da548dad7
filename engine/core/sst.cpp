#include "core/sst.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood {

bool Sst::isFinal(StateId state) const {
  spend(finals.size());
  return std::any_of(finals.begin(), finals.end(), [&](const Final& entry) { return entry.state == state; });
}

Grammar grammarOfRuns(const Sst& sst) {
  Grammar grammar{.tapes = 2, .words = sst.words};
  const std::uint32_t registers = sizeOf(sst.registers);
  for (const std::string& state : sst.states) grammar.nonterminals.push_back({state, {1, registers}});
  grammar.start = sizeOf(grammar.nonterminals);
  grammar.nonterminals.push_back({primedUntilNew("S", sst.states), {1, 1}});

  const Piece input = Piece::variable(0, 0);
  for (const Sst::Transition& transition : sst.transitions) {
    spend(registers);
    Rule rule{
        transition.to, {transition.from}, {{input, Piece::word(transition.word)}}, transition.weight, transition.span};
    for (Component contents : transition.assignment) {
      for (Piece& piece : contents) piece.index += piece.isWord() ? 0 : 1;
      rule.components.push_back(std::move(contents));
    }
    grammar.rules.push_back(std::move(rule));
  }
  for (const auto& [state, span] : sst.finals) {
    grammar.rules.push_back({grammar.start, {state}, {{input}, {Piece::variable(0, sst.output + 1)}}, 1, span});
  }
  grammar.rules.push_back({sst.start, {}, std::vector<Component>(registers + 1)});
  return grammar;
}

}  // namespace zipwood

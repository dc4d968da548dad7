#include "report/diagram.hpp"

#include "core/text.hpp"
#include "notation/print.hpp"

namespace zipwood::report {
namespace {

bool isMachine(const Block& block) { return block.kind == BlockKind::Zipper || block.kind == BlockKind::Fst; }

StateDiagram diagramOf(const Sst& sst, const std::vector<std::string>& labels) {
  StateDiagram result;
  for (const std::string& state : sst.states) result.states.push_back({state});
  result.states[sst.start].start = true;
  for (const Sst::Final& entry : sst.finals) result.states[entry.state].final = true;
  for (RuleId id = 0; id < sst.transitions.size(); ++id) {
    result.transitions.push_back({sst.transitions[id].from, sst.transitions[id].to, id, labels[id]});
  }
  return result;
}

}  // namespace

std::uint32_t stateAfter(const Block& block, const Rule& rule) {
  if (!rule.children.empty()) return rule.children.front();
  return isMachine(block) ? kNone : sizeOf(std::get<Grammar>(block.body).nonterminals);
}

std::string stateName(const Grammar& grammar, std::uint32_t state) {
  if (state < grammar.nonterminals.size()) return grammar.nonterminals[state].name;
  std::vector<std::string> taken;
  taken.reserve(grammar.nonterminals.size());
  for (const Nonterminal& nonterminal : grammar.nonterminals) taken.push_back(nonterminal.name);
  return primedUntilNew(taken[grammar.start], taken);
}

StateDiagram diagram(const OpenDocument& open, const std::string& name) {
  const auto block = open.block(name, {"is a machine or a linear grammar",
                                       [](const Block& it) { return it.kind == BlockKind::Sst || runsAsZipper(it); }});
  const std::vector<std::string> labels = transitionLabels(*block);
  if (const auto* sst = std::get_if<Sst>(&block->body)) return diagramOf(*sst, labels);

  const auto& grammar = std::get<Grammar>(block->body);
  StateDiagram result;
  for (const Nonterminal& nonterminal : grammar.nonterminals) result.states.push_back({nonterminal.name});
  result.states[grammar.start].start = true;
  if (!isMachine(*block)) result.states.push_back({.name = stateName(grammar, sizeOf(result.states)), .final = true});
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    const Rule& rule = grammar.rules[id];
    if (const std::uint32_t to = stateAfter(*block, rule); to != kNone) {
      result.transitions.push_back({rule.head, to, id, labels[id]});
    } else {
      result.states[rule.head].final = true;
    }
  }
  return result;
}

}  // namespace zipwood::report

#include "report/derivation.hpp"

#include "core/budget.hpp"

namespace zipwood::report {
namespace {

// Reads one tape off the tree from left to right, which gives each component its pieces and its range.
std::vector<DerivationWord> readTape(const Grammar& grammar, std::uint32_t tape, std::vector<DerivationNode>& nodes) {
  std::vector<DerivationWord> words;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> open{{0, tape}};
  while (!open.empty()) {
    spend();
    const auto [node, index] = open.back();
    DerivationComponent& component = nodes[node].components[index];
    if (!component.range) component.range = Range{sizeOf(words)};
    const Component& written = grammar.rules[nodes[node].rule].components[index];
    if (component.pieces.size() == written.size()) {
      component.range->to = sizeOf(words);
      open.pop_back();
    } else if (const Piece piece = written[component.pieces.size()]; piece.isWord()) {
      component.pieces.push_back({.word = sizeOf(words)});
      words.push_back({grammar.words[piece.index], node});
    } else {
      component.pieces.push_back({.node = nodes[node].children[piece.child], .component = piece.index});
      open.emplace_back(nodes[node].children[piece.child], piece.index);
    }
  }
  return words;
}

void addOrigins(Derivation& result) {
  std::vector<std::optional<std::uint32_t>> positions(result.nodes.size());
  for (std::uint32_t i = 0; i < result.tapes[kInputTape].size(); ++i)
    positions[result.tapes[kInputTape][i].node] = i + 1;
  for (DerivationWord& word : result.tapes[kOutputTape]) word.origin = positions[word.node];
}

}  // namespace

Derivation derivation(const Run& run, const Choice& choice, std::optional<std::size_t> maxNodes) {
  const Grammar& grammar = run.view.grammar();
  Chosen chosen = run.view.choose(choice, maxNodes);
  Derivation result{chosen.index, chosen.logWeight};
  for (auto& [rule, parent, children] : chosen.nodes) {
    const Nonterminal& head = grammar.nonterminals[grammar.rules[rule].head];
    DerivationNode& node = result.nodes.emplace_back(DerivationNode{head.name, rule, {}, std::move(children)});
    if (parent != kNone) node.parent = parent;
    for (std::uint32_t index = 0; index < head.components(); ++index) node.components.push_back({head.tapeOf(index)});
  }
  for (std::uint32_t tape = 0; tape < grammar.tapes; ++tape)
    result.tapes.push_back(readTape(grammar, tape, result.nodes));
  if (hasOrigins(*run.block)) addOrigins(result);
  return result;
}

}  // namespace zipwood::report

// All derivations of a grammar that agree with some input, packed. Every parse, run, translation and transfer gives
// one.
#pragma once

#include <memory>
#include <span>

#include "forest/binary_grammar.hpp"
#include "forest/hypergraph.hpp"

namespace zipwood {

// Word positions on a tape, from 0; `to` is one past the last.
struct Range {
  std::uint32_t from = kNone;
  std::uint32_t to = kNone;

  [[nodiscard]] bool known() const { return from != kNone; }

  friend bool operator==(Range, Range) = default;
};

struct Forest {
  std::shared_ptr<const BinaryGrammar> grammar;
  Hypergraph graph;  // an edge's label is a rule of `grammar`, and its tails stand for that rule's children

  // For each node, where each of its components lies, if it is on a tape that was given and is not deleted.
  std::vector<Range> ranges;
  std::vector<std::uint32_t> firstRange;

  [[nodiscard]] const BinaryGrammar::Rule& ruleOf(EdgeId edge) const {
    return grammar->rules()[graph.edge(edge).label];
  }
  [[nodiscard]] NonterminalId nonterminalOf(NodeId node) const { return ruleOf(graph.edgesOf(node).front()).head; }
  [[nodiscard]] std::span<const Range> rangesOf(NodeId node) const {
    return {ranges.data() + firstRange[node], grammar->nonterminal(nonterminalOf(node)).components()};
  }
};

// `oldIds` are those that came with the graph. `locate(oldId, ranges)` fills in what is known of a node's ranges.
template <class Locate>
Forest makeForest(std::shared_ptr<const BinaryGrammar> grammar, Hypergraph graph, const std::vector<NodeId>& oldIds,
                  Locate locate) {
  Forest forest{std::move(grammar), std::move(graph)};
  forest.firstRange.reserve(oldIds.size());
  forest.ranges.reserve(oldIds.size());
  for (NodeId node = 0; node < oldIds.size(); ++node) {
    const std::uint32_t first = forest.firstRange.emplace_back(sizeOf(forest.ranges));
    const std::uint32_t components = forest.grammar->nonterminal(forest.nonterminalOf(node)).components();
    for (std::uint32_t component = 0; component < components; ++component) forest.ranges.emplace_back();
    locate(oldIds[node], std::span<Range>(forest.ranges.data() + first, components));
  }
  return forest;
}

// The grammar's rules as edges between its nonterminals.
void appendRuleEdges(const BinaryGrammar& grammar, std::vector<Edge>& edges);

// Every derivation of the grammar. Each useful nonterminal is one node.
Forest forestOf(std::shared_ptr<const BinaryGrammar> grammar);
Forest forestOf(Grammar grammar);

// The same, sooner, if every child in the grammar has a derivation.
Forest forestOfTrimmed(std::shared_ptr<const Grammar> written);

}  // namespace zipwood

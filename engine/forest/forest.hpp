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

// Keeps what derives `root`, which may be kNone. `locate(oldId, ranges)` fills in what is known of a node's ranges.
template <class Locate>
Forest makeForest(std::shared_ptr<const BinaryGrammar> grammar, std::vector<Edge> edges, std::uint32_t nodeCount,
                  NodeId root, Locate locate) {
  std::vector<NodeId> oldIds;
  Forest forest{std::move(grammar), Hypergraph(std::move(edges), nodeCount, root, oldIds)};
  for (NodeId node = 0; node < oldIds.size(); ++node) {
    const std::uint32_t first = forest.firstRange.emplace_back(sizeOf(forest.ranges));
    const std::uint32_t components = forest.grammar->nonterminal(forest.nonterminalOf(node)).components();
    forest.ranges.resize(first + components);
    locate(oldIds[node], std::span<Range>(forest.ranges.data() + first, components));
  }
  return forest;
}

// The grammar's rules as edges between its nonterminals.
void appendRuleEdges(const BinaryGrammar& grammar, std::vector<Edge>& edges);

// Every derivation of the grammar. Each useful nonterminal is one node.
Forest forestOf(std::shared_ptr<const BinaryGrammar> grammar);
Forest forestOf(Grammar grammar);

}  // namespace zipwood

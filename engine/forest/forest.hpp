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

  // For each node, where each of its components lies, if it is on a tape that was given and is not deleted. The forest
  // of a whole grammar has none.
  std::vector<Range> ranges;
  std::vector<std::uint32_t> firstRange;  // by node, and one more

  [[nodiscard]] const BinaryGrammar::Rule& ruleOf(EdgeId edge) const {
    return grammar->rules()[graph.edge(edge).label];
  }
  [[nodiscard]] NonterminalId nonterminalOf(NodeId node) const { return ruleOf(graph.edgesOf(node).front()).head; }
  [[nodiscard]] std::span<const Range> rangesOf(NodeId node) const {
    if (ranges.empty()) return {};
    return {ranges.data() + firstRange[node], ranges.data() + firstRange[node + 1]};
  }
};

// `oldIds` are those that came with the graph. `locate(oldId, ranges)` fills in what is known of a node's ranges.
template <class Locate>
Forest makeForest(std::shared_ptr<const BinaryGrammar> grammar, Hypergraph graph, const std::vector<NodeId>& oldIds,
                  Locate locate) {
  Forest forest{std::move(grammar), std::move(graph), {}, std::vector<std::uint32_t>(oldIds.size() + 1)};
  std::vector<std::uint32_t>& first = forest.firstRange;
  for (NodeId node = 0; node < oldIds.size(); ++node) {
    first[node + 1] = first[node] + forest.grammar->nonterminal(forest.nonterminalOf(node)).components();
  }
  forest.ranges = std::vector<Range>(first.back());
  for (NodeId node = 0; node < oldIds.size(); ++node) {
    locate(oldIds[node], std::span<Range>(forest.ranges.data() + first[node], first[node + 1] - first[node]));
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

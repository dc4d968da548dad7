// The first half of Lemma 5.1: a grammar crossed with a transducer's states, as Bar-Hillel crossed it with an
// automaton's. Each component of a nonterminal gets the states in which the transducer enters and leaves it.
#pragma once

#include <cstddef>
#include <exception>
#include <utility>
#include <vector>

#include "convert/liveness.hpp"
#include "forest/hypergraph.hpp"

namespace zipwood {

// Every node is productive and reachable.
struct StateProduct {
  struct Node {
    NonterminalId nonterminal = 0;
    std::vector<std::pair<StateId, StateId>> states;  // by component

    friend bool operator==(const Node&, const Node&) = default;
  };

  std::vector<Node> nodes;
  std::uint32_t roots = 0;                 // the first nodes: the start symbol, from a start state to a final one
  std::vector<Edge> edges;                 // the label is a rule of the grammar
  std::vector<std::uint32_t> transitions;  // by edge: the transition that reads the rule's word, or kNone
};

// A product has passed the size that it was allowed.
struct Outgrown : std::exception {};

// The grammar is nondeleting, with at most two children and one word a rule. `words` are the transducer's. Throws
// Outgrown after more than `mostSteps` rules have been matched with states.
StateProduct stateProduct(const Grammar& grammar, const LiveSst& sst, const SymbolTable& words, std::size_t mostSteps);

}  // namespace zipwood

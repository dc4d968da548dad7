// What the chart parser records as it reads, and how a forest is made of that. chart_parser.hpp explains the terms.
#pragma once

#include "forest/forest.hpp"
#include "parse/dotted_rules.hpp"

namespace zipwood {

struct Chart {
  using CallId = std::uint32_t;

  // A rule's component, read up to a dot.
  struct Item {
    CallId call;
    Dot dot;
    std::array<NodeId, 2> children;
  };

  struct Waiter {
    Item item;               // with its dot past the variable
    std::uint32_t previous;  // of the same call
  };

  struct Call {
    NodeId category;
    std::uint32_t component;
    Slot slot;
    std::uint32_t from;
    CallId previous;  // of the same category
    std::uint32_t lastWaiter = kNone;
    NodeId lastResult = kNone;
    std::uint32_t tailDepth = 0;  // how many callers in a row must end when this does
    CallId top = kNone;           // if that is many, the caller to go straight to
  };

  // The grammar's nonterminals are the first categories, and no call made them.
  struct Category {
    CallId madeBy = kNone;
    std::uint32_t to = 0;
    CallId lastCall = kNone;
    std::uint32_t lastFreshEdge = kNone;  // only until its edges are grouped
  };

  // Stands for the edges and categories of the tail calls that lead from `top` down to `bottom`.
  struct Shortcut {
    NodeId top;
    NodeId bottom;
  };

  std::vector<Category> categories;
  std::vector<Call> calls;
  std::vector<Waiter> waiters;
  GroupedEdges edges;
  std::vector<Shortcut> shortcuts;
};

// `needsRules` says that a nonterminal may stand in the chart for all its derivations in the grammar.
Forest forestOf(Chart chart, std::shared_ptr<const BinaryGrammar> grammar, const DottedRules& dotted, NodeId root,
                bool needsRules);

}  // namespace zipwood

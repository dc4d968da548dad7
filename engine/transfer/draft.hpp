// The target before it is tidied into a grammar: sums and binary products over firings of ground rules and weights of
// source rules. Equal sums and products are made once. Parts of it may be dead ends, which tidying removes.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/hash.hpp"
#include "forest/hypergraph.hpp"
#include "transfer/ground.hpp"

namespace zipwood::transfer {

// Two values that need no node: the empty product, and the empty sum.
inline constexpr NodeId kUnit = kNone;
inline constexpr NodeId kDead = kNone - 1;

using Product = std::array<NodeId, 2>;

class Draft {  // NOLINT(bugprone-exception-escape): see ElementSet
 public:
  // What an edge contributes by itself. At most one of the two is set.
  struct Payload {
    GroundId fired = kNone;
    RuleId weighed = kNone;  // a source rule
  };

  // What a node translates: a source nonterminal without some elements, or a single element.
  struct Origin {  // NOLINT(bugprone-exception-escape): see ElementSet
    NonterminalId nonterminal = kNone;
    ElementSet elements;
  };

  NodeId addNode() { return nodeCount_++; }

  NodeId addNode(Origin origin) {
    origins_.emplace(nodeCount_, std::move(origin));
    return addNode();
  }

  void addAlternative(NodeId head, Product product) { addEdge(head, product, {}); }

  NodeId fire(GroundId rule) { return leaf(firings_, rule, {.fired = rule}); }
  NodeId weigh(RuleId rule) { return leaf(weights_, rule, {.weighed = rule}); }

  NodeId times(NodeId a, NodeId b);

  // Of all the factors, which it uses as scratch space.
  NodeId product(std::vector<NodeId>& factors);

  NodeId sum(const std::vector<Product>& terms);

  [[nodiscard]] std::uint32_t nodeCount() const { return nodeCount_; }
  [[nodiscard]] const Payload& payloadOf(const Edge& edge) const { return payloads_[edge.label]; }

  // Null for a node that only helps.
  [[nodiscard]] const Origin* originOf(NodeId node) const {
    const auto found = origins_.find(node);
    return found == origins_.end() ? nullptr : &found->second;
  }

  // Ends the drafting.
  std::vector<Edge> takeEdges();

 private:
  void addEdge(NodeId head, Product product, Payload payload);
  NodeId leaf(HashMap<std::uint32_t, NodeId>& made, std::uint32_t id, Payload payload);

  std::uint32_t nodeCount_ = 0;
  std::vector<Edge> edges_;  // labelled with their own ids, which keeps alternatives in order
  std::vector<Payload> payloads_;
  HashMap<NodeId, Origin> origins_;
  HashMap<GroundId, NodeId> firings_;
  HashMap<RuleId, NodeId> weights_;
  HashMap<Product, NodeId> products_;
  HashMap<std::vector<Product>, NodeId> sums_;
};

}  // namespace zipwood::transfer

// The target before it is tidied into a grammar: sums and short products over firings of ground rules and weights of
// source rules. Equal sums and pairs are made once. It has no cycles, but parts of it may be dead ends.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "forest/hypergraph.hpp"
#include "transfer/ground.hpp"

namespace zipwood::transfer {

// Two values that need no node: the empty product, and the empty sum.
inline constexpr NodeId kUnit = kNone;
inline constexpr NodeId kDead = kNone - 1;

using Pair = std::array<NodeId, 2>;

// Most rules of a source have two children and an element, so three factors spare each of them a node.
using Product = std::array<NodeId, 3>;
inline constexpr Product kEmptyProduct{kUnit, kUnit, kUnit};

inline bool isEmpty(Product product) { return product[0] == kUnit && product[1] == kUnit && product[2] == kUnit; }

class Draft {
 public:
  // What a leaf contributes. At most one of the two is set.
  struct Payload {
    GroundId fired = kNone;
    RuleId weighed = kNone;  // a source rule
  };

  // What a node translates: a source nonterminal without some elements, or a single element.
  struct Origin {
    NonterminalId nonterminal = kNone;
    ElementSet elements;
  };

  // Makes room for about this many nodes.
  void reserve(std::size_t nodes);

  NodeId addNode() {
    nodes_.emplace_back();
    return sizeOf(nodes_) - 1;
  }
  NodeId addNode(Origin origin);
  void addAlternative(NodeId head, Product product) {
    alternatives_.push_back({product});
    link(head, sizeOf(alternatives_) - 1);
  }

  NodeId fire(GroundId rule) { return leaf(firings_, rule, {.fired = rule}); }
  NodeId weigh(RuleId rule) { return leaf(weights_, rule, {.weighed = rule}); }

  // Adds the product of all the factors, unless one is dead. It uses them as scratch space.
  void addProduct(NodeId head, std::span<NodeId> factors);

  NodeId times(NodeId a, NodeId b) {
    if (a == kUnit || b == kUnit) return a == kUnit ? b : a;
    return a == kDead || b == kDead ? kDead : nodeFor({a, b});
  }
  NodeId sum(const std::vector<Pair>& terms);

  // Ends the drafting, and removes the dead ends. Gives the nodes that have a derivation, each after those below it,
  // and so kRoot last; or none, if kRoot has no derivation. A few may be part of no derivation of kRoot.
  std::vector<NodeId> finish();

  [[nodiscard]] std::uint32_t nodeCount() const { return sizeOf(nodes_); }
  [[nodiscard]] const Payload& payloadOf(NodeId node) const { return nodes_[node].payload; }

  // Null for a node that only helps.
  [[nodiscard]] const Origin* originOf(NodeId node) const {
    return nodes_[node].origin == kNone ? nullptr : &origins_[nodes_[node].origin];
  }

  // A leaf's is the empty product.
  [[nodiscard]] Product firstAlternative(NodeId node) const { return alternatives_[nodes_[node].first].product; }
  [[nodiscard]] bool offersChoice(NodeId node) const { return alternatives_[nodes_[node].first].next != kNone; }

  // In the order in which they were added.
  template <class Visit>
  void forEachAlternative(NodeId node, Visit visit) const {
    for (std::uint32_t id = nodes_[node].first; id != kNone; id = alternatives_[id].next) {
      spend();
      visit(alternatives_[id].product);
    }
  }

 private:
  struct Node {
    std::uint32_t first = kNone;  // of its alternatives
    std::uint32_t last = kNone;
    std::uint32_t origin = kNone;
    Payload payload;
  };

  struct Alternative {
    Product product;
    std::uint32_t next = kNone;
  };

  struct PairHash {
    std::size_t operator()(Pair pair) const { return hashStep(pair[0], pair[1]); }
  };

  NodeId leaf(std::vector<NodeId>& made, std::uint32_t id, Payload payload);
  NodeId nodeFor(Pair pair);

  void link(NodeId head, std::uint32_t alternative) {
    Node& node = nodes_[head];
    (node.last == kNone ? node.first : alternatives_[node.last].next) = alternative;
    node.last = alternative;
  }

  std::vector<Node> nodes_;
  std::vector<Alternative> alternatives_;
  std::vector<Origin> origins_;
  std::vector<NodeId> firings_;  // by ground rule
  std::vector<NodeId> weights_;  // by source rule
  HashMap<Pair, NodeId, PairHash> pairs_;
  HashMap<ShortList<NodeId, 6>, NodeId> sums_;  // by the factors of all terms
};

}  // namespace zipwood::transfer

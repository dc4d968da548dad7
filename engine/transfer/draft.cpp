#include "transfer/draft.hpp"

#include <utility>

#include "core/budget.hpp"

namespace zipwood::transfer {

NodeId Draft::times(NodeId a, NodeId b) {
  if (a == kDead || b == kDead) return kDead;
  if (a == kUnit) return b;
  if (b == kUnit) return a;
  const auto [entry, isNew] = products_.emplace(Product{a, b}, nodeCount_);
  if (isNew) addAlternative(addNode(), {a, b});
  return entry->second;
}

// As a balanced tree, so that two long products that differ in one factor share nearly everything.
NodeId Draft::product(std::vector<NodeId>& factors) {
  spend(2 * factors.size());
  if (std::find(factors.begin(), factors.end(), kDead) != factors.end()) return kDead;
  for (std::size_t stride = 1; stride < factors.size(); stride *= 2) {
    for (std::size_t i = 0; i + stride < factors.size(); i += 2 * stride) {
      factors[i] = times(factors[i], factors[i + stride]);
    }
  }
  return factors.empty() ? kUnit : factors[0];
}

NodeId Draft::sum(const std::vector<Product>& terms) {
  spend(2 * terms.size());
  if (terms.empty()) return kDead;
  if (terms.size() == 1) return times(terms[0][0], terms[0][1]);
  const auto [entry, isNew] = sums_.emplace(terms, nodeCount_);
  if (isNew) {
    const NodeId head = addNode();
    for (const Product term : terms) addAlternative(head, term);
  }
  return entry->second;
}

std::vector<Edge> Draft::takeEdges() {
  products_ = {};
  sums_ = {};
  return std::move(edges_);
}

void Draft::addEdge(NodeId head, Product product, Payload payload) {
  edges_.push_back({head, sizeOf(edges_), product});
  payloads_.push_back(payload);
}

NodeId Draft::leaf(HashMap<std::uint32_t, NodeId>& made, std::uint32_t id, Payload payload) {
  const auto [entry, isNew] = made.emplace(id, nodeCount_);
  if (isNew) addEdge(addNode(), {kUnit, kUnit}, payload);
  return entry->second;
}

}  // namespace zipwood::transfer

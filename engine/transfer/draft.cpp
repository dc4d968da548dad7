#include "transfer/draft.hpp"

#include <utility>

namespace zipwood::transfer {

void Draft::reserve(std::size_t nodes) {
  nodes_.reserve(nodes);
  alternatives_.reserve(nodes + nodes / 2);
  origins_.reserve(nodes / 4);
  products_.reserve(nodes / 4);
}

NodeId Draft::addNode(Origin origin) {
  const NodeId node = addNode();
  nodes_[node].origin = sizeOf(origins_);
  origins_.push_back(std::move(origin));
  return node;
}

void Draft::addAlternative(NodeId head, Product product) {
  alternatives_.push_back({product});
  link(head, sizeOf(alternatives_) - 1);
}

void Draft::link(NodeId head, std::uint32_t alternative) {
  Node& node = nodes_[head];
  (node.last == kNone ? node.first : alternatives_[node.last].next) = alternative;
  node.last = alternative;
}

NodeId Draft::times(NodeId a, NodeId b) {
  if (a == kDead || b == kDead) return kDead;
  if (a == kUnit) return b;
  if (b == kUnit) return a;
  const auto [entry, isNew] = products_.try_emplace({a, b}, nodeCount());
  if (isNew) addAlternative(addNode(), {a, b});
  return entry->second;
}

// A long one is a balanced tree, so that two that differ in one factor share nearly everything. A short one is no
// larger written out than named, and is not worth looking up.
void Draft::addProduct(NodeId head, std::span<NodeId> factors) {
  spend(2 * factors.size());
  if (std::find(factors.begin(), factors.end(), kDead) != factors.end()) return;
  if (factors.size() == 3 && factors[0] != kUnit && factors[1] != kUnit) {
    const NodeId pair = addNode();
    addAlternative(pair, {factors[0], factors[1]});
    return addAlternative(head, {pair, factors[2]});
  }
  if (factors.size() == 2) return addAlternative(head, {factors[0], factors[1]});
  for (std::size_t stride = 1; stride < factors.size(); stride *= 2) {
    for (std::size_t i = 0; i + stride < factors.size(); i += 2 * stride) {
      factors[i] = times(factors[i], factors[i + stride]);
    }
  }
  addAlternative(head, {factors.empty() ? kUnit : factors[0], kUnit});
}

NodeId Draft::sum(const std::vector<Product>& terms) {
  spend(2 * terms.size());
  if (terms.empty()) return kDead;
  if (terms.size() == 1) return times(terms[0][0], terms[0][1]);
  ShortList<NodeId, 6> factors;
  for (const Product term : terms) factors.append(term);
  const auto [entry, isNew] = sums_.try_emplace(std::move(factors), nodeCount());
  if (isNew) {
    const NodeId head = addNode();
    for (const Product term : terms) addAlternative(head, term);
  }
  return entry->second;
}

NodeId Draft::leaf(std::vector<NodeId>& made, std::uint32_t id, Payload payload) {
  if (id >= made.size()) made.resize(2 * std::size_t{id} + 1, kNone);
  if (made[id] == kNone) {
    made[id] = addNode();
    nodes_.back().payload = payload;
    addAlternative(made[id], {kUnit, kUnit});
  }
  return made[id];
}

// A depth-first walk takes each node's alternatives away, and gives back those whose factors turn out to have some.
std::vector<NodeId> Draft::finish() {
  products_ = {};
  sums_ = {};
  struct Visit {
    NodeId node;
    std::uint32_t alternative;
  };
  std::vector<NodeId> bottomUp;
  bottomUp.reserve(nodes_.size());
  std::vector<std::uint8_t> seen(nodes_.size());
  std::vector<Visit> path;
  const auto enter = [&](NodeId id) {
    seen[id] = 1;
    nodes_[id].last = kNone;
    return Visit{id, std::exchange(nodes_[id].first, kNone)};
  };
  const auto isUnseen = [&](NodeId id) { return id != kUnit && seen[id] == 0; };
  const auto derives = [&](NodeId id) { return id == kUnit || nodes_[id].first != kNone; };
  for (Visit here = enter(kRoot);;) {
    spend();
    if (here.alternative == kNone) {
      if (derives(here.node)) bottomUp.push_back(here.node);
      if (path.empty()) break;
      here = path.back();
      path.pop_back();
      continue;
    }
    const auto [left, right] = alternatives_[here.alternative].product;
    if (const NodeId next = isUnseen(left) || !derives(left) ? left : right; isUnseen(next)) {
      path.push_back(std::exchange(here, enter(next)));
      continue;
    }
    const std::uint32_t id = here.alternative;
    here.alternative = std::exchange(alternatives_[id].next, kNone);
    if (derives(left) && derives(right)) link(here.node, id);
  }
  return derives(kRoot) ? std::move(bottomUp) : std::vector<NodeId>();
}

}  // namespace zipwood::transfer

#include "transfer/draft.hpp"

#include <utility>

namespace zipwood::transfer {

void Draft::reserve(std::size_t nodes) {
  nodes_.reserve(nodes);
  alternatives_.reserve(2 * nodes);
  origins_.reserve(nodes / 2);
  pairs_.reserve(nodes / 4);
}

NodeId Draft::addNode(Origin origin) {
  const NodeId node = addNode();
  nodes_[node].origin = sizeOf(origins_);
  origins_.push_back(std::move(origin));
  return node;
}

NodeId Draft::nodeFor(Pair pair) {
  const auto [entry, isNew] = pairs_.try_emplace(pair, nodeCount());
  if (isNew) addAlternative(addNode(), {pair[0], pair[1], kUnit});
  return entry->second;
}

// A long one is a balanced tree, so that two that differ in one factor share nearly everything. A short one is no
// larger written out than named, and is not worth looking up.
void Draft::addProduct(NodeId head, std::span<NodeId> factors) {
  spend(2 * factors.size());
  if (std::find(factors.begin(), factors.end(), kDead) != factors.end()) return;
  if (factors.size() <= kEmptyProduct.size()) {
    const auto factor = [&](std::size_t i) { return i < factors.size() ? factors[i] : kUnit; };
    return addAlternative(head, {factor(0), factor(1), factor(2)});
  }
  for (std::size_t stride = 1; stride < factors.size(); stride *= 2) {
    for (std::size_t i = 0; i + stride < factors.size(); i += 2 * stride) {
      factors[i] = times(factors[i], factors[i + stride]);
    }
  }
  addAlternative(head, {factors[0], kUnit, kUnit});
}

NodeId Draft::sum(const std::vector<Pair>& terms) {
  spend(2 * terms.size());
  if (terms.empty()) return kDead;
  if (terms.size() == 1) return times(terms[0][0], terms[0][1]);
  ShortList<NodeId, 6> factors;
  for (const Pair term : terms) factors.append(term);
  const auto [entry, isNew] = sums_.try_emplace(std::move(factors), nodeCount());
  if (isNew) {
    const NodeId head = addNode();
    for (const Pair term : terms) addAlternative(head, {term[0], term[1], kUnit});
  }
  return entry->second;
}

NodeId Draft::leaf(std::vector<NodeId>& made, std::uint32_t id, Payload payload) {
  if (id >= made.size()) made.resize(2 * std::size_t{id} + 1, kNone);
  if (made[id] == kNone) {
    made[id] = addNode();
    nodes_.back().payload = payload;
    addAlternative(made[id], kEmptyProduct);
  }
  return made[id];
}

// A depth-first walk takes each node's alternatives away, and gives back those whose factors turn out to have some.
std::vector<NodeId> Draft::finish() {
  pairs_ = {};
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
  const auto derives = [&](NodeId id) { return nodes_[id].first != kNone; };
  const auto isKnownToDerive = [&](NodeId id) { return id == kUnit || (seen[id] != 0 && derives(id)); };
  for (Visit here = enter(kRoot);;) {
    spend();
    if (here.alternative == kNone) {
      if (derives(here.node)) bottomUp.push_back(here.node);
      if (path.empty()) break;
      here = path.back();
      path.pop_back();
      continue;
    }
    const Product& product = alternatives_[here.alternative].product;
    const auto* doubtful = std::find_if_not(product.begin(), product.end(), isKnownToDerive);
    if (doubtful != product.end() && seen[*doubtful] == 0) {
      path.push_back(std::exchange(here, enter(*doubtful)));
      continue;
    }
    const std::uint32_t id = here.alternative;
    here.alternative = std::exchange(alternatives_[id].next, kNone);
    if (doubtful == product.end()) link(here.node, id);
  }
  return derives(kRoot) ? std::move(bottomUp) : std::vector<NodeId>();
}

}  // namespace zipwood::transfer

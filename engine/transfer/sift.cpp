#include "transfer/sift.hpp"

#include <utility>

#include "core/budget.hpp"

namespace zipwood::transfer {
namespace {

class Sifter {
 public:
  Sifter(Draft draft, const std::vector<bool>& marked)
      : old_(std::move(draft)),
        graph_(old_.takeEdges(), old_.nodeCount(), kRoot, oldIds_),
        options_(graph_.nodeCount()),
        halves_(graph_.nodeCount(), {kNone, kNone, kNone}) {
    graph_.forEachEdgeUpward([&](const Edge& edge) {
      spend();
      const GroundId fired = old_.payloadOf(edge).fired;
      const bool fires = fired != kNone && marked[fired];
      const Options left = optionsOf(edge.tails[0]);
      const Options right = optionsOf(edge.tails[1]);
      options_[edge.head].some |= fires || left.some || right.some;
      options_[edge.head].none |= !fires && left.none && right.none;
    });
  }

  Draft run(Firing wanted) {
    if (graph_.empty() || half(kRoot, wanted) == kDead) draft_.addNode();
    while (!agenda_.empty()) {
      const auto [node, firing] = agenda_.back();
      agenda_.pop_back();
      const NodeId head = half(node, firing);
      for (const EdgeId id : graph_.edgesOf(node)) {
        spend(2);
        if (firing == Firing::Some) {
          offer(head, graph_.edge(id), Firing::Some, Firing::Any);
          offer(head, graph_.edge(id), Firing::None, Firing::Some);
        } else {
          offer(head, graph_.edge(id), firing, firing);
        }
      }
    }
    return std::move(draft_);
  }

 private:
  // Whether a node has a derivation in which a marked rule fires, and one in which none does.
  struct Options {
    bool some = false;
    bool none = false;

    [[nodiscard]] bool allow(Firing firing) const {
      return firing == Firing::Some ? some : firing == Firing::Any || none;
    }
  };

  [[nodiscard]] Options optionsOf(NodeId node) const { return node == kUnit ? Options{false, true} : options_[node]; }

  void offer(NodeId head, const Edge& edge, Firing left, Firing right) {
    if (!optionsOf(edge.tails[0]).allow(left) || !optionsOf(edge.tails[1]).allow(right)) return;
    draft_.addAlternative(head, {half(edge.tails[0], left), half(edge.tails[1], right)});
  }

  NodeId half(NodeId node, Firing firing) {
    const Options options = optionsOf(node);
    if (!options.allow(firing)) return kDead;
    if (node == kUnit) return kUnit;
    const Draft::Payload& payload = old_.payloadOf(graph_.edge(graph_.edgesOf(node).front()));
    if (payload.fired != kNone) return draft_.fire(payload.fired);
    if (payload.weighed != kNone) return draft_.weigh(payload.weighed);
    if (!options.some || !options.none) firing = Firing::Any;
    NodeId& made = halves_[node][static_cast<std::size_t>(firing)];
    if (made == kNone) {
      const Draft::Origin* origin = old_.originOf(oldIds_[node]);
      made = origin == nullptr ? draft_.addNode() : draft_.addNode(*origin);
      agenda_.emplace_back(node, firing);
    }
    return made;
  }

  Draft old_;
  std::vector<NodeId> oldIds_;
  Hypergraph graph_;
  std::vector<Options> options_;
  std::vector<std::array<NodeId, 3>> halves_;  // by node, then by Firing
  std::vector<std::pair<NodeId, Firing>> agenda_;
  Draft draft_;
};

}  // namespace

Draft sift(Draft draft, const std::vector<bool>& marked, Firing wanted) {
  return Sifter(std::move(draft), marked).run(wanted);
}

}  // namespace zipwood::transfer

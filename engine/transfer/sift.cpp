#include "transfer/sift.hpp"

#include <utility>

namespace zipwood::transfer {
namespace {

class Sifter {
 public:
  Sifter(Draft draft, const std::vector<bool>& marked)
      : old_(std::move(draft)), options_(old_.nodeCount()), halves_(old_.nodeCount(), {kNone, kNone, kNone}) {
    for (const NodeId node : old_.finish()) {
      const GroundId fired = old_.payloadOf(node).fired;
      const bool fires = fired != kNone && marked[fired];
      old_.forEachAlternative(node, [&](Product product) {
        Options all{fires, !fires};
        for (const NodeId factor : product)
          all = {all.some || optionsOf(factor).some, all.none && optionsOf(factor).none};
        options_[node].some |= all.some;
        options_[node].none |= all.none;
      });
    }
  }

  Draft run(Firing wanted) {
    if (half(kRoot, wanted) == kDead) draft_.addNode();
    while (!agenda_.empty()) {
      const NodeId node = agenda_.back().first;
      const Firing firing = agenda_.back().second;
      agenda_.pop_back();
      const NodeId head = half(node, firing);
      old_.forEachAlternative(node, [&](Product product) {
        if (firing == Firing::Some) {
          offer(head, product, {Firing::Some, Firing::Any, Firing::Any});
          offer(head, product, {Firing::None, Firing::Some, Firing::Any});
          offer(head, product, {Firing::None, Firing::None, Firing::Some});
        } else {
          offer(head, product, {firing, firing, firing});
        }
      });
    }
    return std::move(draft_);
  }

 private:
  // Whether a node has a derivation in which a marked rule fires, and one in which none does.
  struct Options {
    bool some = false;
    bool none = false;

    [[nodiscard]] bool allow(Firing firing) const {
      return firing == Firing::Some ? some : none || (firing == Firing::Any && some);
    }
  };

  [[nodiscard]] Options optionsOf(NodeId node) const { return node == kUnit ? Options{false, true} : options_[node]; }

  void offer(NodeId head, Product product, std::array<Firing, kEmptyProduct.size()> firings) {
    for (std::size_t i = 0; i < product.size(); ++i) {
      if (!optionsOf(product[i]).allow(firings[i])) return;
    }
    for (std::size_t i = 0; i < product.size(); ++i) product[i] = half(product[i], firings[i]);
    draft_.addAlternative(head, product);
  }

  NodeId half(NodeId node, Firing firing) {
    const Options options = optionsOf(node);
    if (!options.allow(firing)) return kDead;
    if (node == kUnit) return kUnit;
    const Draft::Payload& payload = old_.payloadOf(node);
    if (payload.fired != kNone) return draft_.fire(payload.fired);
    if (payload.weighed != kNone) return draft_.weigh(payload.weighed);
    if (!options.some || !options.none) firing = Firing::Any;
    NodeId& made = halves_[node][static_cast<std::size_t>(firing)];
    if (made == kNone) {
      const Draft::Origin* origin = old_.originOf(node);
      made = origin == nullptr ? draft_.addNode() : draft_.addNode(*origin);
      agenda_.emplace_back(node, firing);
    }
    return made;
  }

  Draft old_;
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

#include "forest/projection.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood {

Projection::Projection(const Forest& forest, std::array<bool, 2> tapes) {
  if (forest.graph.empty()) return;
  using SetId = std::uint32_t;
  HashMap<std::vector<std::uint32_t>, SetId, HashOfIds> setIds;
  const auto internSet = [&](std::vector<std::uint32_t> set) {
    std::sort(set.begin(), set.end());
    const auto [entry, isNew] = setIds.try_emplace(set, sizeOf(sets_));
    if (isNew) sets_.push_back(std::move(set));
    return entry->second;
  };

  HashMap<std::pair<RuleId, SetId>, std::array<SetId, 2>> childSets;
  const auto setsBelow = [&](RuleId rule, SetId set) {
    const auto [entry, isNew] = childSets.try_emplace({rule, set});
    if (!isNew) return entry->second;
    std::array<std::vector<std::uint32_t>, 2> used;
    for (const std::uint32_t component : sets_[set]) {
      for (const Piece piece : forest.grammar->component(rule, component)) {
        spend();
        if (!piece.isWord()) used[piece.child].push_back(piece.index);
      }
    }
    return entry->second = {internSet(used[0]), internSet(used[1])};
  };

  std::vector<std::pair<NodeId, SetId>> copies;
  HashMap<std::pair<NodeId, SetId>, NodeId> copyIds;
  const auto copyOf = [&](NodeId node, SetId set) {
    if (sets_[set].empty()) return kNone;
    const auto [entry, isNew] = copyIds.try_emplace({node, set}, sizeOf(copies));
    if (isNew) copies.emplace_back(node, set);
    return entry->second;
  };

  std::vector<std::uint32_t> chosen;
  for (std::uint32_t tape = 0; tape < forest.grammar->written().tapes; ++tape) {
    if (tapes[tape]) chosen.push_back(tape);
  }
  const NodeId root = copyOf(kRoot, internSet(chosen));
  std::vector<Edge> edges;
  for (NodeId copy = 0; copy < copies.size(); ++copy) {
    const auto [node, set] = copies[copy];
    for (const EdgeId id : forest.graph.edgesOf(node)) {
      spend(2);
      const Edge& edge = forest.graph.edge(id);
      const auto below = setsBelow(edge.label, set);
      edges.push_back({copy, id, {copyOf(edge.tails[0], below[0]), copyOf(edge.tails[1], below[1])}});
    }
  }
  std::vector<NodeId> oldIds;
  graph_ = Hypergraph(std::move(edges), sizeOf(copies), root, oldIds);
  for (const NodeId old : oldIds) setOf_.push_back(copies[old].second);
}

}  // namespace zipwood

#include "parse/chart.hpp"

#include <algorithm>

#include "core/buckets.hpp"
#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood {
namespace {

// Adds what the shortcuts from one category stand for. Their paths merge, so each climbs until it meets another's.
void spellOut(Chart& chart, NodeId top, std::span<const NodeId> bottoms, std::vector<Edge>& edges) {
  const Chart::Category goal = chart.categories[top];
  HashMap<Chart::CallId, NodeId> results{{goal.madeBy, top}};
  for (const NodeId bottom : bottoms) results.emplace(chart.categories[bottom].madeBy, bottom);
  for (NodeId below : bottoms) {
    for (bool climbing = true; climbing;) {
      spend(4);
      const Chart::Waiter& waiter = chart.waiters[chart.calls[chart.categories[below].madeBy].lastWaiter];
      const auto [result, isNew] = results.try_emplace(waiter.item.call, sizeOf(chart.categories));
      if (isNew) chart.categories.push_back({waiter.item.call, goal.to});
      edges.push_back({result->second, waiter.item.rule, waiter.item.children});
      edges.back().tails[waiter.child] = below;
      below = result->second;
      climbing = isNew;
    }
  }
}

// Only what the root reaches: to spell out every shortcut would take the quadratic time that they saved.
std::vector<Edge> edgesUnder(Chart& chart, NodeId root) {
  const std::uint32_t recorded = sizeOf(chart.categories);
  const Buckets<NodeId> bottoms(recorded, [&](auto add) {
    for (const Chart::Shortcut shortcut : chart.shortcuts) add(shortcut.top, shortcut.bottom);
  });
  std::vector<Edge> edges;
  std::vector<bool> seen(recorded);
  const auto visit = [&](NodeId node) {
    if (node >= recorded || seen[node]) return;
    seen[node] = true;
    const EdgeRun run = chart.edges.runs[node];
    spend(1 + run.size());
    for (EdgeId id = run.end; id-- > run.first;) edges.push_back(chart.edges.edges[id]);
    if (!bottoms[node].empty()) spellOut(chart, node, bottoms[node], edges);
  };
  visit(root);
  for (std::size_t next = 0; next < edges.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    for (const NodeId tail : std::array(edges[next].tails)) visit(tail);
  }
  std::reverse(edges.begin(), edges.end());  // nearly from the bottom up, which trims fastest
  return edges;
}

Hypergraph graphOf(Chart& chart, const BinaryGrammar& grammar, NodeId root, bool needsRules,
                   std::vector<NodeId>& oldIds) {
  if (!needsRules && chart.shortcuts.empty()) {
    chart.waiters = std::vector<Chart::Waiter>();
    return {std::move(chart.edges), root, oldIds};
  }
  std::vector<Edge> edges = edgesUnder(chart, root);
  chart.edges = GroupedEdges();
  if (needsRules) appendRuleEdges(grammar, edges);
  return {std::move(edges), sizeOf(chart.categories), root, oldIds};
}

}  // namespace

Forest forestOf(Chart chart, std::shared_ptr<const BinaryGrammar> grammar, NodeId root, bool needsRules) {
  std::vector<NodeId> oldIds;
  Hypergraph graph = graphOf(chart, *grammar, root, needsRules, oldIds);
  return makeForest(std::move(grammar), std::move(graph), oldIds, [&](NodeId node, std::span<Range> ranges) {
    while (chart.categories[node].madeBy != kNone) {
      const Chart::Call& call = chart.calls[chart.categories[node].madeBy];
      ranges[call.component] = {call.from, chart.categories[node].to};
      node = call.category;
    }
  });
}

}  // namespace zipwood

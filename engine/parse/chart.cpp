#include "parse/chart.hpp"

#include <algorithm>
#include <utility>

#include "core/buckets.hpp"
#include "core/budget.hpp"

namespace zipwood {
namespace {

// Adds what the shortcuts from one category stand for. Their paths merge, so each climbs until it meets another's.
void spellOut(Chart& chart, const DottedRules& dotted, NodeId top, std::span<const NodeId> bottoms,
              std::vector<Edge>& edges) {
  const std::uint32_t position = chart.categories[top].to;
  const auto recall = [&](NodeId result) { chart.calls[chart.categories[result].madeBy].lastResult = result; };
  recall(top);
  for (const NodeId bottom : bottoms) recall(bottom);
  for (NodeId below : bottoms) {
    for (bool climbing = true; climbing;) {
      spend(4);
      const Chart::Item item = chart.waiters[chart.calls[chart.categories[below].madeBy].lastWaiter].item;
      NodeId& result = chart.calls[item.call].lastResult;
      climbing = result == kNone || chart.categories[result].to != position;
      if (climbing) {
        result = sizeOf(chart.categories);
        chart.categories.push_back({item.call, position});
      }
      edges.push_back({result, dotted.after(item.dot).index, item.children});
      edges.back().tails[dotted.before(item.dot).child] = std::exchange(below, result);
    }
  }
}

// Only what the root reaches: to spell out every shortcut would take the quadratic time that they saved.
std::vector<Edge> edgesUnder(Chart& chart, const DottedRules& dotted, NodeId root) {
  const std::uint32_t recorded = sizeOf(chart.categories);
  const Buckets<NodeId> bottoms(recorded, [&](auto add) {
    for (const Chart::Shortcut shortcut : chart.shortcuts) add(shortcut.top, shortcut.bottom);
  });
  std::vector<Edge> edges;
  std::vector<bool> seen(recorded);
  const auto visit = [&](NodeId node) {
    if (node >= recorded || seen[node]) return;
    seen[node] = true;
    const EdgeRun run = chart.edges.runOf(node);
    spend(1 + run.size());
    for (EdgeId id = run.end; id-- > run.first;) {
      edges.push_back({node, chart.edges.edges[id].label, chart.edges.edges[id].tails});
    }
    if (!bottoms[node].empty()) spellOut(chart, dotted, node, bottoms[node], edges);
  };
  visit(root);
  for (std::size_t next = 0; next < edges.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    for (const NodeId tail : std::array(edges[next].tails)) visit(tail);
  }
  std::reverse(edges.begin(), edges.end());  // nearly from the bottom up, which trims fastest
  return edges;
}

Hypergraph graphOf(Chart& chart, const BinaryGrammar& grammar, const DottedRules& dotted, NodeId root, bool needsRules,
                   std::vector<NodeId>& oldIds) {
  if (needsRules || !chart.shortcuts.empty()) {
    std::vector<Edge> edges = edgesUnder(chart, dotted, root);
    chart.edges = GroupedEdges();
    if (needsRules) {
      appendRuleEdges(grammar, edges);
      return {std::move(edges), sizeOf(chart.categories), root, oldIds};
    }
    chart.edges.append(edges, sizeOf(chart.categories));
  }
  chart.waiters = std::vector<Chart::Waiter>();
  return {std::move(chart.edges), root, oldIds};
}

}  // namespace

Forest forestOf(Chart chart, std::shared_ptr<const BinaryGrammar> grammar, const DottedRules& dotted, NodeId root,
                bool needsRules) {
  std::vector<NodeId> oldIds;
  Hypergraph graph = graphOf(chart, *grammar, dotted, root, needsRules, oldIds);
  return makeForest(std::move(grammar), std::move(graph), oldIds, [&](NodeId node, std::span<Range> ranges) {
    while (chart.categories[node].madeBy != kNone) {
      const Chart::Call& call = chart.calls[chart.categories[node].madeBy];
      ranges[call.component] = {call.from, chart.categories[node].to};
      node = call.category;
    }
  });
}

}  // namespace zipwood

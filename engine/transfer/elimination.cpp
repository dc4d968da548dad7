// Two greedy orders are tried, and the cheaper is taken. Fewest neighbours first is ideal for trees and thin shapes,
// but on a broad strip it eats holes everywhere. A sweep, which goes on from what it has settled, suits those.
#include "transfer/elimination.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <set>
#include <tuple>
#include <utility>

#include "core/budget.hpp"
#include "core/ids.hpp"

namespace zipwood::transfer {
namespace {

using Vertex = std::uint32_t;
using Graph = std::vector<std::set<Vertex>>;

// Settling a vertex with so few neighbours adds no more links than it removes, so it is never a mistake.
constexpr std::size_t kHarmlessDegree = 2;

struct Order {
  std::vector<Vertex> vertices;
  std::vector<std::set<Vertex>> neighbours;  // of each of `vertices`, when it was settled
  double cost = 0;
  std::size_t width = 0;
};

// Visits the component of `from` breadth first, and numbers its vertices in `place` as it goes.
std::vector<Vertex> breadthFirst(const Graph& graph, Vertex from, std::vector<std::uint32_t>& place) {
  std::vector<Vertex> visited{from};
  place[from] = 0;
  for (std::size_t next = 0; next < visited.size(); ++next) {
    for (const Vertex neighbour : graph[visited[next]]) {
      spend();
      if (place[neighbour] != kNone) continue;
      place[neighbour] = sizeOf(visited);
      visited.push_back(neighbour);
    }
  }
  return visited;
}

// Each vertex's place in a walk from one far end of its component.
std::vector<std::uint32_t> sweepPlaces(const Graph& graph) {
  std::vector<std::uint32_t> scouted(graph.size(), kNone);
  std::vector<std::uint32_t> place(graph.size(), kNone);
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    if (scouted[vertex] == kNone) breadthFirst(graph, breadthFirst(graph, vertex, scouted).back(), place);
  }
  return place;
}

// Always settles the vertex with the least `priority(vertex, degree)`.
template <class Priority>
Order greedyOrder(Graph graph, Priority priority) {
  using Entry = std::pair<decltype(priority(0, 0)), Vertex>;
  const auto entryOf = [&](Vertex vertex) { return Entry{priority(vertex, graph[vertex].size()), vertex}; };
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  std::vector<bool> waiting(graph.size());
  for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
    waiting[vertex] = !graph[vertex].empty();
    if (waiting[vertex]) queue.push(entryOf(vertex));
  }
  Order order;
  while (!queue.empty()) {
    const Entry entry = queue.top();
    const Vertex vertex = entry.second;
    queue.pop();
    if (!waiting[vertex] || entry != entryOf(vertex)) continue;
    waiting[vertex] = false;
    order.vertices.push_back(vertex);
    const std::set<Vertex>& around = order.neighbours.emplace_back(std::move(graph[vertex]));
    for (const Vertex neighbour : around) {
      spend(2 * around.size());
      graph[neighbour].insert(around.begin(), around.end());
      graph[neighbour].erase(neighbour);
      graph[neighbour].erase(vertex);
      queue.push(entryOf(neighbour));
    }
    order.width = std::max(order.width, around.size());
    order.cost += std::exp2(static_cast<double>(around.size()));
  }
  return order;
}

Order bestOrder(const Graph& graph, const Bag& bag) {
  Order order = greedyOrder(graph, [&](Vertex vertex, std::size_t degree) {
    return std::pair<std::size_t, bool>(degree, bag[vertex].isChild());
  });
  if (order.width <= kHarmlessDegree + 1 || order.width + 1 == order.vertices.size()) return order;
  const std::vector<std::uint32_t> place = sweepPlaces(graph);
  Order sweep = greedyOrder(
      graph, [&](Vertex vertex, std::size_t degree) { return std::pair(degree > kHarmlessDegree, place[vertex]); });
  return sweep.cost < order.cost ? std::move(sweep) : std::move(order);
}

// With every vertex linked to every other there is nothing to choose, and most bags are like that.
Elimination eliminateClique(const Ids& clique, const Bag& bag) {
  Elimination result;
  result.stepOf.resize(bag.size(), kNone);
  for (const bool takeChildren : {false, true}) {
    for (const Vertex vertex : clique) {
      if (bag[vertex].isChild() != takeChildren) continue;
      if (!result.steps.empty()) result.steps[result.steps.size() - 1].parent = vertex;
      result.stepOf[vertex] = sizeOf(result.steps);
      result.steps.push_back({vertex, kNone});
    }
  }
  return result;
}

}  // namespace

Elimination eliminate(const std::vector<Ids>& links, const Bag& bag) {
  const bool allAlike = std::adjacent_find(links.begin(), links.end(), std::not_equal_to<>()) == links.end();
  if (allAlike && !links.empty()) return eliminateClique(links[0], bag);
  Graph graph(bag.size());
  for (const Ids& link : links) {
    for (const Vertex vertex : link) {
      spend(2 * link.size());
      graph[vertex].insert(link.begin(), link.end());
      graph[vertex].erase(vertex);
    }
  }
  const Order order = bestOrder(graph, bag);
  Elimination result;
  result.stepOf.resize(bag.size(), kNone);
  for (std::uint32_t step = 0; step < order.vertices.size(); ++step) result.stepOf[order.vertices[step]] = step;
  for (std::uint32_t step = 0; step < order.vertices.size(); ++step) {
    const std::set<Vertex>& around = order.neighbours[step];
    const auto first = std::min_element(around.begin(), around.end(),
                                        [&](Vertex a, Vertex b) { return result.stepOf[a] < result.stepOf[b]; });
    result.steps.push_back({order.vertices[step], first == around.end() ? kNone : *first});
  }
  return result;
}

}  // namespace zipwood::transfer

#include "report/forest_view.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "forest/log_weight.hpp"

namespace zipwood::report {
namespace {

BigInt indexFrom(const std::string& digits) {
  if (digits.empty() || digits.size() > limits::kCountBits || digits.find_first_not_of("0123456789") != digits.npos) {
    throw InputError("A derivation's index is a whole number counted from 0, not " + quotedText(digits) + ".");
  }
  // A leading zero would mean octal.
  return BigInt(digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1)));
}

}  // namespace

// Helpers are always left tails, so a written edge is a path down them. The paths are counted off like an odometer.
std::vector<WrittenEdge> writtenEdges(const Forest& forest, NodeId node, std::size_t limit) {
  const Hypergraph& graph = forest.graph;
  std::vector<WrittenEdge> result;
  std::vector<EdgeId> path{graph.edgesOf(node).front()};
  while (!path.empty() && result.size() < limit) {
    const NodeId left = graph.edge(path.back()).tails[0];
    if (left != kNone && forest.grammar->isHelper(forest.nonterminalOf(left))) {
      path.push_back(graph.edgesOf(left).front());
      continue;
    }
    spend(path.size());
    WrittenEdge& edge = result.emplace_back(WrittenEdge{graph.edge(path.front()).label});
    if (left != kNone) edge.children.push_back(left);
    for (auto id = path.rbegin(); id != path.rend(); ++id) {
      if (graph.edge(*id).tails[1] != kNone) edge.children.push_back(graph.edge(*id).tails[1]);
    }
    while (!path.empty() && path.back() == graph.edgesOf(graph.edge(path.back()).head).back()) path.pop_back();
    if (!path.empty()) ++path.back();
  }
  return result;
}

const Count& ForestView::count() const {
  if (!count_) count_.emplace(countDerivations(forest_.graph));
  return *count_;
}

const std::string& ForestView::derivations() const {
  if (!derivations_) derivations_ = countText(count());
  return *derivations_;
}

const std::vector<Count>& ForestView::counts() const {
  if (!counts_) counts_ = countsByNode(forest_.graph);
  return *counts_;
}

Chosen ForestView::choose(const Choice& choice, std::optional<std::size_t> maxNodes) const {
  if (forest_.graph.empty()) throw InputError("There is no derivation to show.");
  const std::size_t mostNodes = std::min(maxNodes.value_or(limits::kDefaultNodes), std::size_t{kNone / 2});
  const std::size_t maxEdges = 2 * mostNodes;  // there are fewer helpers than written nodes
  Chosen chosen;
  Tree tree;
  if (choice.best) {
    tree = bestTree(forest_, *choice.best, maxEdges);
    if (!forest_.graph.cyclic()) chosen.index = indexOf(forest_.graph, counts(), tree).str();
  } else {
    const BigInt index =
        choice.seed ? randomIndex(counts()[kRoot], *choice.seed) : indexFrom(choice.index.value_or("0"));
    tree = treeAt(forest_, counts(), index, maxEdges);
    chosen.index = index.str();
  }
  for (const EdgeId id : tree) chosen.logWeight = logTimes(chosen.logWeight, forest_.ruleOf(id).logWeight);
  chosen.nodes = writtenTree(forest_, tree);
  if (chosen.nodes.size() > mostNodes) throw treeTooLarge();
  return chosen;
}

std::vector<ForestNode> ForestView::nodes(const std::vector<NodeId>& ids, std::optional<std::size_t> limit) const {
  const std::size_t most = std::min(limit.value_or(limits::kDefaultListed), std::size_t{kNone - 1});
  std::vector<ForestNode> result;
  for (const NodeId id : ids) {
    if (id >= forest_.graph.nodeCount() || forest_.grammar->isHelper(forest_.nonterminalOf(id))) {
      throw InputError("The forest has no node " + std::to_string(id) + ".");
    }
    const Nonterminal& nonterminal = grammar().nonterminals[forest_.nonterminalOf(id)];
    ForestNode& node = result.emplace_back(ForestNode{id, nonterminal.name, {}, countText(counts()[id])});
    const auto ranges = forest_.rangesOf(id);
    for (std::uint32_t component = 0; component < ranges.size(); ++component) {
      if (ranges[component].known()) node.covers.push_back({ranges[component], nonterminal.tapeOf(component)});
    }
    std::vector<WrittenEdge> edges = writtenEdges(forest_, id, most + 1);
    node.complete = edges.size() <= most;
    if (!node.complete) edges.pop_back();
    for (const WrittenEdge& edge : edges) node.alternatives.push_back(alternativeOf(edge));
  }
  return result;
}

ForestAlternative ForestView::alternativeOf(const WrittenEdge& edge) const {
  const Rule& rule = grammar().rules[edge.rule];
  ForestAlternative alternative{edge.rule, countText(productOfCounts(edge.children, counts()))};
  std::vector<bool> mentioned(edge.children.size());
  const auto mention = [&](std::uint32_t child) {
    if (!mentioned[child]) alternative.items.emplace_back(NodeItem{edge.children[child]});
    mentioned[child] = true;
  };
  for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
    const std::uint32_t tape = grammar().nonterminals[rule.head].tapeOf(component);
    for (const Piece piece : rule.components[component]) {
      if (piece.isWord()) {
        alternative.items.emplace_back(WordItem{grammar().words[piece.index], tape});
      } else {
        mention(piece.child);
      }
    }
  }
  for (std::uint32_t child = 0; child < edge.children.size(); ++child) mention(child);
  return alternative;
}

}  // namespace zipwood::report

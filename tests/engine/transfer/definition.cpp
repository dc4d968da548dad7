#include "transfer/definition.hpp"

#include <algorithm>
#include <iterator>
#include <map>

namespace zipwood::test {
namespace {

// From a left side and a right side to the weight.
using GroundRules = std::map<std::pair<Graph, Graph>, double>;

using Binding = std::map<std::string, std::string>;

Graph merged(const Graph& a, const Graph& b) {
  Graph both;
  std::merge(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

Graph without(const Graph& whole, const Graph& part) {
  Graph rest;
  std::set_difference(whole.begin(), whole.end(), part.begin(), part.end(), std::back_inserter(rest));
  return rest;
}

bool includes(const Graph& whole, const Graph& part) { return without(part, whole).empty(); }
bool meets(const Graph& a, const Graph& b) { return without(a, b).size() < a.size(); }

void add(Graphs& graphs, const Graph& graph, const Ways& ways) {
  graphs[graph].derivations += ways.derivations;
  graphs[graph].weight += ways.weight;
  graphs[graph].best = std::max(graphs[graph].best, ways.best);
}

Graphs product(const Graphs& first, const Graphs& second) {
  Graphs result;
  for (const auto& [a, x] : first) {
    for (const auto& [b, y] : second)
      add(result, merged(a, b), {x.derivations * y.derivations, x.weight * y.weight, x.best * y.best});
  }
  return result;
}

Graph instance(const std::vector<ElementPattern>& side, const Binding& binding) {
  Graph graph;
  for (const ElementPattern& pattern : side) {
    Element element{pattern.label};
    for (const auto& argument : pattern.arguments) {
      element.arguments.push_back(argument.isVariable ? binding.at(argument.text) : argument.text);
    }
    graph.push_back(elementText(element));
  }
  std::sort(graph.begin(), graph.end());
  return graph;
}

std::vector<Binding> allBindings(const TransferRule& rule, const std::set<std::string>& nodes) {
  std::set<std::string> variables;
  for (const ElementPattern& pattern : rule.left) {
    for (const auto& argument : pattern.arguments) {
      if (argument.isVariable) variables.insert(argument.text);
    }
  }
  std::vector<Binding> bindings(1);
  for (const std::string& variable : variables) {
    std::vector<Binding> longer;
    for (const Binding& binding : bindings) {
      for (const std::string& node : nodes) longer.emplace_back(binding)[variable] = node;
    }
    bindings = longer;
  }
  return bindings;
}

// Also gathers the elements that fit some pattern on a left side.
GroundRules groundAll(const Packed& source, const TransferRules& rules, std::set<std::string>& matched) {
  std::set<std::string> nodes{"a node in no element"};
  for (const Element& element : source.elements) nodes.insert(element.arguments.begin(), element.arguments.end());
  GroundRules ground;
  for (const TransferRule& rule : rules.rules) {
    if (rule.keeps) {
      for (const Element& element : source.elements) {
        if (element.label != rule.left[0].label) continue;
        ground.insert({{{elementText(element)}, {elementText(element)}}, rule.weight});
        matched.insert(elementText(element));
      }
      continue;
    }
    for (const Binding& binding : allBindings(rule, nodes)) {
      const Graph left = instance(rule.left, binding);
      matched.insert(left.begin(), left.end());
      if (std::adjacent_find(left.begin(), left.end()) != left.end()) continue;
      ground.insert({{left, instance(rule.right, binding)}, rule.weight});
    }
  }
  return ground;
}

Graphs coverings(const Graph& reading, const GroundRules& rules) {
  struct Partial {
    Graph rest;
    Graph result;
    double weight;
  };
  Graphs results;
  for (std::vector<Partial> open{{reading, {}, 1}}; !open.empty();) {
    const Partial partial = open.back();
    open.pop_back();
    if (partial.rest.empty()) {
      add(results, partial.result, {1, partial.weight, partial.weight});
      continue;
    }
    for (const auto& [sides, weight] : rules) {
      if (sides.first[0] != partial.rest[0] || !includes(partial.rest, sides.first)) continue;
      open.push_back(
          {without(partial.rest, sides.first), merged(partial.result, sides.second), partial.weight * weight});
    }
  }
  return results;
}

void blameIn(const Graph& reading, const GroundRules& rules, std::set<std::string>& blamed) {
  Graph needy = reading;
  for (const auto& rule : rules) {
    if (rule.first.first.size() == 1) needy = without(needy, rule.first.first);
  }
  for (const std::string& element : needy) {
    Graph tangle{element};
    for (std::size_t round = 0; round < reading.size(); ++round) {
      for (const auto& rule : rules) {
        const Graph& left = rule.first.first;
        if (meets(left, tangle) && meets(left, needy) && includes(reading, left)) {
          tangle = merged(tangle, without(left, tangle));
        }
      }
    }
    if (coverings(tangle, rules).empty()) blamed.insert(element);
  }
}

}  // namespace

Graphs naiveReadings(const Grammar& packed) {
  std::vector<Graphs> readings(packed.nonterminals.size());
  std::vector<std::size_t> rulesToDo(packed.nonterminals.size());
  for (const Rule& rule : packed.rules) ++rulesToDo[rule.head];
  std::vector<bool> done(packed.rules.size());
  while (rulesToDo[packed.start] > 0) {
    for (RuleId id = 0; id < packed.rules.size(); ++id) {
      const Rule& rule = packed.rules[id];
      const auto isWaiting = [&](NonterminalId child) { return rulesToDo[child] > 0; };
      if (done[id] || std::any_of(rule.children.begin(), rule.children.end(), isWaiting)) continue;
      Graphs graphs{{{}, {1, rule.weight, rule.weight}}};
      for (const Piece piece : rule.components[0]) {
        graphs = product(graphs, piece.isWord() ? Graphs{{Graph{packed.words[piece.index]}, {1, 1, 1}}}
                                                : readings[rule.children[piece.child]]);
      }
      for (const auto& [graph, ways] : graphs) add(readings[rule.head], graph, ways);
      done[id] = true;
      --rulesToDo[rule.head];
    }
  }
  return readings[packed.start];
}

NaiveTransfer naiveTransfer(const Packed& source, const TransferRules& rules, const Graph& required,
                            const Graph& forbidden) {
  std::set<std::string> matched;
  const GroundRules ground = groundAll(source, rules, matched);
  NaiveTransfer result;
  for (const auto& [reading, ways] : naiveReadings(source.grammar)) {
    if (!includes(reading, required) || meets(reading, forbidden)) continue;
    result.source[reading] = ways;
    for (const std::string& element : reading) {
      if (!matched.contains(element)) result.lost.insert(element);
    }
    const Graphs results = product({{{}, ways}}, coverings(reading, ground));
    for (const auto& [graph, total] : results) {
      add(result.target, graph, total);
      result.pairs[{reading, graph}] = total.derivations;
    }
    if (!results.empty()) continue;
    result.dropsReading = true;
    blameIn(reading, ground, result.blamed);
  }
  return result;
}

}  // namespace zipwood::test

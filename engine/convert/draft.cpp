#include "convert/draft.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "classify/properties.hpp"
#include "convert/numbering.hpp"
#include "core/limits.hpp"
#include "forest/log_weight.hpp"
#include "forest/weights.hpp"

namespace zipwood {
namespace {

void orderChildren(Rule& rule) {
  std::vector<std::uint32_t> places(rule.children.size(), kNone);
  std::vector<NonterminalId> children;
  const auto placeOf = [&](std::uint32_t child) {
    if (places[child] == kNone) {
      places[child] = sizeOf(children);
      children.push_back(rule.children[child]);
    }
    return places[child];
  };
  for (Component& component : rule.components) {
    spend(component.size() + 1);
    for (Piece& piece : component) {
      if (!piece.isWord()) piece.child = placeOf(piece.child);
    }
  }
  for (std::uint32_t child = 0; child < places.size(); ++child) {
    if (rule.children[child] != kNone) placeOf(child);
  }
  rule.children = std::move(children);
}

auto shapeOf(const Rule& rule) { return std::tie(rule.head, rule.children, rule.components); }

// A rule that the draft has already only adds to its weight and its sources. `index` holds the draft's rules.
void merge(Draft& draft, HashIndex& index, Rule rule, Lineage lineage) {
  const std::size_t hash = boost::hash_value(shapeOf(rule));
  for (RuleId id = index.latest(hash); id != kNone; id = index.earlier(id)) {
    if (shapeOf(draft.grammar.rules[id]) != shapeOf(rule)) continue;
    Lineage& kept = draft.lineages[id];
    kept.logWeight = logPlus(kept.logWeight, lineage.logWeight);
    return kept.credit(lineage.sources);
  }
  index.add(hash);
  draft.add(std::move(rule), std::move(lineage));
}

}  // namespace

void Lineage::credit(const std::vector<Source>& more) {
  for (const Source source : more) {
    if (sources.size() == limits::kSourcesPerRule) return;
    if (std::find(sources.begin(), sources.end(), source) == sources.end()) sources.push_back(source);
  }
}

Lineage Lineage::times(const Lineage& other) const {
  Lineage product{logTimes(logWeight, other.logWeight), sources};
  product.credit(other.sources);
  return product;
}

NonterminalId Draft::add(Nonterminal nonterminal) {
  grammar.nonterminals.push_back(std::move(nonterminal));
  return sizeOf(grammar.nonterminals) - 1;
}

void Draft::add(Rule rule, Lineage lineage) {
  for (const Component& component : rule.components) spend(component.size() + 4);
  grammar.rules.push_back(std::move(rule));
  lineages.push_back(std::move(lineage));
}

bool Draft::weighs(const Lineage& lineage) const {
  constexpr double kRounding = 1e-14;
  return weighted && std::abs(lineage.logWeight) > kRounding;
}

Draft Draft::withoutRules() const {
  return {{grammar.tapes, grammar.words, grammar.nonterminals, {}, grammar.start}, {}, weighted};
}

Draft Draft::blank() const { return {{grammar.tapes, grammar.words}, {}, weighted}; }

Draft draftOf(const Grammar& grammar, std::uint32_t block) {
  Draft draft{{grammar.tapes, grammar.words, grammar.nonterminals, {}, grammar.start}, {}, isWeighted(grammar)};
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    const Rule& rule = grammar.rules[id];
    draft.add({rule.head, rule.children, rule.components}, {std::log(rule.weight), {{block, id}}});
  }
  return trimmed(std::move(draft));
}

Draft trimmed(Draft draft) {
  Grammar& grammar = draft.grammar;
  std::for_each(grammar.rules.begin(), grammar.rules.end(), orderChildren);
  const std::vector<bool> useful = usefulNonterminals(grammar);
  Draft result = draft.blank();
  std::vector<NonterminalId> ids(useful.size(), kNone);
  for (NonterminalId id = 0; id < ids.size(); ++id) {
    if (useful[id] || id == grammar.start) ids[id] = result.add(std::move(grammar.nonterminals[id]));
  }
  result.grammar.start = ids[grammar.start];
  HashIndex index;
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    Rule& rule = grammar.rules[id];
    const auto isUseful = [&](NonterminalId nonterminal) { return useful[nonterminal]; };
    if (!useful[rule.head] || !std::all_of(rule.children.begin(), rule.children.end(), isUseful)) continue;
    rule.head = ids[rule.head];
    for (NonterminalId& child : rule.children) child = ids[child];
    merge(result, index, std::move(rule), std::move(draft.lineages[id]));
  }
  return result;
}

Draft inReadingOrder(Draft draft) {
  // The last place is for the rules that have no source.
  RuleId last = 0;
  for (const Lineage& lineage : draft.lineages) {
    if (!lineage.sources.empty()) last = std::max(last, lineage.sources.front().rule + 1);
  }
  std::vector<std::vector<RuleId>> bySource(last + 1);
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    const std::vector<Source>& sources = draft.lineages[id].sources;
    bySource[sources.empty() ? last : sources.front().rule].push_back(id);
  }
  std::vector<std::vector<RuleId>> byHead(draft.grammar.nonterminals.size());
  for (const std::vector<RuleId>& rules : bySource) {
    for (const RuleId id : rules) byHead[draft.grammar.rules[id].head].push_back(id);
  }
  Draft result = draft.blank();
  Numbering<NonterminalId> order;
  order.intern(draft.grammar.start);
  for (NonterminalId head = 0; head < order.size(); ++head) {
    result.add(std::move(draft.grammar.nonterminals[order[head]]));
    for (const RuleId id : byHead[order[head]]) {
      Rule& rule = draft.grammar.rules[id];
      rule.head = head;
      for (NonterminalId& child : rule.children) child = order.intern(child);
      result.add(std::move(rule), std::move(draft.lineages[id]));
    }
  }
  return result;
}

std::vector<double> totalLogWeights(const Draft& draft) {
  const std::uint32_t count = sizeOf(draft.grammar.nonterminals);
  if (!draft.weighted) return std::vector<double>(count);
  // Only the shape of the derivations matters. A new start makes every nonterminal a node of the forest.
  Grammar shape{.nonterminals = std::vector<Nonterminal>(count + 1), .start = count};
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    const Rule& rule = draft.grammar.rules[id];
    shape.rules.push_back(
        {rule.head, rule.children, std::vector<Component>(1), std::exp(draft.lineages[id].logWeight)});
  }
  for (NonterminalId id = 0; id < count; ++id) shape.rules.push_back({count, {id}, std::vector<Component>(1)});
  const Forest forest = forestOf(std::move(shape));
  const std::vector<double> byNode = totalLogWeights(forest);
  std::vector<double> totals(count, kLogZero);
  for (NodeId node = 0; node < byNode.size(); ++node) {
    if (const NonterminalId id = forest.nonterminalOf(node); id < count) totals[id] = byNode[node];
  }
  return totals;
}

std::string nameWithout(std::string name, const std::vector<bool>& kept) {
  for (std::size_t component = 0; component < kept.size(); ++component) {
    if (!kept[component]) name += "¬" + std::to_string(component + 1);
  }
  return name;
}

}  // namespace zipwood

#include "core/grammar.hpp"

#include <algorithm>
#include <functional>

#include "core/buckets.hpp"
#include "core/budget.hpp"

namespace zipwood {
namespace {

std::size_t wordCount(const Component& component) {
  return static_cast<std::size_t>(std::count_if(component.begin(), component.end(), std::mem_fn(&Piece::isWord)));
}

}  // namespace

void appendChild(Rule& rule, NonterminalId child) {
  for (std::uint32_t tape = 0; tape < rule.components.size(); ++tape) {
    rule.components[tape].push_back(Piece::variable(sizeOf(rule.children), tape));
  }
  rule.children.push_back(child);
}

std::vector<std::vector<RuleId>> rulesByHead(const Grammar& grammar) {
  std::vector<std::vector<RuleId>> byHead(grammar.nonterminals.size());
  for (RuleId id = 0; id < grammar.rules.size(); ++id) byHead[grammar.rules[id].head].push_back(id);
  return byHead;
}

std::vector<bool> productiveNonterminals(const Grammar& grammar) {
  const Buckets<RuleId> uses(sizeOf(grammar.nonterminals), [&](auto add) {
    for (RuleId id = 0; id < grammar.rules.size(); ++id) {
      for (const NonterminalId child : grammar.rules[id].children) add(child, id);
    }
  });
  std::vector<std::size_t> missing(grammar.rules.size());
  std::vector<RuleId> ready;
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    missing[id] = grammar.rules[id].children.size();
    if (missing[id] == 0) ready.push_back(id);
  }
  std::vector<bool> productive(grammar.nonterminals.size());
  while (!ready.empty()) {
    spend();
    const NonterminalId head = grammar.rules[ready.back()].head;
    ready.pop_back();
    if (productive[head]) continue;
    productive[head] = true;
    for (const RuleId use : uses[head]) {
      if (--missing[use] == 0) ready.push_back(use);
    }
  }
  return productive;
}

std::vector<bool> usefulNonterminals(const Grammar& grammar) {
  const std::vector<bool> productive = productiveNonterminals(grammar);
  const auto byHead = rulesByHead(grammar);
  std::vector<bool> useful(grammar.nonterminals.size());
  std::vector<NonterminalId> open;
  const auto reach = [&](NonterminalId id) {
    if (!useful[id]) open.push_back(id);
    useful[id] = true;
  };
  if (productive[grammar.start]) reach(grammar.start);
  while (!open.empty()) {
    spend();
    const NonterminalId head = open.back();
    open.pop_back();
    for (const RuleId id : byHead[head]) {
      const auto& children = grammar.rules[id].children;
      if (std::all_of(children.begin(), children.end(), [&](NonterminalId child) { return productive[child]; })) {
        std::for_each(children.begin(), children.end(), reach);
      }
    }
  }
  return useful;
}

std::vector<WordId> wordsOnTape(const Grammar& grammar, std::uint32_t tape) {
  std::vector<bool> seen(grammar.words.size());
  std::vector<WordId> words;
  for (const Rule& rule : grammar.rules) {
    for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
      if (grammar.nonterminals[rule.head].tapeOf(component) != tape) continue;
      for (const Piece piece : rule.components[component]) {
        if (!piece.isWord() || seen[piece.index]) continue;
        seen[piece.index] = true;
        words.push_back(piece.index);
      }
    }
  }
  return words;
}

bool isLinear(const Grammar& grammar) {
  const auto simple = [&](NonterminalId id) { return grammar.nonterminals[id].components() == grammar.tapes; };
  return std::all_of(grammar.rules.begin(), grammar.rules.end(), [&](const Rule& rule) {
    if (rule.children.size() > 1 || !simple(rule.head)) return false;
    if (rule.children.empty()) return true;
    return simple(rule.children[0]) &&
           std::all_of(rule.components.begin(), rule.components.end(),
                       [](const Component& component) { return wordCount(component) + 1 == component.size(); });
  });
}

bool hasOrigins(const Grammar& grammar) {
  return grammar.tapes == 2 && std::all_of(grammar.rules.begin(), grammar.rules.end(), [&](const Rule& rule) {
           std::array<std::size_t, 2> words{};
           for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
             words[grammar.nonterminals[rule.head].tapeOf(component)] += wordCount(rule.components[component]);
           }
           return words[kInputTape] == 1 || words[kInputTape] + words[kOutputTape] == 0;
         });
}

}  // namespace zipwood

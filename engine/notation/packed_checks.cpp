// A reading holds an element twice exactly when, in some rule that a derivation can use, two items can both yield it:
// the items of a rule choose independently. So it is enough to know which elements each nonterminal can yield. Those
// sets are found bottom-up as bit masks, a batch of elements at a time to keep memory linear, and only for elements
// that the start reaches by more than one path.
#include "notation/packed_checks.hpp"

#include <algorithm>
#include <bitset>

#include "core/budget.hpp"

namespace zipwood::notation {
namespace {

constexpr std::size_t kBatch = 512;
using Mask = std::bitset<kBatch>;

constexpr std::size_t kCycleNamesShown = 6;

void removeRules(Grammar& grammar, const std::vector<bool>& faulty) {
  std::vector<Rule> kept;
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    if (!faulty[id]) kept.push_back(std::move(grammar.rules[id]));
  }
  grammar.rules = std::move(kept);
}

struct Visit {
  NonterminalId head = 0;
  std::size_t rule = 0;
  std::size_t child = 0;
};

std::string cycleText(const Grammar& grammar, const std::vector<Visit>& path, std::size_t from) {
  std::string text;
  for (std::size_t i = from; i < path.size() && i - from < kCycleNamesShown; ++i) {
    text += shown(grammar.nonterminals[path[i].head].name) + " → ";
  }
  if (path.size() - from > kCycleNamesShown) text += "… → ";
  return text + shown(grammar.nonterminals[path[from].head].name);
}

// The rules that some derivation uses, children first.
std::vector<RuleId> usefulRules(const Grammar& grammar, const std::vector<NonterminalId>& bottomUp) {
  const std::vector<bool> useful = usefulNonterminals(grammar);
  const auto byHead = rulesByHead(grammar);
  std::vector<RuleId> rules;
  for (const NonterminalId head : bottomUp) {
    for (const RuleId id : byHead[head]) {
      const auto& children = grammar.rules[id].children;
      const bool productive = std::all_of(children.begin(), children.end(), [&](NonterminalId c) { return useful[c]; });
      if (useful[head] && productive) rules.push_back(id);
    }
  }
  return rules;
}

std::vector<WordId> elementsOnTwoPaths(const Grammar& grammar, const std::vector<RuleId>& rules) {
  std::vector<int> toNonterminal(grammar.nonterminals.size());
  std::vector<int> toElement(grammar.words.size());
  toNonterminal[grammar.start] = 1;
  for (std::size_t left = rules.size(); left > 0; --left) {
    const Rule& rule = grammar.rules[rules[left - 1]];
    for (const Piece piece : rule.components[0]) {
      spend();
      int& paths = piece.isWord() ? toElement[piece.index] : toNonterminal[rule.children[piece.child]];
      paths = std::min(2, paths + toNonterminal[rule.head]);
    }
  }
  std::vector<WordId> elements;
  for (WordId id = 0; id < toElement.size(); ++id) {
    if (toElement[id] == 2) elements.push_back(id);
  }
  return elements;
}

// Names the first two items of the rule that can yield the element.
template <class Yields>
std::string repetitionText(const Grammar& grammar, const Rule& rule, WordId element, Yields yields) {
  std::vector<std::string> sources;
  for (const Piece piece : rule.components[0]) {
    if (sources.size() == 2 || !yields(piece)) continue;
    sources.push_back(piece.isWord() ? "this rule" : shown(grammar.nonterminals[rule.children[piece.child]].name));
  }
  const std::string where =
      sources[0] == sources[1] ? "both times from " + sources[0] : "from " + sources[0] + " and from " + sources[1];
  return "A reading holds the element " + shown(grammar.words[element]) + " twice, " + where +
         ". A source reading is a set of elements.";
}

}  // namespace

std::vector<NonterminalId> removeRecursion(Grammar& grammar, Reporter& reporter) {
  constexpr std::uint32_t kDone = kNone - 1;
  const auto byHead = rulesByHead(grammar);
  std::vector<std::uint32_t> depth(grammar.nonterminals.size(), kNone);
  std::vector<bool> faulty(grammar.rules.size());
  std::vector<NonterminalId> bottomUp;
  std::vector<Visit> path;
  const auto enter = [&](NonterminalId id) {
    if (depth[id] != kNone) return;
    depth[id] = sizeOf(path);
    path.push_back({id});
  };
  for (NonterminalId root = 0; root <= grammar.nonterminals.size(); ++root) {
    enter(root == 0 ? grammar.start : root - 1);
    while (!path.empty()) {
      spend();
      Visit& visit = path.back();
      if (visit.rule == byHead[visit.head].size()) {
        depth[visit.head] = kDone;
        bottomUp.push_back(visit.head);
        path.pop_back();
        continue;
      }
      const RuleId id = byHead[visit.head][visit.rule];
      const Rule& rule = grammar.rules[id];
      if (faulty[id] || visit.child == rule.children.size()) {
        visit = {visit.head, visit.rule + 1};
      } else if (const NonterminalId child = rule.children[visit.child++]; depth[child] < kDone) {
        faulty[id] = true;
        reporter.error(rule.span, "A packed block cannot be recursive, but this rule closes the cycle " +
                                      cycleText(grammar, path, depth[child]) + ".");
      } else {
        enter(child);
      }
    }
  }
  removeRules(grammar, faulty);
  return bottomUp;
}

void removeRepetition(Grammar& grammar, const std::vector<NonterminalId>& bottomUp, Reporter& reporter) {
  const std::vector<RuleId> rules = usefulRules(grammar, bottomUp);
  const std::vector<WordId> suspects = elementsOnTwoPaths(grammar, rules);
  std::vector<std::size_t> number(grammar.words.size(), kNone);
  for (std::size_t i = 0; i < suspects.size(); ++i) number[suspects[i]] = i;

  std::vector<bool> faulty(grammar.rules.size());
  for (std::size_t first = 0; first < suspects.size(); first += kBatch) {
    std::vector<Mask> yields(grammar.nonterminals.size());
    Mask reported;
    for (const RuleId id : rules) {
      const Rule& rule = grammar.rules[id];
      const auto bitOf = [&](Piece word) { return number[word.index] - first; };
      spend(1 + rule.components[0].size());
      Mask once;
      Mask twice;
      for (const Piece piece : rule.components[0]) {
        if (!piece.isWord()) {
          const Mask& mask = yields[rule.children[piece.child]];
          twice |= once & mask;
          once |= mask;
        } else if (const std::size_t bit = bitOf(piece); bit < kBatch) {
          (once[bit] ? twice : once).set(bit);
        }
      }
      yields[rule.head] |= once;
      if (twice.none()) continue;
      if (const Mask fresh = twice & ~reported; fresh.any() && !faulty[id]) {
        std::size_t bit = 0;
        while (!fresh[bit]) ++bit;
        const auto yieldsIt = [&](Piece piece) {
          return piece.isWord() ? bitOf(piece) == bit : yields[rule.children[piece.child]].test(bit);
        };
        reporter.error(rule.span, repetitionText(grammar, rule, suspects[first + bit], yieldsIt));
      }
      reported |= twice;
      faulty[id] = true;
    }
  }
  removeRules(grammar, faulty);
}

}  // namespace zipwood::notation

#include "transfer/twins.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "transfer/names.hpp"

namespace zipwood::transfer {

Packed withTwinsMarked(Packed packed) {
  Grammar& grammar = packed.grammar;
  const NonterminalId firstMarker = sizeOf(grammar.nonterminals);
  std::uint32_t markers = 0;
  HashMap<std::pair<NonterminalId, Component>, std::uint32_t> seen;
  for (Rule& rule : grammar.rules) {
    spend(4 + rule.components[0].size());
    Component items = rule.components[0];
    for (Piece& item : items) item.child = item.isWord() ? kNone : rule.children[item.child];
    std::sort(items.begin(), items.end());
    const std::uint32_t earlier = seen[{rule.head, std::move(items)}]++;
    if (earlier == 0) continue;
    rule.components[0].push_back(Piece::variable(sizeOf(rule.children), 0));
    rule.children.push_back(firstMarker + earlier - 1);
    markers = std::max(markers, earlier);
  }
  Names names(packed, grammar.words);
  for (std::uint32_t marker = 0; marker < markers; ++marker) {
    grammar.nonterminals.push_back({names.unique("Way" + std::to_string(marker + 2))});
    grammar.rules.push_back({firstMarker + marker, {}, std::vector<Component>(1)});
  }
  return packed;
}

}  // namespace zipwood::transfer

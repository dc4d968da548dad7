// Lowers fanout from the top down. Where a rule puts components of one child side by side, it takes a variant of the
// child that has them as one component. That may bring the child's own children together in turn.
#include <algorithm>
#include <utility>

#include "convert/numbering.hpp"
#include "convert/steps.hpp"

namespace zipwood {
namespace {

// For each component of a variant, the old components that it strings together.
using Groups = std::vector<std::vector<std::uint32_t>>;

// "A‿21" if the second component is followed at once by the first, and "A‿12‿3" if a third stays apart.
std::string nameOf(const Nonterminal& old, const Groups& groups) {
  std::string name = old.name;
  if (groups.size() == old.components()) return name;
  for (const auto& group : groups) {
    name += "‿";
    for (const std::uint32_t component : group) name += std::to_string(component + 1);
  }
  return name;
}

// Builds the rule's components for a head with these groups, and returns the groups of each child.
std::vector<Groups> joinComponents(const Rule& old, const Groups& groups, std::vector<Component>& components) {
  std::vector<Groups> below(old.children.size());
  for (const auto& group : groups) {
    Component& joined = components.emplace_back();
    for (const std::uint32_t component : group) {
      spend(1 + old.components[component].size());
      for (const Piece piece : old.components[component]) {
        if (piece.isWord() || joined.empty() || joined.back().child != piece.child) {
          joined.push_back(piece);
          if (!piece.isWord()) below[piece.child].emplace_back();
        }
        if (!piece.isWord()) below[piece.child].back().push_back(piece.index);
      }
    }
  }
  for (Groups& child : below) std::sort(child.begin(), child.end());
  // So far a variable names the first old component of its group.
  for (Component& component : components) {
    for (Piece& piece : component) {
      if (piece.isWord()) continue;
      const Groups& child = below[piece.child];
      const auto group = std::lower_bound(child.begin(), child.end(), std::vector{piece.index});
      piece.index = static_cast<std::uint32_t>(group - child.begin());
    }
  }
  return below;
}

}  // namespace

Draft withAdjacentComponentsJoined(const Draft& draft) {
  const Grammar& grammar = draft.grammar;
  const auto byHead = rulesByHead(grammar);
  Draft result = draft.blank();
  Numbering<std::pair<NonterminalId, Groups>> variants;
  variants.intern({grammar.start, Groups{{0}}});
  for (NonterminalId variant = 0; variant < variants.size(); ++variant) {
    const auto& [head, groups] = variants[variant];
    result.add({nameOf(grammar.nonterminals[head], groups), {sizeOf(groups), 0}});
    for (const RuleId id : byHead[head]) {
      const Rule& old = grammar.rules[id];
      Rule rule{.head = variant, .comment = old.comment};
      const std::vector<Groups> below = joinComponents(old, groups, rule.components);
      for (std::size_t child = 0; child < below.size(); ++child) {
        rule.children.push_back(variants.intern({old.children[child], below[child]}));
      }
      result.add(std::move(rule), draft.lineages[id]);
    }
  }
  return trimmed(std::move(result));
}

}  // namespace zipwood

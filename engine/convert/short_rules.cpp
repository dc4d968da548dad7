// Splits rules until each has at most two children and one word. A part of the rule moves into a helper nonterminal,
// which has one component for each unbroken stretch of that part. The part grows from one child by whichever child or
// word adds the fewest stretches, so a linear grammar stays linear and a context-free one context-free.
#include <algorithm>
#include <utility>

#include "classify/properties.hpp"
#include "convert/numbering.hpp"
#include "convert/steps.hpp"

namespace zipwood {
namespace {

bool isShort(std::size_t children, std::size_t words) { return children <= 2 && words <= 1; }

// For each piece of a rule, in order, whether it belongs to the part.
using Selection = std::vector<bool>;

// A rule's members are its children, followed by its words.
class Part {
 public:
  explicit Part(const Rule& rule) : rank_(sizeOf(rule.children)), members_{kNone} {
    for (const Component& component : rule.components) {
      for (const Piece piece : component) members_.push_back(piece.isWord() ? rank_ + words_++ : piece.child);
      members_.push_back(kNone);
    }
    chosen_.resize(rank_ + words_);
  }

  // Starts from the first child, or else from the last word.
  Selection grown() {
    std::uint32_t children = 0;
    std::uint32_t words = 0;
    for (std::uint32_t next = rank_ > 0 ? 0 : words_ - 1;; next = nearest()) {
      ++(next < rank_ ? children : words);
      if (!isShort(children, words)) break;
      chosen_[next] = true;
      if (isShort(rank_ - children + 1, words_ - words)) break;
    }
    Selection selection;
    for (const std::uint32_t member : members_) {
      if (member != kNone) selection.push_back(chosen_[member]);
    }
    return selection;
  }

 private:
  [[nodiscard]] bool isChosen(std::uint32_t member) const { return member != kNone && chosen_[member]; }

  // The leftmost of the members that add the fewest stretches.
  [[nodiscard]] std::uint32_t nearest() const {
    spend(members_.size());
    std::vector<int> added(chosen_.size());
    for (std::size_t at = 1; at + 1 < members_.size(); ++at) {
      if (members_[at] == kNone) continue;
      const bool joinsLeft = isChosen(members_[at - 1]) || members_[at - 1] == members_[at];
      added[members_[at]] += 1 - (joinsLeft ? 1 : 0) - (isChosen(members_[at + 1]) ? 1 : 0);
    }
    std::uint32_t best = kNone;
    for (const std::uint32_t member : members_) {
      if (member != kNone && !chosen_[member] && (best == kNone || added[member] < added[best])) best = member;
    }
    return best;
  }

  std::uint32_t rank_;
  std::uint32_t words_ = 0;
  std::vector<std::uint32_t> members_;  // by piece, with kNone around each component
  std::vector<bool> chosen_;
};

// Moves the selection out of `rule` into the rule that is returned. The first child of `rule` is left for its head.
Rule extract(Rule& rule, const Selection& selection) {
  Rule part;
  Rule rest{rule.head, {kNone}};
  std::vector<std::uint32_t> places(rule.children.size(), kNone);
  std::size_t at = 0;
  for (const Component& component : rule.components) {
    spend(component.size());
    Component& remaining = rest.components.emplace_back();
    bool inStretch = false;
    for (Piece piece : component) {
      const bool moves = selection[at++];
      if (moves && !inStretch) {
        remaining.push_back(Piece::variable(0, sizeOf(part.components)));
        part.components.emplace_back();
      }
      inStretch = moves;
      if (!piece.isWord()) {
        auto& children = (moves ? part : rest).children;
        if (places[piece.child] == kNone) {
          places[piece.child] = sizeOf(children);
          children.push_back(rule.children[piece.child]);
        }
        piece.child = places[piece.child];
      }
      (moves ? part.components.back() : remaining).push_back(piece);
    }
  }
  rule = std::move(rest);
  return part;
}

}  // namespace

Draft withShortRules(const Draft& draft) {
  Draft result = draft.withoutRules();
  const std::uint32_t firstHelper = sizeOf(draft.grammar.nonterminals);
  std::vector<std::uint32_t> helpersOf(firstHelper);
  Numbering<std::pair<std::vector<NonterminalId>, std::vector<Component>>> helpers;
  std::vector<RuleId> helperRules;
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    Rule rule = draft.grammar.rules[id];
    const Lineage& lineage = draft.lineages[id];
    while (!isShort(rule.children.size(), wordsIn(rule))) {
      Rule part = extract(rule, Part(rule).grown());
      const std::uint32_t helper = helpers.intern({part.children, part.components});
      rule.children[0] = part.head = firstHelper + helper;
      if (helper < helperRules.size()) {
        result.lineages[helperRules[helper]].credit(lineage.sources);
        continue;
      }
      const std::string name =
          draft.grammar.nonterminals[rule.head].name + "_" + std::to_string(++helpersOf[rule.head]);
      result.add({name, {sizeOf(part.components), 0}});
      helperRules.push_back(sizeOf(result.lineages));
      result.add(std::move(part), {0, lineage.sources});
    }
    result.add(std::move(rule), lineage);
  }
  return trimmed(std::move(result));
}

}  // namespace zipwood

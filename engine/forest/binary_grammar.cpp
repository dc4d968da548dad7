#include "forest/binary_grammar.hpp"

#include <algorithm>
#include <cmath>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood {

class BinaryGrammar::Splitter {
 public:
  // An origin is found through the rule that holds the word, so a grammar with origins keeps its words out of helpers.
  explicit Splitter(BinaryGrammar& grammar) : grammar_(grammar), helpersTakeWords_(!hasOrigins(grammar.written())) {}

  Rule split(const zipwood::Rule& rule) {
    std::vector<std::vector<Stretch>> variables(rule.children.size());
    std::uint32_t order = 0;
    for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
      for (std::uint32_t at = 0; at < rule.components[component].size(); ++at) {
        const Piece piece = rule.components[component][at];
        if (piece.isWord()) continue;
        variables[piece.child].push_back({component, at, at + 1, order, order + 1, piece.index});
        ++order;
      }
    }

    NonterminalId left = rule.children.front();
    std::vector<Stretch> stretches = variables.front();
    for (std::size_t child = 1; child + 1 < rule.children.size(); ++child) {
      spend();
      left = helperFor(rule, {left, rule.children[child]}, stretches, variables[child]);
    }
    std::vector<Component> components(rule.components.size());
    std::vector<std::uint32_t> copied(rule.components.size());
    for (const auto& [stretch, variable] : inOrder(stretches, variables.back())) {
      copyWords(rule, stretch.component, copied[stretch.component], stretch.from, components[stretch.component]);
      components[stretch.component].push_back(variable);
      copied[stretch.component] = stretch.to;
    }
    for (std::uint32_t component = 0; component < components.size(); ++component) {
      copyWords(rule, component, copied[component], sizeOf(rule.components[component]), components[component]);
    }
    return grammar_.flatten(rule.head, {left, rule.children.back()}, components);
  }

 private:
  // A part of the written rule that one component of a child or a helper stands for.
  struct Stretch {
    std::uint32_t component;
    std::uint32_t from, to;                    // among the component's pieces
    std::uint32_t firstVariable, endVariable;  // among the rule's variables
    std::uint32_t index;                       // which component of the child or helper
  };

  static std::vector<std::pair<Stretch, Piece>> inOrder(const std::vector<Stretch>& left,
                                                        const std::vector<Stretch>& right) {
    std::vector<std::pair<Stretch, Piece>> all;
    all.reserve(left.size() + right.size());
    for (const Stretch& stretch : left) all.emplace_back(stretch, Piece::variable(0, stretch.index));
    for (const Stretch& stretch : right) all.emplace_back(stretch, Piece::variable(1, stretch.index));
    spend(all.size());
    std::sort(all.begin(), all.end(),
              [](const auto& a, const auto& b) { return a.first.firstVariable < b.first.firstVariable; });
    return all;
  }

  static void copyWords(const zipwood::Rule& rule, std::uint32_t component, std::uint32_t from, std::uint32_t to,
                        Component& into) {
    const Piece* pieces = rule.components[component].data();
    into.insert(into.end(), pieces + from, pieces + to);
  }

  // Replaces `stretches`, those of the left child, by the helper's.
  NonterminalId helperFor(const zipwood::Rule& rule, std::array<NonterminalId, 2> children,
                          std::vector<Stretch>& stretches, const std::vector<Stretch>& right) {
    const auto parts = inOrder(stretches, right);
    stretches.clear();
    Nonterminal helper{"", {0, 0}};
    std::vector<Component> components;
    for (const auto& [part, variable] : parts) {
      if (!stretches.empty() && continues(stretches.back(), part)) {
        copyWords(rule, part.component, stretches.back().to, part.from, components.back());
        stretches.back().to = part.to;
        stretches.back().endVariable = part.endVariable;
      } else {
        stretches.emplace_back(part).index = sizeOf(components);
        components.emplace_back();
        ++helper.fanout[grammar_.nonterminal(rule.head).tapeOf(part.component)];
      }
      components.back().push_back(variable);
    }
    const auto [entry, isNew] = known_.try_emplace({children, components}, grammar_.nonterminalCount());
    if (isNew) {
      grammar_.helpers_.push_back(helper);
      grammar_.rules_.push_back(grammar_.flatten(entry->second, children, components));
    }
    return entry->second;
  }

  [[nodiscard]] bool continues(const Stretch& stretch, const Stretch& next) const {
    return stretch.component == next.component && stretch.endVariable == next.firstVariable &&
           (helpersTakeWords_ || stretch.to == next.from);
  }

  BinaryGrammar& grammar_;
  bool helpersTakeWords_;
  HashMap<std::pair<std::array<NonterminalId, 2>, std::vector<Component>>, NonterminalId> known_;
};

BinaryGrammar::BinaryGrammar(std::shared_ptr<const Grammar> written)
    : written_(std::move(written)), rules_(written_->rules.size()) {
  firstPiece_.reserve(rules_.size() + 1);
  pieces_.reserve(3 * rules_.size());
  Splitter splitter(*this);
  for (RuleId id = 0; id < written_->rules.size(); ++id) {
    spend();
    const zipwood::Rule& rule = written_->rules[id];
    const auto child = [&](std::size_t i) { return i < rule.children.size() ? rule.children[i] : kNone; };
    Rule binary =
        rule.children.size() > 2 ? splitter.split(rule) : flatten(rule.head, {child(0), child(1)}, rule.components);
    if (rule.weight != 1) {
      binary.logWeight = std::log(rule.weight);
      weighted_ = true;
    }
    rules_[id] = binary;
  }
}

BinaryGrammar::Rule BinaryGrammar::flatten(NonterminalId head, std::array<NonterminalId, 2> children,
                                           const std::vector<Component>& components) {
  const Rule rule{head, children, componentCount()};
  for (const Component& component : components) {
    for (const Piece piece : component) pieces_.push_back(piece);
    firstPiece_.push_back(sizeOf(pieces_));
  }
  return rule;
}

}  // namespace zipwood

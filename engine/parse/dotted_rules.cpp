#include "parse/dotted_rules.hpp"

#include "core/budget.hpp"

namespace zipwood {

DottedRules::DottedRules(const BinaryGrammar& grammar, const Lookahead& lookahead) : starts_(grammar.componentCount()) {
  nexts_.reserve(3 * starts_.size());
  for (RuleId id = 0; id < grammar.rules().size(); ++id) {
    const BinaryGrammar::Rule& rule = grammar.rules()[id];
    const std::uint32_t components = grammar.nonterminal(rule.head).components();
    for (std::uint32_t component = 0; component < components; ++component) {
      const std::span<const Piece> pieces = grammar.component(id, component);
      spend(1 + pieces.size());
      starts_[rule.firstComponent + component] = sizeOf(nexts_);
      for (const Piece& piece : pieces) {
        if (piece.isWord()) {
          nexts_.push_back({.kind = Next::Kind::Word, .index = piece.index});
          continue;
        }
        const NonterminalId child = rule.children[piece.child];
        const bool isTail = &piece == &pieces.back() && components == 1 && grammar.nonterminal(child).components() == 1;
        nexts_.push_back({Next::Kind::Variable, static_cast<std::uint8_t>(piece.child), isTail, piece.index,
                          lookahead.slot(child, piece.index)});
      }
      nexts_.push_back({.index = id, .slot = lookahead.slot(rule.head, component)});
    }
  }
}

}  // namespace zipwood

// A transduction's two component grammars, and its inverse.
#include <utility>

#include "convert/steps.hpp"

namespace zipwood {
namespace {

// Lays out the given tapes of every rule and nonterminal in that order.
Draft withTapes(Draft draft, const std::vector<std::uint32_t>& tapes) {
  Grammar& grammar = draft.grammar;
  for (Rule& rule : grammar.rules) {
    const Nonterminal& head = grammar.nonterminals[rule.head];
    std::vector<Component> components;
    for (const std::uint32_t tape : tapes) {
      for (std::uint32_t index = 0; index < head.fanout[tape]; ++index) {
        for (Piece& piece : components.emplace_back(std::move(rule.components[head.firstComponent(tape) + index]))) {
          if (piece.isWord()) continue;
          const Nonterminal& child = grammar.nonterminals[rule.children[piece.child]];
          piece.index = piece.index - child.firstComponent(tape) + (tape == tapes[0] ? 0 : child.fanout[tapes[0]]);
        }
      }
    }
    rule.components = std::move(components);
  }
  grammar.tapes = sizeOf(tapes);
  for (Nonterminal& nonterminal : grammar.nonterminals) {
    nonterminal.fanout = {nonterminal.fanout[tapes[0]], tapes.size() == 2 ? nonterminal.fanout[tapes[1]] : 0};
  }
  return trimmed(std::move(draft));
}

}  // namespace

Draft projected(Draft draft, std::uint32_t tape) { return withTapes(std::move(draft), {tape}); }

Draft inverted(Draft draft) { return withTapes(std::move(draft), {kOutputTape, kInputTape}); }

}  // namespace zipwood

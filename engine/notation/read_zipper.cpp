// Zippers and FSTs become linear grammars: the transitions in order, then an empty rule for each final state.
#include <utility>

#include "core/budget.hpp"
#include "notation/mistakes.hpp"
#include "notation/slips.hpp"

namespace zipwood::notation {
namespace {

bool isLoneWord(const Pair& item) { return item.slash == nullptr && item.input[0]->kind != Kind::Empty; }

// A zipper has two tapes if it has a slash. Where pairs and lone words mix, the fewer are taken to be the mistake.
std::uint32_t countTapes(const Draft& draft, Reporter& reporter) {
  if (draft.kind == BlockKind::Fst) return 2;
  if (draft.tapes != nullptr) {
    draft.tapes->role = Role::Weight;
    if (draft.tapes->text == "1" || draft.tapes->text == "2") return draft.tapes->text == "1" ? 1 : 2;
    reporter.error(draft.tapes->span, "A zipper has 1 or 2 tapes.", {replacing(draft.tapes->span, "2")});
  }
  std::size_t pairs = 0;
  std::size_t loneWords = 0;
  forEachAlternative(draft, [&](const Place& place) {
    for (const auto* end : {&place.alternative.pairs, &place.alternative.rightPairs}) {
      for (const Pair& item : *end) {
        pairs += item.slash != nullptr ? 1 : 0;
        loneWords += isLoneWord(item) ? 1 : 0;
      }
    }
  });
  return pairs > 0 && pairs >= loneWords ? 2 : 1;
}

bool readEnd(const std::vector<Pair>& items, Rule& rule, Grammar& grammar, Reporter& reporter) {
  for (const Pair& item : items) {
    if (grammar.tapes == 2 && isLoneWord(item)) {
      const Lexeme& lone = *item.input[0];
      reporter.error(lone.span, "This machine has two tapes, so " + shown(lone.text) + " needs a slash: input/output.",
                     pairings(lone));
      return false;
    }
    if (grammar.tapes == 1 && item.slash != nullptr) {
      reporter.error(item.slash->span,
                     "The rest of this zipper has one tape. Either every word is in a pair input/output, or none is.");
      return false;
    }
    appendWords(item.input, kInputTape, grammar.words, rule.components[kInputTape]);
    if (item.slash != nullptr) appendWords(item.output, kOutputTape, grammar.words, rule.components[kOutputTape]);
  }
  return true;
}

}  // namespace

Grammar readZipper(const Draft& draft, Reporter& reporter) {
  Names names(draft);
  Grammar grammar{.tapes = countTapes(draft, reporter), .start = names.start()};
  Duplicates duplicates;
  bool blamedHeader = false;
  forEachAlternative(draft, [&](const Place& place) {
    const Alternative& transition = place.alternative;
    if (draft.kind == BlockKind::Fst && !transition.rightPairs.empty()) {
      if (!std::exchange(blamedHeader, true)) {
        reporter.error(transition.dots->span, "An fst reads at the left end only. A zipper reads at both ends.",
                       {{"Make the block a zipper", replacing(draft.keyword->span, "zipper").edits}});
      }
      return;
    }
    const Head& head = place.statement.head;
    Rule rule{names.declare(head.name), {names.declare(head.target)}, std::vector<Component>(grammar.tapes)};
    if (!readEnd(transition.pairs, rule, grammar, reporter)) return;
    for (std::uint32_t tape = 0; tape < grammar.tapes; ++tape)
      rule.components[tape].push_back(Piece::variable(0, tape));
    if (!readEnd(transition.rightPairs, rule, grammar, reporter)) return;
    addRule(std::move(rule), place, grammar, duplicates, reporter);
  });
  for (const Sst::Final& accepting : readFinals(draft, names, reporter)) {
    grammar.rules.push_back({accepting.state, {}, std::vector<Component>(grammar.tapes), 1, accepting.span});
  }
  for (const std::string& state : names.table().texts())
    grammar.nonterminals.push_back({state, {1, grammar.tapes - 1}});
  warnOfUselessNames(grammar, names, draft, reporter);
  return grammar;
}

}  // namespace zipwood::notation

#include "analysis/analyser.hpp"

#include <algorithm>
#include <numeric>

#include "core/errors.hpp"
#include "core/text.hpp"
#include "notation/packed_checks.hpp"

namespace zipwood::analysis {
namespace {

void requireKnown(const std::vector<std::string>& words, const std::vector<WordId>& ids, const Grammar& grammar,
                  Span block) {
  const auto place = static_cast<std::size_t>(std::find(ids.begin(), ids.end(), kNone) - ids.begin());
  if (place == ids.size()) return;
  const std::string* meant = notation::nearestSpelling(words[place], grammar.words.texts());
  throw InputError("Word " + std::to_string(place + 1) + " of the sentence, " + quotedText(words[place]) +
                       ", is unknown: no rule has it." +
                       (meant == nullptr ? "" : " Did you mean " + quotedText(*meant) + "?"),
                   block);
}

std::string wordsText(Range range) {
  if (range.from == range.to) return "no words";
  if (range.from + 1 == range.to) return "word " + std::to_string(range.to);
  return "words " + std::to_string(range.from + 1) + " to " + std::to_string(range.to);
}

void requireAcyclic(const Forest& forest, std::uint32_t writtenNonterminals) {
  for (const Hypergraph::Cluster& cluster : forest.graph.cycles()) {
    for (const EdgeId id : forest.graph.edgesOf(cluster)) {
      const Edge& edge = forest.graph.edge(id);
      const Rule& rule = forest.grammar->written().rules[edge.label];
      if (rule.head >= writtenNonterminals || !(cluster.holds(edge.tails[0]) || cluster.holds(edge.tails[1]))) continue;
      throw InputError("The rule on line " + std::to_string(rule.span.line) + " is on a cycle: through it, " +
                           forest.grammar->nonterminal(rule.head).name + " derives itself over " +
                           wordsText(forest.rangesOf(edge.head)[0]) + ", so the sentence has endless readings.",
                       rule.span);
    }
  }
}

void requireSets(Grammar& source) {
  std::vector<NonterminalId> bottomUp(source.nonterminals.size());
  std::iota(bottomUp.rbegin(), bottomUp.rend(), 0);
  notation::Reporter reporter;
  notation::removeRepetition(source, bottomUp, reporter);
  if (reporter.errors() == 0) return;
  const Diagnostic first = reporter.finish().front();
  throw InputError("Line " + std::to_string(first.span.line) + ": " + first.message, first.span);
}

}  // namespace

Analyser::Analyser(const Analysis& analysis, Span block)
    : steps_(stepsOf(analysis)),
      writtenNonterminals_(sizeOf(analysis.grammar.nonterminals)),
      parser_(steps_.grammar),
      block_(block) {}

Sentence Analyser::analyse(std::string_view text) {
  const Input input = parser_.read(text, kInputTape);
  const std::vector<WordId>& ids = input.ids;
  std::vector<std::string> words = spell(ids, input.unknown, parser_.grammar().words);
  requireKnown(words, ids, parser_.grammar(), block_);
  const Forest forest = parser_.parse({ids, std::nullopt}).forest;
  requireAcyclic(forest, writtenNonterminals_);
  Sentence sentence{instantiate(forest, steps_, writtenNonterminals_), std::move(words)};
  requireSets(sentence.packed.grammar);
  return sentence;
}

}  // namespace zipwood::analysis

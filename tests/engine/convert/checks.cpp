#include "convert/checks.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <utility>

#include "classify/properties.hpp"
#include "core/text.hpp"
#include "notation/print.hpp"
#include "notation/read.hpp"

namespace zipwood::test {
namespace {

// Each word with its origin: a position among the input words of all components together, counted from 0.
using Marked = std::vector<std::pair<WordId, std::uint32_t>>;
using Fact = std::vector<Marked>;

// Absent if it has too many input words.
std::optional<Fact> applied(const Grammar& grammar, const Rule& rule, const std::vector<const Fact*>& children,
                            std::size_t maxLength) {
  Fact fact;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> positions;  // by child, or kNone for the rule's word
  for (const Component& component : rule.components) {
    const bool isInput = grammar.nonterminals[rule.head].tapeOf(sizeOf(fact)) == kInputTape;
    Marked& words = fact.emplace_back();
    for (const Piece piece : component) {
      for (const auto& [word, origin] :
           piece.isWord() ? Marked{{piece.index, 0}} : (*children[piece.child])[piece.index]) {
        if (isInput) positions.emplace(std::pair(piece.child, origin), sizeOf(positions));
        words.emplace_back(word, positions.at({piece.child, origin}));
      }
    }
  }
  return positions.size() <= maxLength ? std::optional(fact) : std::nullopt;
}

std::vector<std::string> linesOf(const Language& language) {
  std::vector<std::string> lines;
  for (const auto& [sentence, tally] : language)
    lines.push_back(joined(sentence[0], "") + "/" + joined(sentence[1], ""));
  return lines;
}

}  // namespace

std::vector<Block> blocksOf(std::string_view text) {
  Document document = readDocument(text);
  for (const Diagnostic& diagnostic : document.diagnostics) {
    REQUIRE_MESSAGE(diagnostic.severity != Severity::Error, diagnostic.message, " in\n", text);
  }
  return std::move(document.blocks);
}

Block blockOf(Grammar grammar, BlockKind kind) {
  if (kind == BlockKind::Zipper || kind == BlockKind::Fst) {
    Grammar machine = grammar;
    machine.rules.clear();
    std::set<std::tuple<NonterminalId, std::vector<NonterminalId>, std::vector<Component>>> seen;
    std::stable_partition(grammar.rules.begin(), grammar.rules.end(),
                          [](const Rule& r) { return !r.children.empty(); });
    for (Rule& rule : grammar.rules) {
      if (rule.children.empty()) rule = {rule.head, {}, std::vector<Component>(grammar.tapes)};
      for (Component& component : rule.components) {
        if (kind == BlockKind::Fst)
          std::stable_partition(component.begin(), component.end(), std::mem_fn(&Piece::isWord));
      }
      if (seen.emplace(rule.head, rule.children, rule.components).second) machine.rules.push_back(rule);
    }
    grammar = std::move(machine);
  }
  return {kind, "G", std::move(grammar)};
}

Block blockOf(Sst sst) { return {BlockKind::Sst, "T", std::move(sst)}; }

const Grammar& grammarOf(const Block& block) { return std::get<Grammar>(block.body); }

Block readBack(const Construction& construction) {
  const PrintedBlock printed = printBlock(construction.block);
  INFO(printed.text);
  std::vector<Block> blocks = blocksOf(printed.text);
  REQUIRE(blocks.size() == 1);
  CHECK(blocks[0].kind == construction.block.kind);
  CHECK(construction.sources.size() == printed.rules.size());
  CHECK(ruleTexts(blocks[0]).size() == printed.rules.size());
  const auto* sst = std::get_if<Sst>(&blocks[0].body);
  const Grammar grammar = sst != nullptr ? grammarOfRuns(*sst) : grammarOf(blocks[0]);
  const std::vector<bool> useful = usefulNonterminals(grammar);
  if (!printed.rules.empty()) CHECK(std::count(useful.begin(), useful.end(), false) == 0);
  return std::move(blocks[0]);
}

Language mapped(const Language& language, const SentenceMap& map) {
  Language result;
  for (const auto& [sentence, tally] : language) {
    const auto image = map(sentence);
    if (!image) continue;
    const auto [entry, isNew] = result.emplace(*image, tally);
    auto& total = entry->second.total;
    if (!isNew) total = total && tally.total ? std::optional(*total + *tally.total) : std::nullopt;
  }
  return result;
}

void checkSame(const Language& actual, const Language& expected, bool weights) {
  REQUIRE(joined(linesOf(actual), " ") == joined(linesOf(expected), " "));
  for (const auto& [sentence, tally] : expected) {
    const std::optional<double> total = actual.at(sentence).total;
    if (!weights || !tally.total || !total) continue;
    CHECK(*total == doctest::Approx(*tally.total).epsilon(1e-7).scale(0));
  }
}

std::set<OriginGraph> naiveOriginGraphs(const Grammar& grammar, std::size_t maxLength) {
  std::vector<std::set<Fact>> facts(grammar.nonterminals.size());
  for (bool grew = true; std::exchange(grew, false);) {
    for (const Rule& rule : grammar.rules) {
      std::vector<std::vector<const Fact*>> choices{{}};
      for (const NonterminalId child : rule.children) {
        std::vector<std::vector<const Fact*>> longer;
        for (const Fact& fact : facts[child]) {
          for (const auto& choice : choices) longer.emplace_back(choice).push_back(&fact);
        }
        choices = std::move(longer);
      }
      for (const auto& children : choices) {
        if (const auto fact = applied(grammar, rule, children, maxLength))
          grew |= facts[rule.head].insert(*fact).second;
      }
    }
  }
  std::set<OriginGraph> graphs;
  for (const Fact& fact : facts[grammar.start]) {
    OriginGraph graph;
    auto& [input, output, origins] = graph;
    for (const auto& word : fact[kInputTape]) input.push_back(grammar.words[word.first]);
    for (const auto& [word, origin] : fact[kOutputTape]) {
      output.push_back(grammar.words[word]);
      origins.push_back(origin + 1);
    }
    graphs.insert(std::move(graph));
  }
  return graphs;
}

}  // namespace zipwood::test

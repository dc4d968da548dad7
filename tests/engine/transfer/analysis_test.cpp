#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <random>

#include "analysis/analyser.hpp"
#include "core/text.hpp"
#include "notation/print.hpp"
#include "notation/read.hpp"
#include "transfer/definition.hpp"
#include "transfer/documents.hpp"
#include "transfer/twins.hpp"

namespace zipwood::test {
namespace {

using Texts = std::vector<std::string>;

struct Parse {
  Texts passes;
  Graph reading;
  double weight = 1;
};

// By nonterminal, first word and last.
using Chart = std::map<std::array<std::uint32_t, 3>, std::vector<Parse>>;

struct Partial {
  std::uint32_t at = 0;
  std::map<std::string, std::string> values;
  Parse parse;
};

std::vector<Partial> advanced(const Analysis& analysis, RuleId id, std::size_t item, const Partial& partial,
                              const Texts& words, Chart& chart) {
  const Rule& rule = analysis.grammar.rules[id];
  const Piece piece = rule.components[0][item];
  const Texts& binds = analysis.semantics[id].binds[item];
  std::vector<Partial> longer;
  const auto add = [&](std::uint32_t end, const Parse& child) {
    Partial& next = longer.emplace_back(partial);
    next.at = end;
    for (std::size_t i = 0; i < binds.size(); ++i) next.values[binds[i]] = child.passes[i];
    next.parse.reading.insert(next.parse.reading.end(), child.reading.begin(), child.reading.end());
    next.parse.weight *= child.weight;
  };
  for (std::uint32_t end = partial.at; end <= words.size(); ++end) {
    if (!piece.isWord()) {
      for (const Parse& child : chart[{rule.children[piece.child], partial.at, end}]) add(end, child);
    } else if (end == partial.at + 1 && words[partial.at] == analysis.grammar.words[piece.index]) {
      add(end, {{std::to_string(end)}});
    }
  }
  return longer;
}

Parse completed(const Analysis::Semantics& semantics, const Partial& partial) {
  Parse parse = partial.parse;
  for (const std::string& variable : semantics.passes) parse.passes.push_back(partial.values.at(variable));
  for (const ElementPattern& pattern : semantics.elements) {
    Element element{pattern.label};
    for (const auto& [text, isVariable] : pattern.arguments) {
      element.arguments.push_back(isVariable ? partial.values.at(text) : text);
    }
    parse.reading.push_back(elementText(element));
  }
  std::sort(parse.reading.begin(), parse.reading.end());
  return parse;
}

// Lists every parse, short stretches first. A rule without words may only have children that come later in the block.
Graphs naiveAnalysis(const Analysis& analysis, const Texts& words) {
  Chart chart;
  const std::vector<Rule>& rules = analysis.grammar.rules;
  for (std::uint32_t length = 0; length <= words.size(); ++length) {
    for (std::uint32_t from = 0; from + length <= words.size(); ++from) {
      for (RuleId id = sizeOf(rules); id-- > 0;) {
        std::vector<Partial> partials{{from, {}, {{}, {}, rules[id].weight}}};
        for (std::size_t item = 0; item < rules[id].components[0].size(); ++item) {
          for (const Partial& partial : std::exchange(partials, {})) {
            for (Partial& next : advanced(analysis, id, item, partial, words, chart))
              partials.push_back(std::move(next));
          }
        }
        for (const Partial& partial : partials) {
          if (partial.at != from + length) continue;
          chart[{rules[id].head, from, partial.at}].push_back(completed(analysis.semantics[id], partial));
        }
      }
    }
  }
  Graphs readings;
  for (const Parse& parse : chart[{analysis.grammar.start, 0, sizeOf(words)}]) {
    ++readings[parse.reading].derivations;
    readings[parse.reading].weight += parse.weight;
  }
  return readings;
}

// N0 to N3 pass up 1, 2, 1 and 0 positions.
std::string randomAnalysis(std::uint32_t seed) {
  constexpr std::array<std::uint32_t, 4> kArities{1, 2, 1, 0};
  std::mt19937 dice(seed);
  std::string text = "analysis A\n";
  for (std::uint32_t rule = 0; rule < 4 * kArities.size(); ++rule) {
    const std::uint32_t head = rule / 4;
    Texts bound;
    const auto term = [&](const std::string& name, std::uint32_t arity, bool binds) {
      Texts arguments;
      for (std::uint32_t i = 0; i < arity; ++i) {
        arguments.push_back(binds ? bound.emplace_back("X" + std::to_string(bound.size()))
                                  : bound[dice() % bound.size()]);
      }
      return elementText({name, arguments}) + ' ';
    };
    Texts items;
    const bool hasWord = rule % 4 == 0 || head + 1 == kArities.size() ? rule != 15 : dice() % 2 == 0;
    const std::uint32_t lowest = hasWord ? 0 : head + 1;
    for (std::uint32_t children = rule % 4 == 0 || rule == 15 ? 0 : 1 + dice() % 4; children > 0; --children) {
      const std::uint32_t child = lowest + dice() % (kArities.size() - lowest);
      items.push_back(term("N" + std::to_string(child), kArities[child], true));
    }
    if (hasWord)
      items.insert(items.begin() + static_cast<std::ptrdiff_t>(dice() % (items.size() + 1)),
                   "a@" + bound.emplace_back("W"));
    if (bound.empty() && kArities[head] > 0) continue;
    text += term("N" + std::to_string(head), kArities[head], false) + "-> " + joined(items, " ") + " { ";
    for (std::uint32_t i = dice() % 3; i > 0 && !bound.empty(); --i) {
      text += term("e" + std::to_string(2 * rule + i), 1 + dice() % 2, false);
    }
    text += dice() % 4 == 0 ? "} [0.5]\n" : "}\n";
  }
  return text;
}

Analysis analysisOf(const std::string& text) {
  const Document document = readDocument(text);
  for (const Diagnostic& diagnostic : document.diagnostics) {
    if (diagnostic.severity == Severity::Error) FAIL(diagnostic.message);
  }
  return std::get<Analysis>(document.blocks.at(0).body);
}

std::string failureOf(const std::string& rules, const std::string& sentence, std::uint32_t line) {
  try {
    analysis::Analyser(analysisOf("analysis A\n" + rules)).analyse(sentence);
  } catch (const InputError& error) {
    CHECK(error.span().line == line);
    return error.what();
  }
  return "";
}

}  // namespace

TEST_CASE("a sentence's packed source has one derivation for each parse, and so has that of the printed block") {
  int ambiguous = 0;
  int refused = 0;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    const std::string text = randomAnalysis(seed);
    INFO(text);
    const Texts words(1 + seed % 5, "a");
    const Graphs expected = naiveAnalysis(analysisOf(text), words);
    analysis::Analyser analyser(analysisOf(seed % 2 == 0 ? text : printBlock(readDocument(text).blocks[0]).text));
    const bool repeats = std::any_of(expected.begin(), expected.end(), [](const auto& entry) {
      return std::adjacent_find(entry.first.begin(), entry.first.end()) != entry.first.end();
    });
    if (repeats) {
      ++refused;
      CHECK_THROWS_AS(analyser.analyse(joined(words, " ")), InputError);
      continue;
    }
    const Packed packed = analyser.analyse(joined(words, " ")).packed;
    const Document printed = readDocument(printBlock({BlockKind::Packed, "P", transfer::withTwinsMarked(packed)}).text);
    const Graphs found = naiveReadings((seed % 3 == 0 ? std::get<Packed>(printed.blocks.at(0).body) : packed).grammar);
    REQUIRE(found.size() == expected.size());
    for (const auto& [reading, ways] : expected) {
      CHECK(found.at(reading).derivations == ways.derivations);
      CHECK(found.at(reading).weight == doctest::Approx(ways.weight));
    }
    ambiguous += expected.size() > 3 ? 1 : 0;
  }
  CHECK(ambiguous > 50);
  CHECK(refused > 5);
}

TEST_CASE("a long ambiguous rule stays packed") {
  const std::string text = R"(analysis A
    S -> L(A) L(B) L(C) L(D) L(E) L(F) L(G) L(H) { r(A,B) r(B,C) r(C,D) r(D,E) r(E,F) r(F,G) r(G,H) }
    L(X) -> a@X | L(X) a
    transfer T
    keep r)";
  const report::TransferSummary summary = transferOf(text, {{.sentence = std::string(40, 'a')}}).summary();
  CHECK(summary.target.derivations == "15380937");  // 39 choose 7
  CHECK(summary.source.size < 200'000);
}

TEST_CASE("a sentence that cannot be analysed says where") {
  CHECK(failureOf("S -> the hill", "the hlil", 0) ==
        R"(Word 2 of the sentence, "hlil", is unknown: no rule has it. Did you mean "hill"?)");
  CHECK(failureOf("S -> go A\nA -> up\nA -> A { p }", "go up", 4) ==
        "The rule on line 4 is on a cycle: through it, A derives itself over word 2, so the sentence has endless "
        "readings.");
  CHECK(failureOf("S -> go | go A\nA -> up | A", "go", 0).empty());
  CHECK(failureOf("S -> A(X) { p(X) }\nA(X) -> up@X { p(X) }", "up", 2)
            .starts_with("Line 2: A reading holds the element “p(1)” twice, from “A@1” and from this rule."));

  const report::TransferSummary summary =
      transferOf("analysis A\nS -> go up", {{.rules = "", .sentence = "up go"}}).summary();
  CHECK(summary.source.derivations == "0");
  CHECK(summary.reason == R"(No derivation goes on with "up", word 1 of the input. Expected "go".)");
}

}  // namespace zipwood::test

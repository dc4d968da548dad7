#include <doctest/doctest.h>

#include <algorithm>

#include "classify/properties.hpp"
#include "convert/assignments.hpp"
#include "convert/checks.hpp"
#include "convert/intersect.hpp"
#include "notation/print.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

constexpr std::uint32_t kSeeds = 150;
constexpr std::size_t kLength = 3;

using Strings = std::vector<std::vector<std::string>>;

std::vector<std::pair<OriginGraph, double>> runsOf(const Sst& sst, const Strings& inputs) {
  std::vector<std::pair<OriginGraph, double>> runs;
  for (const auto& input : inputs) {
    for (const NaiveRun& run : naiveRuns(sst, input)) runs.push_back({{input, run.output, run.origins}, run.weight});
  }
  std::sort(runs.begin(), runs.end());
  return runs;
}

// `inputs` has every input of at most kLength words that counts, with its weight. Gives whether weights were compared.
bool checkAgainstRuns(const Grammar& result, const Sst& sst, const Language& inputs, bool weighted) {
  REQUIRE(hasOrigins(result));
  std::set<OriginGraph> graphs;
  Language pairs;
  for (const auto& [input, tally] : inputs) {
    for (const auto& [graph, weight] : runsOf(sst, {input[0]})) {
      graphs.insert(graph);
      if (std::get<1>(graph).size() > kLength) continue;
      auto& total = pairs.try_emplace({input[0], std::get<1>(graph)}, Tally{0, 0.0}).first->second.total;
      total = total && tally.total ? std::optional(*total + *tally.total * weight) : std::nullopt;
    }
  }
  CHECK(naiveOriginGraphs(result, kLength) == graphs);
  if (!weighted) CHECK_FALSE(isWeighted(result));
  const auto actual = weighted ? naiveLanguage(result, kLength) : std::nullopt;
  if (actual) checkSame(*actual, pairs, true);
  return actual && !pairs.empty();
}

// Put together again, a rule's compositions are its output arguments.
void checkCompositions(const Construction& construction, bool textbook) {
  const Grammar& grammar = grammarOf(construction.block);
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    const Rule& rule = grammar.rules[id];
    const ComposedRule composition = compositionOf(construction, id);
    if (rule.head == grammar.start) continue;
    std::vector<Component> components(rule.components.begin(), rule.components.begin() + sizeOf(composition.arguments));
    for (const ComposedArgument& argument : composition.arguments) {
      CHECK((argument.steps.empty() ? argument.from : argument.steps.back().state) == argument.to);
      for (Component& string : residueOf(argument.composed)) {
        std::transform(string.begin(), string.end(), string.begin(), asRulePiece);
        components.push_back(string);
      }
    }
    CHECK(components == rule.components);
    if (textbook) CHECK(components.size() == composition.arguments.size() * (1 + 2 * composition.registers.size()));
  }
}

TEST_CASE("a nondeleting sst has one run for each run of the original") {
  const Strings inputs = allStrings({"a", "b"}, 4);
  for (std::uint32_t seed = 0; seed < 2 * kSeeds; ++seed) {
    const Sst sst = randomSst(seed, 1 + seed % 4, seed % 3 == 0);
    const Block result = readBack(convert(blockOf(sst), Form::Nondeleting));
    INFO(printBlock(blockOf(sst)).text, printBlock(result).text);
    CHECK(isNondeleting(std::get<Sst>(result.body)));
    CHECK(runsOf(std::get<Sst>(result.body), inputs) == runsOf(sst, inputs));
  }
}

TEST_CASE("an sst's transduction has its origin graphs and weights") {
  Language inputs;
  for (const auto& input : allStrings({"a", "b"}, kLength)) inputs[{input}] = {1, 1.0};
  std::uint32_t weighed = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    const Sst sst = randomSst(seed, 1 + seed % 3, seed % 2 == 1);
    INFO(printBlock(blockOf(sst)).text);
    const Block result = readBack(convert(blockOf(sst), Form::Transduction));
    weighed += checkAgainstRuns(grammarOf(result), sst, inputs, isWeighted(sst)) ? 1 : 0;
  }
  CHECK(weighed > kSeeds / 4);
}

TEST_CASE("an intersection has the origin graphs of the grammar's strings, and the product of the weights") {
  std::uint32_t weighed = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    const Sst sst = randomSst(seed, 1 + seed % 3, seed % 4 < 2);
    const GrammarShape shape =
        seed % 5 < 2 ? GrammarShape{.rank = 3} : GrammarShape{.rank = 1 + seed % 7 / 5, .fanout = 2};
    const Grammar grammar = randomGrammar(seed + 1000, {1, shape.rank, shape.fanout, true, seed % 2 == 0});
    const Block source = blockOf(grammar, BlockKind::Grammar);
    INFO("seed ", seed, "\n", printBlock(blockOf(sst)).text, printBlock(source).text);
    const auto inputs = naiveLanguage(grammar, kLength);
    if (!inputs) continue;
    const bool weighted = isWeighted(sst) || isWeighted(grammar);
    for (const std::size_t textbookRules : {1'000'000, 0}) {
      const Construction construction = intersect(blockOf(sst), source, textbookRules);
      if (construction.sources.size() > 1500) continue;
      checkCompositions(construction, textbookRules > 0);
      weighed += checkAgainstRuns(grammarOf(readBack(construction)), sst, *inputs, weighted) ? 1 : 0;
    }
  }
  CHECK(weighed > 2 * kSeeds / 5);
}

}  // namespace
}  // namespace zipwood::test

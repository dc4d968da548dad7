// Every parser that can take a grammar must agree with the naive reference, and so with the others.
#include <doctest/doctest.h>

#include <map>

#include "parse/origins.hpp"
#include "parse/parser.hpp"
#include "support/checks.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

class AllParsers {
 public:
  explicit AllParsers(const Grammar& grammar)
      : binary_(std::make_shared<const BinaryGrammar>(std::make_shared<const Grammar>(grammar))), chart_(binary_) {
    if (isLinear(grammar)) zipper_.emplace(binary_);
  }

  std::vector<Forest> parse(const Tapes& tapes) {
    std::vector<Forest> forests{chart_.parse(tapes).forest};
    if (zipper_) forests.push_back(zipper_->parse(tapes));
    return forests;
  }

 private:
  std::shared_ptr<const BinaryGrammar> binary_;
  ChartParser chart_;
  std::optional<ZipperParser> zipper_;
};

void checkMembership(const Grammar& grammar, const Language& language, std::size_t maxLength) {
  AllParsers parsers(grammar);
  for (const auto& input : allStrings({"a", "b"}, maxLength)) {
    for (const auto& output : allStrings({"x", "y"}, grammar.tapes == 2 ? maxLength : 0)) {
      Tapes tapes{idsOf(grammar, input)};
      if (grammar.tapes == 2) tapes[kOutputTape] = idsOf(grammar, output);
      const auto found = language.find({input, output});
      for (const Forest& forest : parsers.parse(tapes)) {
        checkTally(forest, found == language.end() ? Tally() : found->second);
        if (forest.graph.empty()) continue;
        const Tree first = treeAt(forest, countsByNode(forest.graph), 0, 1000);
        CHECK(spelled(grammar, writtenTree(forest, first)) == found->first);
      }
    }
  }
}

void checkTranslations(const Grammar& grammar, const Language& language, std::uint32_t given, std::size_t maxLength) {
  AllParsers parsers(grammar);
  const std::vector<std::string> alphabet =
      given == kInputTape ? std::vector<std::string>{"a", "b"} : std::vector<std::string>{"x", "y"};
  for (const auto& words : allStrings(alphabet, maxLength)) {
    std::set<Sentence> expected;
    for (const auto& entry : language) {
      if (entry.first[given] == words) expected.insert(entry.first);
    }
    Tapes tapes;
    tapes[given] = idsOf(grammar, words);
    for (const Forest& forest : parsers.parse(tapes)) {
      std::set<Sentence> found;
      for (const Yield& yield : distinctYields(forest, {.limit = 1000, .maxLength = maxLength}).yields) {
        found.insert(sentenceOf(grammar, yield));
      }
      CHECK(found == expected);
    }
  }
}

void checkShape(const GrammarShape& shape, std::uint32_t seeds, std::size_t maxLength) {
  std::uint32_t nonEmpty = 0;
  for (std::uint32_t seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    const Grammar grammar = randomGrammar(seed, shape);
    const auto language = naiveLanguage(grammar, maxLength);
    if (!language) continue;
    nonEmpty += language->empty() ? 0 : 1;
    checkMembership(grammar, *language, maxLength);
    for (std::uint32_t tape = 0; tape < 2 && grammar.tapes == 2; ++tape) {
      checkTranslations(grammar, *language, tape, maxLength);
    }
  }
  CHECK(nonEmpty > seeds / 3);
}

// Each output of an sst, with its weights and origins.
struct Outcome {
  Tally tally{0, 0, 0};
  std::set<std::vector<std::uint32_t>> origins;
};

std::map<std::vector<std::string>, Outcome> naiveOutcomes(const Sst& sst, const std::vector<std::string>& input) {
  std::map<std::vector<std::string>, Outcome> outcomes;
  for (const NaiveRun& run : naiveRuns(sst, input)) {
    auto& [tally, origins] = outcomes[run.output];
    tally = {tally.derivations + 1, *tally.total + run.weight, std::max(*tally.best, run.weight)};
    origins.insert(run.origins);
  }
  return outcomes;
}

}  // namespace

TEST_CASE("linear grammars") { checkShape({.rank = 1, .weighted = true}, 150, 5); }
TEST_CASE("linear transductions") { checkShape({.tapes = 2, .rank = 1, .weighted = true}, 100, 3); }
TEST_CASE("context-free grammars") { checkShape({.rank = 2, .weighted = true}, 100, 4); }
TEST_CASE("context-free grammars with long rules") { checkShape({.rank = 4}, 60, 2); }
TEST_CASE("synchronous context-free grammars") { checkShape({.tapes = 2, .rank = 3, .weighted = true}, 60, 2); }
TEST_CASE("multiple context-free grammars") { checkShape({.rank = 2, .fanout = 3, .weighted = true}, 80, 3); }
TEST_CASE("deleting grammars") { checkShape({.rank = 3, .fanout = 2, .deleting = true, .weighted = true}, 80, 2); }
TEST_CASE("deleting synchronous grammars") { checkShape({.tapes = 2, .fanout = 2, .deleting = true}, 60, 2); }

TEST_CASE("streaming transducers have the outputs, weights and origins of their runs") {
  std::size_t outputs = 0;
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    const Sst sst = randomSst(seed, 1 + seed % 3, true);
    const Grammar grammar = grammarOfRuns(sst);
    AllParsers parsers(grammar);
    for (const auto& input : allStrings({"a", "b"}, 4)) {
      const auto outcomes = naiveOutcomes(sst, input);
      outputs += outcomes.size();
      for (const Forest& forest : parsers.parse({idsOf(grammar, input)})) {
        CHECK(distinctYields(forest, {.limit = 10'000}).yields.size() == outcomes.size());
      }
      for (const auto& [output, outcome] : outcomes) {
        for (const Forest& pair : parsers.parse({idsOf(grammar, input), idsOf(grammar, output)})) {
          checkTally(pair, outcome.tally);
          std::set<std::vector<std::uint32_t>> origins;
          for (const Yield& mapping : distinctOrigins(pair, 10'000).yields) origins.insert(mapping[kOutputTape]);
          CHECK(origins == outcome.origins);
        }
      }
    }
  }
  CHECK(outputs > 1000);
}

}  // namespace zipwood::test

#include <doctest/doctest.h>

#include "classify/properties.hpp"
#include "convert/checks.hpp"
#include "notation/print.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

constexpr std::uint32_t kSeeds = 120;

struct Trial {
  BlockKind from;
  GrammarShape shape;
  Form to;
  BlockKind gives;
  bool (*hasForm)(const Grammar&) = nullptr;
  SentenceMap ofSource = [](const Sentence& sentence) { return sentence; };
  SentenceMap ofResult = [](const Sentence& sentence) { return sentence; };
};

std::size_t lengthFor(std::uint32_t tapes) { return tapes == 1 ? 4 : 3; }

// Odd seeds are weighted.
void run(Trial trial) {
  std::uint32_t compared = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    trial.shape.weighted = seed % 2 == 1;
    const Block source = blockOf(randomGrammar(seed, trial.shape), trial.from);
    INFO("seed ", seed, "\n", printBlock(source).text);
    const Construction construction = convert(source, trial.to);
    INFO(printBlock(construction.block).text);
    const Block result = readBack(construction);
    if (trial.to != Form::NormalForm || !trial.shape.weighted) CHECK(result.kind == trial.gives);
    if (trial.hasForm != nullptr) CHECK(trial.hasForm(grammarOf(result)));
    if (!trial.shape.weighted) CHECK_FALSE(isWeighted(grammarOf(result)));
    const std::size_t length = lengthFor(std::max(trial.shape.tapes, grammarOf(construction.block).tapes));
    const auto expected = naiveLanguage(grammarOf(source), length);
    const auto actual = expected ? naiveLanguage(grammarOf(result), length) : std::nullopt;
    if (!expected || !actual) continue;
    checkSame(mapped(*actual, trial.ofResult), mapped(*expected, trial.ofSource), isWeighted(grammarOf(source)));
    ++compared;
  }
  CHECK(compared > kSeeds * 2 / 3);
}

std::optional<Sentence> fold(const Sentence& pair) {
  Sentence string{pair[0]};
  string[0].insert(string[0].end(), pair[1].rbegin(), pair[1].rend());
  return string[0].size() <= lengthFor(2) ? std::optional(string) : std::nullopt;
}

std::optional<Sentence> swapTapes(const Sentence& pair) { return Sentence{pair[1], pair[0]}; }

constexpr GrammarShape kLinear{.tapes = 1, .rank = 1};
constexpr GrammarShape kLinearPairs{.tapes = 2, .rank = 1};

constexpr BlockKind kGrammar = BlockKind::Grammar;
constexpr BlockKind kTransduction = BlockKind::Transduction;
constexpr BlockKind kZipper = BlockKind::Zipper;
constexpr BlockKind kFst = BlockKind::Fst;

TEST_CASE("the normal form keeps strings and weights") {
  run({kGrammar, kLinear, Form::NormalForm, kGrammar, isInNormalForm});
  run({kTransduction, kLinearPairs, Form::NormalForm, kTransduction, isInNormalForm});
  run({kZipper, kLinearPairs, Form::NormalForm, kZipper, isInNormalForm});
  run({kFst, kLinearPairs, Form::NormalForm, kFst, isInNormalForm});
}

TEST_CASE("linear rules and zippers convert both ways") {
  run({kGrammar, kLinear, Form::Zipper, kZipper});
  run({kTransduction, kLinearPairs, Form::Zipper, kZipper});
  run({kZipper, kLinear, Form::Grammar, kGrammar, isLinear});
  run({kZipper, kLinearPairs, Form::Transduction, kTransduction, isLinear});
  run({kFst, kLinearPairs, Form::Transduction, kTransduction, isLinear});
}

TEST_CASE("an fst's pairs fold into a linear language, and back") {
  run({.from = kFst, .shape = kLinearPairs, .to = Form::Grammar, .gives = kGrammar, .ofSource = fold});
  run({.from = kFst, .shape = kLinearPairs, .to = Form::Zipper, .gives = kZipper, .ofSource = fold});
  run({.from = kGrammar, .shape = kLinear, .to = Form::Fst, .gives = kFst, .ofResult = fold});
  run({.from = kZipper, .shape = kLinear, .to = Form::Fst, .gives = kFst, .ofResult = fold});
}

TEST_CASE("the nondeleting form keeps strings and weights") {
  run({kGrammar, {.rank = 3, .fanout = 3, .deleting = true}, Form::Nondeleting, kGrammar, isNondeleting});
  run({kTransduction, {.tapes = 2, .fanout = 2, .deleting = true}, Form::Nondeleting, kTransduction, isNondeleting});
}

TEST_CASE("the uni-lexicalized form keeps strings and weights") {
  run({kGrammar, {.rank = 3}, Form::UniLexicalized, kGrammar, isUniLexicalized});
  run({kGrammar, {.rank = 2, .fanout = 2, .deleting = true}, Form::UniLexicalized, kGrammar, isUniLexicalized});
  run({kGrammar, {.rank = 1, .fanout = 3}, Form::UniLexicalized, kGrammar, isUniLexicalized});
  run({kZipper, kLinear, Form::UniLexicalized, kGrammar, isUniLexicalized});
}

TEST_CASE("the inverse swaps the tapes") {
  run({kTransduction, {.tapes = 2, .fanout = 2, .deleting = true}, Form::Inverse, kTransduction, nullptr, swapTapes});
  run({kZipper, kLinearPairs, Form::Inverse, kZipper, nullptr, swapTapes});
  run({kFst, kLinearPairs, Form::Inverse, kFst, nullptr, swapTapes});
}

TEST_CASE("a component grammar sums over the other tape") {
  std::uint32_t compared = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    const std::uint32_t tape = seed % 2;
    auto grammar = randomGrammar(seed, {.tapes = 2, .fanout = 2, .deleting = true, .weighted = true});
    const Block result = readBack(convert(blockOf(grammar, kTransduction), tape == 0 ? Form::Input : Form::Output));
    // With no words on the other tape, brute force finds all the pairs of each string.
    for (Rule& rule : grammar.rules) {
      for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
        if (grammar.nonterminals[rule.head].tapeOf(component) != tape) rule.components[component].clear();
      }
    }
    const auto expected = naiveLanguage(grammar, 3);
    const auto actual = naiveLanguage(grammarOf(result), 3);
    if (!expected || !actual) continue;
    INFO("seed ", seed);
    checkSame(*actual, mapped(*expected, [&](const Sentence& pair) { return Sentence{pair[tape]}; }), true);
    ++compared;
  }
  CHECK(compared > kSeeds * 2 / 3);
}

}  // namespace
}  // namespace zipwood::test

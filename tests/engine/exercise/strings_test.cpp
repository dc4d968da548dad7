// Comparison and ambiguity of strings and pairs, against the brute-force language.
#include <doctest/doctest.h>

#include <random>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "report/exercise.hpp"
#include "support/checks.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

bool comesBefore(const Sentence& a, const Sentence& b) {
  return std::pair(a[0].size() + a[1].size(), a) < std::pair(b[0].size() + b[1].size(), b);
}

void keepFirst(std::optional<Sentence>& first, const Sentence& sentence) {
  if (!first || comesBefore(sentence, *first)) first = sentence;
}

Sentence sentenceOf(const exercise::Example& example) {
  return {splitAtSpaces(example.input), splitAtSpaces(example.output.value_or(""))};
}

// Whether they differ.
bool checkComparison(const Block& a, const Block& b, const std::array<Language, 2>& languages,
                     std::uint32_t maxLength) {
  std::optional<Sentence> expected;
  for (const std::uint32_t side : {0, 1}) {
    for (const auto& [sentence, tally] : languages[side]) {
      if (!languages[1 - side].contains(sentence)) keepFirst(expected, sentence);
    }
  }
  const exercise::Comparison found = exercise::compare({&a}, {&b}, {maxLength}, {"A", "B"});
  REQUIRE(found.equal == !expected);
  REQUIRE(found.counterexample.has_value() == expected.has_value());
  if (!expected || !found.counterexample) return false;
  CHECK(sentenceOf(*found.counterexample) == *expected);
  CHECK((found.counterexample->in == "first") == languages[0].contains(*expected));
  CHECK(found.checkedLength < static_cast<int>(std::max((*expected)[0].size(), (*expected)[1].size())));
  return true;
}

// Whether it is ambiguous.
bool checkAmbiguity(const Block& block, const Language& language, std::uint32_t maxLength) {
  std::optional<Sentence> expected;
  for (const auto& [sentence, tally] : language) {
    if (tally.derivations > 1) keepFirst(expected, sentence);
  }
  const exercise::Ambiguity found = exercise::findAmbiguity({&block}, {maxLength}, "A");
  REQUIRE(found.ambiguous == expected.has_value());
  if (expected && found.witness) CHECK(sentenceOf(*found.witness) == *expected);
  return expected.has_value();
}

// Gives every rule that has the first word a twin with a new word in its place, which makes the two interchangeable.
void addSynonym(Grammar& grammar) {
  const Piece synonym = Piece::word(grammar.words.intern("c"));
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    for (std::size_t component = 0; component < grammar.rules[id].components.size(); ++component) {
      for (std::size_t at = 0; at < grammar.rules[id].components[component].size(); ++at) {
        Rule twin = grammar.rules[id];
        if (std::exchange(twin.components[component][at], synonym) != Piece::word(0)) continue;
        const auto same = [&](const Rule& rule) {
          return rule.head == twin.head && rule.children == twin.children && rule.components == twin.components;
        };
        if (std::none_of(grammar.rules.begin(), grammar.rules.end(), same)) grammar.rules.push_back(twin);
      }
    }
  }
}

// Each grammar is held against itself less one rule, which often changes only long strings, or nothing.
void checkRandomGrammars(const GrammarShape& shape, std::uint32_t maxLength) {
  std::array<std::size_t, 2> differing{};
  std::array<std::size_t, 2> ambiguous{};
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Grammar whole = randomGrammar(seed, shape);
    if (seed % 3 == 0) addSynonym(whole);
    if (whole.rules.empty()) continue;
    Grammar part = whole;
    part.rules.erase(part.rules.begin() + static_cast<std::ptrdiff_t>(std::mt19937(seed)() % part.rules.size()));
    if (seed % 2 == 0) std::swap(whole, part);
    const auto first = naiveLanguage(whole, maxLength);
    const auto second = naiveLanguage(part, maxLength);
    if (!first || !second || first->empty()) continue;
    const Block a{.body = whole};
    ++differing[checkComparison(a, {.body = part}, {*first, *second}, maxLength) ? 1 : 0];
    ++ambiguous[checkAmbiguity(a, *first, maxLength) ? 1 : 0];
  }
  for (const std::size_t count : {differing[0], differing[1], ambiguous[0], ambiguous[1]}) CHECK(count >= 3);
}

Language runsOf(const Sst& sst, std::size_t maxLength) {
  Language language;
  for (const auto& input : allStrings({"a", "b"}, maxLength)) {
    for (const NaiveRun& run : naiveRuns(sst, input)) {
      if (run.output.size() <= maxLength) ++language[{input, run.output}].derivations;
    }
  }
  return language;
}

exercise::Comparison compared(const std::string& first, const std::string& second, std::uint32_t maxLength) {
  return report::compare(report::OpenDocument(first), {.other = second, .maxLength = maxLength});
}

}  // namespace

TEST_CASE("the first counterexample and the first ambiguous string are those of the definition") {
  checkRandomGrammars({.rank = 3}, 5);
  checkRandomGrammars({.rank = 2, .fanout = 2, .deleting = true}, 3);
  checkRandomGrammars({.tapes = 2, .rank = 2}, 3);
  checkRandomGrammars({.tapes = 2, .rank = 1, .fanout = 2, .deleting = true}, 2);
}

TEST_CASE("the same holds for streaming transducers") {
  std::size_t differing = 0;
  std::size_t ambiguous = 0;
  for (std::uint32_t seed = 0; seed < 80; ++seed) {
    CAPTURE(seed);
    const Sst whole = randomSst(seed, 1 + seed % 3);
    if (whole.transitions.empty()) continue;
    Sst part = whole;
    part.transitions.pop_back();
    const Block a{BlockKind::Sst, "A", whole};
    differing += checkComparison(a, {BlockKind::Sst, "B", part}, {runsOf(whole, 4), runsOf(part, 4)}, 4) ? 1 : 0;
    ambiguous += checkAmbiguity(a, runsOf(whole, 4), 4) ? 1 : 0;
  }
  CHECK(differing > 5);
  CHECK(ambiguous > 5);
}

TEST_CASE("blocks of different kinds are compared by their pairs") {
  const std::string reverse = "sst R\nregisters r\nfinal q\nq -> q : c in (a b) { r := c r }";
  CHECK(compared(reverse, "transduction T\nS -> <a/a S> | <b/b S> | ε", 9).equal == true);
  CHECK(compared(reverse, "zipper Z\nfinal q\nq -> q : a/ε .. ε/a | b/ε .. ε/b", 9).equal == true);
  CHECK(compared(reverse, "fst F\nfinal q\nq -> q : a/a | b/b", 9).message ==
        "R does not translate “a b” to “a b”, unlike F. Nothing shorter tells them apart.");
  CHECK_THROWS_WITH_AS(compared(reverse, "S -> a", 3),
                       "R has an input and an output and G reads one tape, so they cannot be compared.", InputError);
}

TEST_CASE("a verdict holds only up to its length") {
  const std::string upToFive = "S -> ε | a | a a | a a a | a a a a | a a a a a";
  const exercise::Comparison found = compared("S -> a S | ε", upToFive, 5);
  CHECK(found.checkedLength == 5);
  CHECK(found.message ==
        "The first G and the second have the same strings of up to 5 words. Longer ones were not checked.");
  CHECK(compared("S -> a S | ε", upToFive, 6).equal == false);
}

TEST_CASE("the work follows the languages, not the alphabet or the bound") {
  std::string lexicon = "\nN -> w0";
  std::string distinct = "S -> ε";
  for (int word = 1; word < 400; ++word) lexicon += " | w" + std::to_string(word);
  for (int word = 0; word < 400; ++word) distinct += " | w" + std::to_string(word) + " x" + std::to_string(word);
  CHECK(compared("S -> N | S and N" + lexicon, "S -> N | N and S" + lexicon, 41).equal == true);
  CHECK(compared("S -> N N N" + lexicon, "S -> N N N" + lexicon + "|v", 9).message.find("“v v v”") !=
        std::string::npos);
  CHECK(compared(distinct, distinct + " | x399 w7", 1'000'000'000).message.find("“x399 w7”") != std::string::npos);
  CHECK(compared("S -> a S b | ε", "S -> a B | ε\nB -> S b", 2000).equal == true);
  CHECK(compared("S -> a | N0\n" + doublingRules(2000, "b"), "S -> a", 1000).equal == true);
}

TEST_CASE("a limit ends a search with what is known so far") {
  const std::string palindromes = "S -> a S a | b S b | c S c | ε";
  const exercise::Comparison found =
      withBudget({.megabytes = 8}, [&] { return compared(palindromes, palindromes, 60); });
  CHECK(found.stopped);
  CHECK_FALSE(found.equal.has_value());
  CHECK(found.checkedLength > 8);
  CHECK(found.checkedLength < 30);
  CHECK(found.message.starts_with("Stopped at the memory limit."));
  CHECK(found.message.find("up to " + std::to_string(found.checkedLength) + " words") != std::string::npos);
}

}  // namespace zipwood::test

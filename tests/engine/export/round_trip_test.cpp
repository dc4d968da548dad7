// Each export is read back by the importers, and its language compared with the block's by brute force.
#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <utility>

#include "core/errors.hpp"
#include "core/text.hpp"
#include "export/export.hpp"
#include "formats/import.hpp"
#include "support/random_blocks.hpp"
#include "support/reference.hpp"

namespace zipwood::test {
namespace {

using exporting::Exported;

constexpr std::uint32_t kSeeds = 150;
constexpr std::size_t kLength = 4;

// What some format reserves, or some reader could take for the sign of another format.
const std::vector<std::string> kWords{
    "\"",  "\\",    "\\\\", "a\\", "\\\"", "'",   "%",   "_",  "<b>", "#",      "&",     "[",       "]",   "猫",
    "|",   "|||",   "(*",   "*)",  "->",   "-->", "::=", "ε",  "λ",   "0",      "1",     "0.5",     "@0@", "<eps>",
    "[X]", "[0,0]", "[1]",  "S",   "é",    "<",   "“",   "’",  "–",   "-",      "it's",  "&amp;",   "eps", "(",
    ",",   ";",     "/",    ":",   "..",   "!",   "→",   "#a", "@",   "%start", "[0.5]", "<sigma>", "😀",   "a"};
const std::vector<std::string> kNames{"S",    "GOAL", "X",  "S'",  "S_prime", "NP-SBJ", "名詞",   "q0",      "1",
                                      "a",    "A",    "-x", "A/B", "start",   "Empty",  "Word_a", "Nothing", "S_2",
                                      "<np>", "_",    "é",  "a.b", "grammar", "S_1",    "x-",     "final"};

std::vector<std::string> someOf(std::vector<std::string> texts, std::size_t count, std::mt19937& dice) {
  for (std::size_t i = 0; i < count; ++i) std::swap(texts[i], texts[i + dice() % (texts.size() - i)]);
  texts.resize(count);
  return texts;
}

// Every block gets awkward names, and every other one awkward words.
Grammar respelled(Grammar grammar, std::uint32_t seed) {
  std::mt19937 dice(seed);
  const std::vector<std::string> names = someOf(kNames, grammar.nonterminals.size(), dice);
  for (std::size_t id = 0; id < names.size(); ++id) grammar.nonterminals[id].name = names[id];
  if (seed % 2 == 0) return grammar;
  const std::vector<std::string> words = someOf(kWords, grammar.words.size(), dice);
  grammar.words = {};
  for (const std::string& word : words) grammar.words.intern(word);
  return grammar;
}

// Moves each rule's words before its nonterminal, or after it.
Grammar finiteState(Grammar grammar, bool wordsFirst) {
  for (Rule& rule : std::exchange(grammar.rules, {})) {
    for (Component& component : rule.components) {
      std::stable_partition(component.begin(), component.end(), [&](Piece p) { return p.isWord() == wordsFirst; });
    }
    const auto same = [&](const Rule& other) {
      return other.head == rule.head && other.children == rule.children && other.components == rule.components;
    };
    if (std::none_of(grammar.rules.begin(), grammar.rules.end(), same)) grammar.rules.push_back(rule);
  }
  return grammar;
}

bool mentions(const Exported& exported, std::string_view text) {
  return joined(exported.notes, " ").find(text) != std::string::npos;
}

Grammar readBack(const std::string& text) {
  Document document = formats::readAnyFormat(text).document;
  for (const Diagnostic& diagnostic : document.diagnostics) {
    REQUIRE_MESSAGE(diagnostic.severity != Severity::Error, diagnostic.message);
  }
  REQUIRE(document.blocks.size() == 1);
  return std::get<Grammar>(std::move(document.blocks[0].body));
}

struct Coverage {
  std::uint32_t languages = 0;
  std::uint32_t weights = 0;
};

void checkRoundTrip(const Grammar& grammar, std::string_view format, Coverage& coverage) {
  Exported exported;
  try {
    exported = exporting::exportBlock({.name = "G", .body = grammar}, exporting::targetNamed(format));
  } catch (const InputError& refusal) {
    // The blocks have a shape that fits, so only a word can be to blame.
    const std::string message = refusal.what();
    REQUIRE_MESSAGE(message.find("has the word") != std::string::npos, message);
    return;
  }
  INFO(exported.text);
  const Grammar read = readBack(exported.text);
  const std::optional<Language> expected = naiveLanguage(grammar, kLength);
  const std::optional<Language> actual = naiveLanguage(read, kLength);
  if (!expected || !actual) return;
  ++coverage.languages;
  REQUIRE(actual->size() == expected->size());
  const bool keepsWeights = !mentions(exported, "weights are left out") && !mentions(exported, "not read back") &&
                            !mentions(exported, "could not be kept");
  const bool weighted = std::any_of(grammar.rules.begin(), grammar.rules.end(), [](auto& r) { return r.weight != 1; });
  if (keepsWeights && weighted) ++coverage.weights;
  for (const auto& [sentence, tally] : *expected) {
    const auto found = actual->find(read.tapes > grammar.tapes ? Sentence{sentence[0], sentence[0]} : sentence);
    const std::string input = joined(sentence[0], " ");
    REQUIRE_MESSAGE(found != actual->end(), input);
    if (!mentions(exported, "deletes")) CHECK(found->second.derivations == tally.derivations);
    if (!keepsWeights || !weighted || !tally.total || !found->second.total) continue;
    CHECK(*found->second.total == doctest::Approx(*tally.total).epsilon(1e-7).scale(1e-300));
  }
}

template <class Adjust>
Coverage checkRandomBlocks(std::string_view format, GrammarShape shape, Adjust adjust) {
  Coverage coverage;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    shape.weighted = seed % 3 != 0;
    checkRoundTrip(respelled(adjust(randomGrammar(seed, shape)), seed), format, coverage);
  }
  CHECK(coverage.languages > kSeeds / 3);
  return coverage;
}

Grammar asItIs(Grammar grammar) { return grammar; }

TEST_CASE("NLTK keeps the language, and weights that can be probabilities") {
  CHECK(checkRandomBlocks("nltk", {.rank = 3, .deleting = true}, asItIs).weights > 0);
  const auto lighter = [](Grammar grammar) {
    for (Rule& rule : grammar.rules) rule.weight /= 7e3;
    return grammar;
  };
  CHECK(checkRandomBlocks("nltk", {}, lighter).weights > kSeeds / 3);
}

TEST_CASE("JFLAP keeps the language") { checkRandomBlocks("jflap", {.rank = 3, .deleting = true}, asItIs); }

TEST_CASE("Albro keeps the language and the weights") {
  CHECK(checkRandomBlocks("albro", {.rank = 3, .fanout = 2, .deleting = true}, asItIs).weights > kSeeds / 5);
  CHECK(checkRandomBlocks("albro", {.rank = 1, .fanout = 3}, asItIs).weights > kSeeds / 5);
}

TEST_CASE("Hiero keeps the pairs") { checkRandomBlocks("hiero", {.tapes = 2, .deleting = true}, asItIs); }

TEST_CASE("AT&T keeps the pairs and the weights, of right-linear and left-linear blocks") {
  for (const std::uint32_t tapes : {1, 2}) {
    for (const bool wordsFirst : {true, false}) {
      const auto adjust = [&](Grammar grammar) { return finiteState(std::move(grammar), wordsFirst); };
      CHECK(checkRandomBlocks("att", {.tapes = tapes, .rank = 1}, adjust).weights > kSeeds / 5);
    }
  }
}

TEST_CASE("each awkward word is kept or refused, alone in a file and beside each other one") {
  for (const exporting::Target& target : exporting::targets()) {
    Coverage coverage;
    for (const std::string& first : kWords) {
      for (const std::string& second : kWords) {
        const std::uint32_t tapes = target.name == "hiero" || target.name == "att" ? 2 : 1;
        Grammar grammar{.tapes = tapes, .nonterminals = {{"S", {1, tapes - 1}}}};
        Rule& rule = grammar.rules.emplace_back(Rule{0, {}, std::vector<Component>(tapes)});
        rule.components.front().push_back(Piece::word(grammar.words.intern(first)));
        if (tapes == 2 || first != second) rule.components.back().push_back(Piece::word(grammar.words.intern(second)));
        checkRoundTrip(grammar, target.name, coverage);
      }
    }
    CHECK(coverage.languages > kWords.size() * kWords.size() / 5);
  }
}

TEST_CASE("a weight of 0 keeps its strings in the language") {
  for (const std::string_view format : {"nltk", "albro", "att"}) {
    Coverage coverage;
    checkRoundTrip(readBack("S -> a S [0.5] | b [0] | ε [0]"), format, coverage);
    CHECK(coverage.weights == 1);
  }
}

}  // namespace
}  // namespace zipwood::test

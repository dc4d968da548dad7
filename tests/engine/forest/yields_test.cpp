#include <doctest/doctest.h>

#include "support/checks.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

std::size_t lengthOf(const Yield& yield) { return yield[0].size() + yield[1].size(); }

void checkLanguages(const GrammarShape& shape, std::size_t maxLength) {
  std::size_t strings = 0;
  for (std::uint32_t seed = 0; seed < 80; ++seed) {
    CAPTURE(seed);
    const Grammar grammar = randomGrammar(seed, shape);
    const auto language = naiveLanguage(grammar, maxLength);
    if (!language) continue;
    const Forest forest = forestOf(grammar);
    const Yields all = distinctYields(forest, {.limit = language->size(), .maxLength = maxLength});
    CHECK(all.complete);
    std::set<Sentence> found;
    for (const Yield& yield : all.yields) {
      CHECK(language->contains(*found.insert(sentenceOf(grammar, yield)).first));
    }
    REQUIRE(found.size() == language->size());
    CHECK(std::is_sorted(all.yields.begin(), all.yields.end(),
                         [](const Yield& a, const Yield& b) { return lengthOf(a) < lengthOf(b); }));
    strings += found.size();
    if (!found.empty())
      CHECK_FALSE(distinctYields(forest, {.limit = found.size() - 1, .maxLength = maxLength}).complete);
  }
  CHECK(strings > 100);
}

Yields yieldsOf(const std::string& text, const YieldQuery& query = {}) {
  return distinctYields(forestOf(readGrammar(text)), query);
}

}  // namespace

TEST_CASE("the yields up to a length are the language, shortest first") {
  checkLanguages({.rank = 2}, 4);
  checkLanguages({.rank = 2, .fanout = 2, .deleting = true}, 3);
  checkLanguages({.tapes = 2, .rank = 2}, 3);
}

TEST_CASE("a finite language is known to be complete, however many derivations it has") {
  const Yields cyclic = yieldsOf("S -> S | A S | a\nA -> A A | ε");
  CHECK(cyclic.yields.size() == 1);
  CHECK(cyclic.complete);
  const Yields deleting = yieldsOf("S(x) -> A(x, y)\nA(x, y b) -> A(x, y)\nA(a, ε)");
  CHECK(deleting.yields.size() == 1);
  CHECK(deleting.complete);
}

TEST_CASE("order can be ignored") {
  const std::string text = "S -> A A A\nA -> a | b | c";
  CHECK(yieldsOf(text, {.limit = 100}).yields.size() == 27);
  CHECK(yieldsOf(text, {.limit = 100, .ignoreOrder = true}).yields.size() == 10);
}

TEST_CASE("a string too long to hold is only spelled if it is asked for") {
  const std::string text = "S -> a | N0\n" + doublingRules(60, "b");
  CHECK_FALSE(yieldsOf(text, {.limit = 1}).complete);
  CHECK(yieldsOf(text, {.maxLength = 1000}).complete);
  CHECK_THROWS_AS(yieldsOf(text), LimitReached);
}

}  // namespace zipwood::test

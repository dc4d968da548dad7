#include "parse/parser.hpp"

#include <doctest/doctest.h>

#include "core/budget.hpp"
#include "core/heap.hpp"
#include "support/checks.hpp"

namespace zipwood::test {
namespace {

Parser parserOf(const std::string& text) { return Parser(std::make_shared<const Grammar>(readGrammar(text))); }

Parse run(Parser& parser, const std::string& input) {
  return parser.parse({parser.lookUp(parser.split(input, kInputTape), kInputTape)});
}

// A quadratic chart would need gigabytes for the long inputs below.
std::string countInLittleMemory(const std::string& grammar, const std::string& input) {
  Parser parser = parserOf(grammar);
  return withBudget({.seconds = 600, .megabytes = 64},
                    [&] { return countText(countDerivations(run(parser, input).forest.graph)); });
}

}  // namespace

TEST_CASE("an input is read by character only if every word of its tape is one character") {
  using Texts = std::vector<std::string>;
  const Parser parser = parserOf("transduction T\nS -> a/one S | 猫/cat");
  CHECK(parser.split(" aa\t猫 ", kInputTape) == Texts{"a", "a", "猫"});
  CHECK(parser.split("one  cat", kOutputTape) == Texts{"one", "cat"});
  CHECK(parser.lookUp({"one", "b"}, kInputTape) == Words{kNone, kNone});
}

TEST_CASE("a rejected input has the first place where nothing goes on, and what would have") {
  Parser parser = parserOf("E -> E + T | T\nT -> n | ( E ) | n ! U\nU -> U U");
  const DeadEnd inside = run(parser, "(n n").deadEnd.value();
  CHECK(inside.position == 2);
  CHECK(inside.expected == idsOf(parser.grammar(), {"+", ")"}));
  CHECK_FALSE(inside.couldEnd);
  CHECK(run(parser, "n)").deadEnd.value().couldEnd);
  CHECK(run(parser, "n+").deadEnd.value().position == 2);
  CHECK_FALSE(run(parser, "n+n").deadEnd.has_value());
}

TEST_CASE("the furthest zipper run reads the most words") {
  Parser parser = parserOf("S -> a A | a S b | c\nA -> a A");
  const Tapes tapes{idsOf(parser.grammar(), {"a", "a", "b", "b", "b"})};
  CHECK(parser.zipper()->furthestRun(tapes, 100) == std::vector<RuleId>{1, 1});
  CHECK_FALSE(parser.zipper()->furthestRun(tapes, 1).has_value());
}

TEST_CASE("long inputs of deterministic grammars take linear space and no stack") {
  const std::string as = repeated("a", 30'000);
  const std::string bs = repeated("b", 30'000);
  CHECK(countInLittleMemory("S -> S A | A\nA -> a", as) == "1");
  CHECK(countInLittleMemory("S -> A S | A\nA -> a", as) == "1");
  CHECK(countInLittleMemory("S -> a S b S | ε", as + bs + repeated("ab", 10'000)) == "1");
  CHECK(countInLittleMemory("S -> a S | T\nT -> T b | ε", as + bs) == "1");
  CHECK(countInLittleMemory("S -> S b | T\nT -> a T | ε", as + bs) == "1");
  CHECK(countInLittleMemory("S(x y z) -> A(x, y, z)\nA(a x, b y, c z) -> A(x, y, z)\nA(ε, ε, ε)",
                            as + bs + repeated("c", 30'000)) == "1");
  CHECK(countInLittleMemory("S -> " + repeated("A ", 30'000) + "\nA -> a", as) == "1");
}

TEST_CASE("right recursion takes linear space even where the next word does not show its end") {
  const std::string as = repeated("a", 50'000);
  CHECK(countInLittleMemory("S -> L a\nL -> A L | ε\nA -> a", as) == "1");
  CHECK(countInLittleMemory("S -> L A | L A A\nL -> A M | ε\nM -> L\nA -> a", as.substr(30'000)) == "2");
}

TEST_CASE("an input may have as many words as the limit, and no more") {
  const std::string message = "limit of " + std::to_string(limits::kInputWords) + " words";
  const Parser byCharacter = parserOf("S -> a S | f | i");
  const std::string most = repeated("a", limits::kInputWords);
  CHECK(byCharacter.split(most, kInputTape).size() == limits::kInputWords);
  for (const std::string& input : {most + "a", most.substr(1) + "ﬁ"}) {
    CHECK_THROWS_WITH_AS((void)byCharacter.split(input, kInputTape), doctest::Contains(message.c_str()), LimitReached);
  }
  CHECK_THROWS_WITH_AS((void)parserOf("S -> a S | end").split(repeated("a ", limits::kInputWords + 1), kInputTape),
                       doctest::Contains(message.c_str()), LimitReached);
}

TEST_CASE("a spent budget ends a parse, frees its memory and leaves the parser usable") {
  Parser parser = parserOf("S -> S S | a");
  CHECK(countText(countDerivations(run(parser, "aaaa").forest.graph)) == "5");
  const std::string input = repeated("a", 5000);
  const auto runaway = [&](Limits limits) { withBudget(limits, [&] { run(parser, input); }); };
  CHECK_THROWS_WITH_AS(runaway({.seconds = 0}), doctest::Contains("time limit"), LimitReached);
  const std::size_t before = heap::bytesInUse();
  CHECK_THROWS_WITH_AS(runaway({.megabytes = 8}), doctest::Contains("memory limit of 8 MB"), LimitReached);
  CHECK(heap::bytesInUse() < before + 4096);
  CHECK(countText(countDerivations(run(parser, "aaaaa").forest.graph)) == "14");
}

}  // namespace zipwood::test

#include <doctest/doctest.h>

#include "notation/print.hpp"
#include "report/derivation.hpp"
#include "report/forest_text.hpp"
#include "report/json.hpp"
#include "report/verdict.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {

using namespace report;

TEST_CASE("a node's alternatives are the written rules, whatever the engine splits") {
  const OpenDocument open("S -> A A A A\nA -> a | a A");
  const Run run = parse(open, {.input = "aaaaaa"});
  const ForestNode root = nodes(run, {kRoot}, 10).at(0);
  CHECK(root.complete);
  CHECK(root.alternatives.size() == 10);
  for (const ForestAlternative& alternative : root.alternatives) CHECK(alternative.items.size() == 4);
  CHECK_FALSE(nodes(run, {kRoot}, 9).at(0).complete);
  CHECK_THROWS_AS(nodes(run, {1000}, 9), InputError);
}

TEST_CASE("a forest's text reads back with the same derivations") {
  std::size_t accepted = 0;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const GrammarShape shape{.tapes = 1 + seed % 2, .rank = 3, .fanout = 2, .deleting = true};
    const BlockKind kind = shape.tapes == 1 ? BlockKind::Grammar : BlockKind::Transduction;
    const Run run = parse(OpenDocument(printBlock({kind, "G", randomGrammar(seed, shape)}).text), {.input = "ab"});
    accepted += run.accepted() ? 1 : 0;
    const ForestText printed = text(run, {});
    CAPTURE(printed.text);
    CHECK(parse(OpenDocument(printed.text), {}).view.derivations() == run.view.derivations());
  }
  CHECK(accepted > 40);
}

TEST_CASE("a cut text has the rules nearest the root, in their plain form") {
  const ForestText cut = text(parse(OpenDocument("S -> S S | a"), {.input = "aa"}), 1);
  CHECK(cut.text == "grammar GForest\n  S_0-2 -> S_0-1 S_1-2\n");
  CHECK_FALSE(cut.complete);
}

TEST_CASE("a derivation places every component, and marks a deleted one by having no range") {
  const OpenDocument open("S(y c x) -> A(x, y, z)\nA(a, b, d)");
  const Derivation tree = derivation(parse(open, {.input = "bca"}), {}, {});
  CHECK(toJson(tree.nodes.at(1).components) == R"([{"tape":0,"range":{"from":2,"to":3},"pieces":[{"word":2}]},)"
                                               R"({"tape":0,"range":{"from":0,"to":1},"pieces":[{"word":0}]},)"
                                               R"({"tape":0,"pieces":[]}])");
}

TEST_CASE("an index is decimal") {
  const Run run = parse(OpenDocument("S -> S S | a"), {.input = "aaaaa"});
  CHECK(derivation(run, {.index = "010"}, {}).index == "10");
  CHECK_THROWS_AS(derivation(run, {.index = "0x1"}, {}), InputError);
  CHECK_THROWS_WITH_AS(derivation(run, {.index = "14"}, {}), "There is no derivation 15.", InputError);
}

TEST_CASE("a verdict names the place and the words that were expected") {
  const OpenDocument open("S -> N V | N V N\nN -> cats | dogs\nV -> chase");
  const ForestSummary verdict = summary(parse(open, {.input = "cats chase mice"}));
  CHECK(verdict.unknownWords == std::vector<std::string>{"mice"});
  CHECK(verdict.reason == R"(No derivation goes on with "mice", word 3 of the input. )"
                          R"(Expected the end of the input, "cats" or "dogs".)");
}

TEST_CASE("JSON keeps any text and every infinite weight") {
  CHECK(toJson(std::string("a\"\\\n猫")) == R"("a\"\\\u000a猫")");
  CHECK(toJson(std::vector{0.5, std::log(0.0), -std::log(0.0)}) == R"([0.5,"-infinite","infinite"])");
}

}  // namespace zipwood::test

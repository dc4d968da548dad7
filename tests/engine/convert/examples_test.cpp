#include <doctest/doctest.h>

#include <algorithm>

#include "classify/classify.hpp"
#include "convert/checks.hpp"
#include "convert/intersect.hpp"
#include "core/budget.hpp"
#include "notation/print.hpp"

namespace zipwood::test {
namespace {

using doctest::Contains;
using Texts = std::vector<std::string>;

Construction converted(std::string_view text, Form form) { return convert(blocksOf(text)[0], form); }

Texts rulesOf(std::string_view text, Form form) { return ruleTexts(converted(text, form).block); }

Construction intersected(const std::string& text) {
  const std::vector<Block> blocks = blocksOf(text);
  return intersect(blocks[0], blocks[1]);
}

bool has(const Texts& texts, const std::string& text) {
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

// Counts its input in a ring of states, and accepts multiples of the ring's size.
std::string ring(std::uint32_t size) {
  std::string text = "sst Ring\nregisters r\nfinal q0\n";
  for (std::uint32_t q = 0; q < size; ++q) {
    text += "q" + std::to_string(q) + " -> q" + std::to_string((q + 1) % size) + " : w in (a b c d e f) { r := r w }\n";
  }
  return text;
}

TEST_CASE("Example 5.2 comes out as in the paper") {
  const Construction result = intersected(R"(sst Copy
    registers r1 r2
    final qf
    q0 -> q1 : c in (a b) { r1 := r1 c, r2 := r2 c }
    q1 -> q0 : c in (a b) { r1 := r1 c, r2 := r2 c }
    q1 -> qf : c in (a b) { r1 := r1 c "#" r2 c, r2 := ε }
    grammar Any
    A -> a A | b A | a | b)");
  const Texts rules = ruleTexts(result.block);
  INFO(printBlock(result.block).text);
  REQUIRE(rules.size() == 7);
  CHECK(rules[0] == "S'(x1; y1 y2 y3) -> A⟨q0·r1r2¦ε·qf⟩(x1; y1, y2, y3, y4)");
  const std::string step = "A⟨q0·r1r2¦ε·qf⟩(a x1; y1, a y2, a y3, y4) -> A⟨q1·r1r2¦ε·qf⟩(x1; y1, y2, y3, y4)";
  REQUIRE(has(rules, step));
  CHECK(has(rules, "A⟨q1·r1r2¦ε·qf⟩(b; ε, b \"#\", b, ε) -> ε"));
  const auto id = static_cast<RuleId>(std::find(rules.begin(), rules.end(), step) - rules.begin());
  CHECK(result.sources[id] == std::vector<Source>{{1, 0}, {0, 0}});
  CHECK(grammarOf(result.block).rules[id].comment == "line 8: A -> a A; with line 4");
}

TEST_CASE("an intersection builds only what it can reach") {
  // From the bottom up, A alone would have 30⁷ variants.
  const Construction result = intersected(ring(30) + R"(grammar Six
    S(u v w x y z) -> A(u, v, w, x, y, z)
    A(a u, b v, c w, d x, e y, f z) -> A(u, v, w, x, y, z)
    A(ε, ε, ε, ε, ε, ε))");
  // S', S, and six nonterminals for each of 30 depths and each of the 6 residues of n for which 30 divides 6n.
  CHECK(grammarOf(result.block).nonterminals.size() == 2 + 6 * 30 * 6);
}

TEST_CASE("dead registers do not multiply patterns") {
  const std::string machine = R"(sst Shuffle
    registers out a1 a2 a3 a4 a5 a6 a7
    final q
    q -> q : a { out := out x, a1 := a2, a2 := a1 x }
    q -> q : b { a1 := a2, a2 := a3, a3 := a4, a4 := a5, a5 := a6, a6 := a7, a7 := a1 }
  )";
  const std::vector<Block> blocks = blocksOf(machine + "grammar G\nS -> S S | a | b");
  CHECK(intersect(blocks[0], blocks[1]).sources.size() == 4);
  CHECK(intersect(blocks[0], blocks[1], 0).sources.size() == 4);
}

TEST_CASE("a large intersection joins the components that rules put side by side") {
  const std::vector<Block> blocks = blocksOf(R"(sst T
    final q
    q -> q : c in (a b) { r := r c }
    grammar G
    S(y x) -> A(x, y)
    A(x a, b y) -> A(x, y)
    A(a, b))");
  const auto fanout = [&](std::size_t textbookRules) {
    const Construction result = intersect(blocks[0], blocks[1], textbookRules);
    std::uint32_t most = 0;
    for (const Nonterminal& nonterminal : grammarOf(result.block).nonterminals)
      most = std::max(most, nonterminal.fanout[kInputTape]);
    return most;
  };
  CHECK(fanout(1000) == 2);
  CHECK(fanout(0) == 1);
}

TEST_CASE("an intersection that is too large ends at the budget") {
  const std::string text = R"(sst Shuffle
    registers r1 r2 r3 r4 r5 r6 r7 r8
    final f
    q -> q : a { r1 := r2, r2 := r1 x }
    q -> q : b { r1 := r2, r2 := r3, r3 := r4, r4 := r5, r5 := r6, r6 := r7, r7 := r8, r8 := r1 }
    q -> f : c { r1 := r1 r2 r3 r4 r5 r6 r7 r8, r2 := ε, r3 := ε, r4 := ε, r5 := ε, r6 := ε, r7 := ε, r8 := ε }
    grammar G
    S -> S S | a | b | c)";
  CHECK_THROWS_AS(withBudget({.seconds = 0.1}, [&] { return intersected(text); }), LimitReached);
}

TEST_CASE("weights are summed over cycles, and written without noise") {
  CHECK(rulesOf("S -> A [0.5] | ε [0.1]\nA -> S [0.4] | a S [0.8]", Form::NormalForm) ==
        Texts{"S -> ε [0.125]", "S -> a S [0.5]"});
  CHECK(rulesOf("S(a) -> B(x) [0.5]\nB -> b B [0.5] | b [0.2]", Form::Nondeleting) == Texts{"S -> a [0.2]"});
  CHECK(rulesOf("S -> A | B\nA -> ε\nB -> ε", Form::NormalForm) == Texts{"S -> ε"});
}

TEST_CASE("a weight that cannot be kept is reported, and the others stay") {
  const Construction result = converted("S -> A | ε [0.5]\nA -> A [2] | a S", Form::NormalForm);
  CHECK(ruleTexts(result.block) == Texts{"S -> ε [0.5]", "S -> a S"});
  CHECK(result.explanation.c_str() == Contains("diverge"));
  CHECK(grammarOf(result.block).rules[1].comment.c_str() == Contains("diverges"));
  CHECK(converted("S -> A [1e-200]\nA -> a [1e-200]", Form::NormalForm).explanation.c_str() == Contains("too small"));
}

TEST_CASE("a grammar in Chomsky normal form stays context-free when it is uni-lexicalized") {
  const Block result = converted("S -> S S | A B\nA -> a\nB -> b | S B", Form::UniLexicalized).block;
  CHECK(classify(result).className == "context-free grammar");
}

TEST_CASE("new names keep clear of the written ones") {
  const Block result = readBack(converted("S -> a b S_1 | c End\nS_1 -> d\nEnd -> End' e", Form::NormalForm));
  CHECK(naiveLanguage(grammarOf(result), 4).value_or(Language()).size() == 2);
}

TEST_CASE("a conversion that does not apply says why, and where") {
  const auto obstacle = [](std::string_view text, Form form) {
    const auto error = obstacleTo(form, blocksOf(text)[0]);
    return error ? std::to_string(error->span().line) + " " + error->what() : "none";
  };
  CHECK(obstacle("S -> a\n\n\nS -> S S", Form::Zipper) ==
        "4 The rule on line 4 has two nonterminals, so this is not linear.");
  CHECK(obstacle("S(x y) -> A(x, y)\nA(a, b)", Form::Fst).c_str() == Contains("gives A two components"));
  CHECK(obstacle("S -> a\nS(b) -> S(x)", Form::NormalForm).c_str() == Contains("line 2 deletes a variable"));
  CHECK(obstacle("S -> a", Form::Inverse).c_str() == Contains("only one tape"));
  CHECK(obstacle("transduction T\nS -> a/b", Form::Grammar).c_str() == Contains("T has two tapes"));
  CHECK(obstacle("packed P\nS -> a(1)", Form::Nondeleting).c_str() == Contains("describes graphs"));
  CHECK(obstacle("transduction T\nS -> <a/x S> | ε", Form::Zipper) == "none");
  CHECK_THROWS_AS(converted("S -> S S | a", Form::Zipper), InputError);
  CHECK_THROWS_WITH(intersected("grammar G\nS -> a\n" + ring(1)), Contains("must be an sst"));
  CHECK_THROWS_WITH(intersected(ring(1) + "transduction T\nS -> a/b"), Contains("T has two tapes"));
  CHECK_THROWS_WITH(formNamed("normal"), Contains("normal-form"));
}

}  // namespace
}  // namespace zipwood::test

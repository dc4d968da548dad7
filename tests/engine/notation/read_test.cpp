#include "notation/read.hpp"

#include <doctest/doctest.h>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "notation/inspect.hpp"
#include "support/checks.hpp"

namespace zipwood::test {
namespace {

Grammar grammarIn(std::string_view text) { return std::get<Grammar>(readBlock(text).body); }

std::string rules(std::string_view text) { return rulesOf(grammarIn(text)); }

std::string startOf(const Grammar& grammar) { return grammar.nonterminals[grammar.start].name; }

// One letter a token, in the order of Role.
std::string roles(std::string_view text) {
  std::string letters;
  for (const Token& token : readDocument(text).tokens) letters += "knNiovw.#"[static_cast<int>(token.role)];
  return letters;
}

TEST_CASE("plain rules") {
  CHECK(rules("S -> a S b | ε") == "S(a 0.0 b) S; S()");
  CHECK(rules("E->E + E|(E)|n") == "E(0.0 + 1.0) E E; E(( 0.0 )) E; E(n)");
  CHECK(rules("S --> a\nS → b\nS ::= c\n\n# more\n | d") == "S(a); S(b); S(c); S(d)");
  CHECK(rules("S -> a ϵ λ eps epsilon \"\" '' b |") == "S(a b); S()");
  CHECK(rules("S -> [ 1 ] { , ; } a/b <c> d:e") == "S([ 1 ] { , ; } a/b <c> d:e)");
  CHECK(rules("T -> T->T | int") == "T(0.0 -> 1.0) T T; T(int)");
  CHECK(rules("start -> grammar\ngrammar -> final x") == "start(0.0) grammar; grammar(final x)");
  CHECK(rules("文 → 猫 NP-SBJ S'\nS' -> o'clock") == "文(猫 NP-SBJ 0.0) S'; S'(o'clock)");
}

TEST_CASE("quoted words") {
  CHECK(rules(R"(S -> "S" '#' "|" "ε" "\"" '\'' "\\" "\n" # "x")") == R"(S(S # | ε " ' \ \n))");
  CHECK(rules("S -> “S” ‘don’t’ „so“ \"”\"") == "S(S don’t so ”)");
}

TEST_CASE("weights, and rules written twice") {
  CHECK(rules("S -> a [0.25]| b[1e-5] | [2] | c [0] # none") == "S(a) *0.25; S(b) *1e-05; S() *2; S(c) *0");
  CHECK(rules("S -> [1] a") == "S([ 1 ] a)");
  CHECK(rules("S -> a [0.5] | \"a\" [0.1]\nS(a)") == "S(a) *0.5");
  CHECK(rules("S -> S S\nS(y x) -> S(x) S(y)") == "S(0.0 1.0) S S; S(1.0 0.0) S S");
}

TEST_CASE("the start") {
  CHECK(startOf(grammarIn("A -> B\nB -> b")) == "A");
  for (const std::string line : {"start B", "%start B", "% start B"}) {
    CHECK(startOf(grammarIn("A -> a\nB -> A\n" + line)) == "B");
  }
  const Document empty = readDocument("grammar Nothing\n start X");
  CHECK(empty.diagnostics.empty());
  CHECK(startOf(std::get<Grammar>(empty.blocks.at(0).body)) == "X");
  CHECK(readDocument("# only a comment\n\n").blocks.empty());
}

TEST_CASE("tuple rules") {
  CHECK(rules("S(x z y) -> W(x, y), V(z)\nW(a x, y b) <- W(x, y)\nW(ε, )\nV -> c") ==
        "S(0.0 1.0 0.1) W V; W(a 0.0, 0.1 b) W; W(, ); V(c)");
  CHECK(rules("S(x \"x\"):-A(x, gone)\nA(a, b) ← ε [0.5]\nA(c, d) [2]") == "S(0.0 x) A; A(a, b) *0.5; A(c, d) *2");
  CHECK(rules("S(a x) -> S(x) | start(x)\nstart(b)") == "S(a 0.0) S; S(a 0.0) start; start(b)");
  CHECK(rules("transduction T\nS(x1 x2; y) -> A(x1, x2; y)\nA(a, b; c)") == "S(0.0 0.1, 0.2) A; A(a, b, c)");
}

TEST_CASE("plain transduction rules") {
  const auto pairs = [](const std::string& text) { return rules("transduction T\n" + text); };
  CHECK(pairs("S -> ε/x S a/y | ε | (a b)/(y z) | a / \"/\"") == "S(0.0 a, x 0.1 y) S; S(, ); S(a b, y z); S(a, /)");
  CHECK(pairs("S -> [S S] | <S S> [0.5]") == "S(0.0 1.0, 0.1 1.1) S S; S(0.0 1.0, 1.1 0.1) S S *0.5");
  CHECK(pairs("S -> <a/1 [b/2 <c/3 d/4>] e/(5 6)>") == "S(a b c d e, 5 6 2 4 3 1)");
  CHECK(pairs("S -> <-/x b/-> | [1/2]") == "S(- b, - x); S(1, 2)");
}

TEST_CASE("zippers and FSTs") {
  CHECK(rules("zipper Z\nfinal r, q\nq -> q : a .. b c | ..a\nq->r:a…") ==
        "q(a 0.0 b c) q; q(0.0 a) q; q(a 0.0) r; r(); q()");
  CHECK(rules("zipper Z\nfinal q\nq -> q : a/x .. b/ε (c d)/y [2]\n | ε") ==
        "q(a 0.0 b c d, x 0.1 y) q *2; q(0.0, 0.1) q; q(, )");
  CHECK(rules("fst F\nq -> r : a/b\nfinal r") == "q(a 0.0, b 0.1) r; r(, )");
  CHECK(grammarIn("zipper Z\nfinal q").tapes == 1);
  CHECK(grammarIn("zipper Z\ntapes 2\nfinal q").tapes == 2);
  CHECK(startOf(grammarIn("fst F\nfinal r\nq -> r : a/b")) == "q");
}

TEST_CASE("streaming transducers") {
  const Sst sst = std::get<Sst>(readBlock(R"(sst T
    registers r s
    output s
    final f
    q -> q : c in (a b) { r := r c "c" } [0.5] | x
    q -> f : in { s:=r s "r", r := })")
                                    .body);
  CHECK(transitionsOf(sst) ==
        "q>q a: 0.0 a c, 0.1 *0.5; q>q b: 0.0 b c, 0.1 *0.5; q>q x: 0.0, 0.1; q>f in: , 0.0 0.1 r");
  CHECK(sst.output == 1);
  CHECK(sst.states[sst.finals.at(0).state] == "f");
  const Sst terse = std::get<Sst>(readBlock("sst T\nfinal q\nq -> q : a { out := a out }").body);
  CHECK(terse.registers == std::vector<std::string>{"out"});
}

TEST_CASE("packed blocks") {
  const Packed packed = std::get<Packed>(readBlock("packed P\nS -> A, mod(2, 7) | ε\nA -> A(1) | x2 | eps(1)").body);
  CHECK(rulesOf(packed.grammar) == "S(0.0 mod(2,7)) A; S(); A(A(1)); A(x2); A(eps(1))");
  CHECK(packed.elements[0].arguments == std::vector<std::string>{"2", "7"});
  CHECK(std::get<Packed>(readBlock("packed P\nrepeats\nS -> a a").body).repeats);
  CHECK(rulesOf(std::get<Packed>(readBlock("packed P\nS -> a\nUnused -> b b").body).grammar) == "S(a); Unused(b b)");
}

TEST_CASE("transfer rules") {
  const Block block = readBlock("transfer T\nf(X), g(É, \"Y\", z) -> h(X,N) | ε [2]\nkeep a b\nkeep c -> d");
  const auto& written = std::get<TransferRules>(block.body).rules;
  REQUIRE(written.size() == 5);
  const auto& arguments = written[0].left.at(1).arguments;
  CHECK((arguments.at(0).isVariable && !arguments.at(1).isVariable && !arguments.at(2).isVariable));
  CHECK((written[1].right.empty() && written[1].weight == 2));
  CHECK((written[3].keeps && written[3].left[0].label == "b"));
  CHECK((!written[4].keeps && written[4].left.size() == 2));
}

TEST_CASE("blocks and saved inputs") {
  const std::string text =
      "S -> a\ntry a/b \"x y\"/\"\"\nfst a/b\n final q # end\n\n# next\ngrammar H\n S -> b\ntry G ε";
  const Document document = readDocument(text);
  CHECK(messagesOf(document).empty());
  REQUIRE(document.blocks.size() == 3);
  CHECK(document.blocks[0].name == "G");
  CHECK(slice(text, document.blocks[1].span.from, document.blocks[1].span.to) == "fst a/b\n final q # end");
  REQUIRE(document.tries.size() == 2);
  CHECK((document.tries[0].block == "a/b" && document.tries[0].input == "x y" && document.tries[0].output == ""));
  CHECK((document.tries[1].input.empty() && !document.tries[1].output));
}

TEST_CASE("text reads the same however it was saved") {
  CHECK(rules("\uFEFFgrammar G\r\n\tS\u00A0->\u200Ba\u3000S\rS -> b\r\n") == "S(a 0.0) S; S(b)");
  setNormalizer([](const std::string& text) { return text == "e\u0301" ? "é" : text; });
  CHECK(rules("S -> e\u0301 \"e\u0301\"\né -> x") == "S(0.0 é) é; é(x)");
  setNormalizer(nullptr);
}

TEST_CASE("offsets count UTF-16 units, and columns count code points") {
  const Span span = grammarIn("\uFEFF# é\r\nS -> 𐅁 | b c").rules.at(1).span;
  CHECK(std::array{span.from, span.to, span.line, span.column} == std::array<std::uint32_t, 4>{16, 19, 2, 10});
}

TEST_CASE("tokens") {
  CHECK(roles("grammar G\nS -> a S [2] # c\nS(x b) -> S(x)") == "knN.iNw#N.vi..N.v.");
  CHECK(roles("transduction T\nS -> <a/x S>") == "knN..i.oN.");
  CHECK(roles("sst T\nfinal q\nq -> q : c in (a) { r := r c x }") == "knkNN.N.vk.i..v.vvo.");
  CHECK(roles("S -> S a \"b c") == "N.Nii");
}

TEST_CASE("an error costs its line and no more") {
  const Document document = readDocument("S -> A | b\nA -> \"a\n | c\nS d\n | e\nS -> f");
  CHECK(document.diagnostics.size() == 2);
  CHECK(rulesOf(std::get<Grammar>(document.blocks.at(0).body)) == "S(0.0) A; S(b); A(c); S(f)");
}

TEST_CASE("long rules, deep nesting and long chains") {
  CHECK(grammarIn("S ->" + repeated(" a S", 50'000)).rules.at(0).children.size() == 50'000);
  const Grammar nested = grammarIn("transduction T\nS -> " + repeated("<a/x ", limits::kNesting) + "a/y" +
                                   repeated(">", limits::kNesting));
  CHECK(nested.words[nested.rules.at(0).components[1].at(0).index] == "y");

  std::string chain = "packed P\n";
  for (int i = 0; i < 10'000; ++i) {
    const std::string rest = "(" + std::to_string(i) + ") N" + std::to_string(i + 1);
    chain += joined({"N" + std::to_string(i), "-> a" + rest, "| b" + rest, "\n"}, " ");
  }
  CHECK(messagesOf(readDocument(chain + "N10000 -> ε")).empty());
  CHECK(messagesOf(readDocument(chain + "N10000 -> b(7)")).find("“b(7)” twice") != std::string::npos);
}

TEST_CASE("the manual's examples read without a diagnostic") {
  const std::vector<std::string> examples = manualExamples();
  REQUIRE(examples.size() > 5);
  for (const std::string& example : examples) CHECK_MESSAGE(readDocument(example).diagnostics.empty(), example);
}

}  // namespace
}  // namespace zipwood::test

#include "classify/classify.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>

#include "core/text.hpp"
#include "notation/read.hpp"

namespace zipwood {
namespace {

Classification classified(const std::string& text) {
  const Document document = readDocument(text);
  for (const Diagnostic& diagnostic : document.diagnostics) {
    REQUIRE_MESSAGE(diagnostic.severity != Severity::Error, diagnostic.message);
  }
  return classify(document.blocks.at(0));
}

std::string classOf(const std::string& text) {
  const Classification result = classified(text);
  return result.className + " " + result.complexity;
}

std::string propertiesOf(const std::string& text) { return joined(classified(text).properties, ", "); }

bool isDeterministic(const std::string& text) { return propertiesOf(text).find("deterministic") != std::string::npos; }

TEST_CASE("grammars get their tightest class") {
  CHECK(classOf("S -> a S | b c") == "regular grammar O(n)");
  CHECK(classOf("S -> S a | b c") == "regular grammar O(n)");
  CHECK(classOf("S -> a S | S b | c") == "linear grammar O(n²)");
  CHECK(classOf("S -> S S S S | a") == "context-free grammar O(n³)");
  CHECK(classOf("S(y x) -> S(x) S(y)\nS(a)") == "context-free grammar O(n³)");
  CHECK(classOf("S(x y z) -> A(x, y, z)\nA(a x, b y, c z) -> A(x, y, z)\nA(ε, ε, ε)") ==
        "multiple context-free grammar O(n⁶)");
  CHECK(classOf("grammar G\nstart S") == "regular grammar O(n)");
}

TEST_CASE("transductions get their tightest class") {
  CHECK(classOf("transduction T\nS -> a/x S | ε") == "finite-state transduction O(n²)");
  CHECK(classOf("transduction T\nS -> <a/x S> | ε") == "linear transduction O(n⁴)");
  CHECK(classOf("transduction T\nS -> [S S] | <S S> | a/x") == "inversion transduction O(n⁶)");
  CHECK(classOf("transduction T\nS(c a d b; A B C D) -> S(a; A) S(b; B) S(c; C) S(d; D)\nS -> 1/1") ==
        "synchronous CFG O(n¹⁰)");
  CHECK(classOf("transduction T\nS(u v; y) -> A(u, v; y)\nA(u a, v b; y a) -> A(u, v; y)\nA(ε, ε; ε)") ==
        "synchronous MCFG O(n⁶)");
}

TEST_CASE("the orders that an ITG can give are counted by the large Schröder numbers") {
  for (const auto& [rank, expected] : {std::pair{3, 6}, {4, 22}, {5, 90}, {6, 394}}) {
    std::vector<std::uint32_t> order(rank);
    std::iota(order.begin(), order.end(), 0);
    int found = 0;
    do {
      Rule rule{0, std::vector<NonterminalId>(rank), std::vector<Component>(2)};
      for (std::uint32_t child = 0; child < order.size(); ++child) {
        rule.components[0].push_back(Piece::variable(child, 0));
        rule.components[1].push_back(Piece::variable(order[child], 1));
      }
      const Block block{BlockKind::Transduction, "T", Grammar{2, {}, {{"S", {1, 1}}}, {rule}}};
      found += classify(block).className == "inversion transduction" ? 1 : 0;
    } while (std::next_permutation(order.begin(), order.end()));
    CHECK(found == expected);
  }
}

TEST_CASE("properties follow the rules") {
  CHECK(propertiesOf("S -> a S b | ε") == "normal form, nondeleting");
  CHECK(propertiesOf("S -> a S [0.5] | b") == "right-linear, nondeleting, uni-lexicalized, weighted");
  CHECK(propertiesOf("S -> S S | a") == "Chomsky normal form, nondeleting");
  CHECK(propertiesOf("S(x) -> A(x, y)\nA(a, b)") == "deleting");
  CHECK(propertiesOf("sst T\nregisters r s\nfinal q\nq -> q : a { r := s, s := x }") == "deleting, deterministic");
  CHECK(propertiesOf("sst T\nregisters r\nfinal q\nq -> q : a { r := r x }\nq -> q : a") == "nondeleting");
}

TEST_CASE("a zipper is deterministic if no two transitions can read the same input") {
  CHECK(isDeterministic("zipper Z\nfinal q\nq -> q : a .. a | a .. b | b .."));
  CHECK(isDeterministic("zipper Z\nfinal q\nq -> q : a b .. | a a .. a"));
  CHECK_FALSE(isDeterministic("zipper Z\nfinal q\nq -> q : a .. | .. b"));
  CHECK_FALSE(isDeterministic("zipper Z\nfinal q\nq -> q : a b .. c | a .. d c"));
  CHECK_FALSE(isDeterministic("fst F\nfinal q\nq -> q : a/x | a/y"));
  CHECK_FALSE(isDeterministic("fst F\nfinal q\nq -> q : ε/x"));
}

TEST_CASE("machines count their transitions, and blocks of graphs have no complexity") {
  const Classification zipper = classified("zipper Z\nfinal q r\nq -> r : a/x .. b/y");
  CHECK(zipper.className == "zipper transducer (ZFST)");
  CHECK(zipper.rules == 1);
  const Classification tuples = classified("S(x y u) -> A(x, y) S(u)\nA(a, b)");
  CHECK(std::array{tuples.rules, tuples.rank, tuples.fanout} == std::array{2U, 2U, 2U});
  CHECK(classOf("packed P\nS -> a(1) | b(1)") == "packed graphs ");
  CHECK(classOf("transfer R\na(X) -> b(X)") == "transfer rules ");
}

}  // namespace
}  // namespace zipwood

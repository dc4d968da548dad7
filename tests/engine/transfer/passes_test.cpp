#include "report/passes.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "forest/weights.hpp"
#include "notation/read.hpp"
#include "transfer/definition.hpp"
#include "transfer/documents.hpp"

namespace zipwood::test {
namespace {

using Texts = std::vector<std::string>;

report::Passes passesOf(const std::string& text, const Texts& order = {}, bool trace = true) {
  return {report::OpenDocument(text), {{}, order, trace}};
}

Packed readBack(const report::Passes& passes) {
  const std::string text = passes.text().text;
  INFO(text);
  const Document document = readDocument(text);
  for (const Diagnostic& diagnostic : document.diagnostics) FAIL_CHECK(diagnostic.message);
  return std::get<Packed>(document.blocks.at(0).body);
}

// Gives the number of derivations.
BigInt checkAgainstDefinition(const std::string& text, report::PassesQuery query, std::uint32_t seed) {
  INFO(text);
  const report::OpenDocument open(text);
  const auto& source = std::get<Packed>(open.document().blocks.at(0).body);
  const auto& rules = std::get<TransferRules>(open.document().blocks.at(1).body);
  std::mt19937 random(seed);
  for (std::size_t picks = seed % 3 * source.elements.size(); picks > 0; --picks) {
    query.order.push_back(source.grammar.words[random() % source.elements.size()]);
  }
  INFO(joined(query.order, " "));

  const Graphs expected = naiveTransfer(source, rules, query.require, query.forbid).target;
  const report::Passes passes(open, query);
  const Packed target = readBack(passes);
  const Graphs found = naiveReadings(target.grammar);
  REQUIRE(found.size() == expected.size());
  BigInt derivations = 0;
  bool repeats = false;
  for (const auto& [graph, ways] : expected) {
    REQUIRE(found.contains(graph));
    CHECK(found.at(graph).derivations == ways.derivations);
    CHECK(found.at(graph).weight == doctest::Approx(ways.weight));
    derivations += ways.derivations;
    repeats = repeats || std::adjacent_find(graph.begin(), graph.end()) != graph.end();
  }
  CHECK(target.repeats == repeats);
  CHECK(passes.summary().target.value_or(report::GrammarMeasure()).derivations == derivations.str());
  return derivations;
}

std::string sideText(const report::PassRule& rule, const std::vector<report::PassNonterminal>& nonterminals,
                     bool renamed = false) {
  Texts texts;
  for (const report::PassSymbol& symbol : rule.symbols) {
    if (symbol.nonterminal) {
      const report::PassNonterminal& child = nonterminals.at(*symbol.nonterminal);
      texts.push_back(renamed ? child.renamed.value_or(child.name) : child.name);
    } else {
      texts.push_back(symbol.source.value_or(symbol.target.value_or("") + '\''));
    }
  }
  return texts.empty() ? "ε" : joined(texts, " ");
}

// Each rewrite as its steps and the rule that it gives.
Texts linesOf(const report::PassView& pass) {
  Texts lines;
  for (const report::PassDefinition& definition : pass.definitions) {
    const report::PassNonterminal& made = pass.nonterminals.at(definition.nonterminal);
    for (const report::PassRewrite& rewrite : definition.rewrites) {
      if (!rewrite.result) continue;
      std::string steps;
      for (const std::uint32_t step : rewrite.steps) steps += '(' + std::to_string(step) + ") ";
      lines.push_back(steps + made.name + " -> " + sideText(made.rules.at(*rewrite.result), pass.nonterminals));
    }
  }
  return lines;
}

// The rules that a pass starts with, or those that it leaves.
std::multiset<std::string> rulesOf(const std::vector<report::PassNonterminal>& nonterminals, bool after) {
  std::multiset<std::string> rules;
  for (const report::PassNonterminal& head : nonterminals) {
    for (const report::PassRule& rule : head.rules) {
      if (after ? rule.useless : head.of.has_value()) continue;
      rules.insert(head.renamed.value_or(head.name) + " -> " + sideText(rule, nonterminals, true));
    }
  }
  return rules;
}

std::string flatDocument(int elements, const std::string& rule) {
  std::string text = "packed P\nS ->";
  for (int i = 1; i <= elements; ++i) text += " w(" + std::to_string(i) + ')';
  return text + "\ntransfer T\n" + rule;
}

}  // namespace

TEST_CASE("the paper's algorithm transfers as the definition says, in any order") {
  int transferred = 0;
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    transferred += checkAgainstDefinition(randomDocument(seed), {}, seed) > 1 ? 1 : 0;
  }
  CHECK(transferred > 200);
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    checkAgainstDefinition(randomWideDocument(seed), {}, seed);
    CHECK(checkAgainstDefinition(galleryDocument("telescope.zw"), {}, seed) == 30);
  }
}

TEST_CASE("the paper's algorithm takes only the selected readings") {
  for (std::uint32_t seed = 1000; seed < 1060; ++seed) {
    CAPTURE(seed);
    checkAgainstDefinition(randomDocument(seed), {{.require = {"f(1)"}, .forbid = {"e(1,2)"}}}, seed);
  }
}

TEST_CASE("the paper's algorithm and the engine count a long sentence alike") {
  const std::string text = sentenceDocument(7);
  const auto target = passesOf(text, {}, false).summary().target.value_or(report::GrammarMeasure());
  CHECK(target.derivations == transferOf(text).summary().target.derivations);
}

TEST_CASE("each traced pass starts with the rules that the last one left, and tracing changes nothing") {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const report::Passes passes = passesOf(randomDocument(seed));
    const report::PassesSummary summary = passes.summary();
    if (summary.stopped) continue;
    CHECK(passes.text().text == passesOf(randomDocument(seed), {}, false).text().text);
    for (std::uint32_t index = 0; index < summary.passes.size(); ++index) {
      const report::PassView pass = passes.pass(index);
      const auto next = index + 1 < summary.passes.size() ? passes.pass(index + 1).nonterminals : passes.target();
      CHECK(rulesOf(pass.nonterminals, true) == rulesOf(next, false));
      CHECK(pass.definitions.size() == summary.passes[index].agenda);
    }
  }
}

TEST_CASE("taking i(1) and green1(7) first gives the two passes of the paper's section 6") {
  const report::Passes passes = passesOf(galleryDocument("telescope.zw"), {"i(1)", "green1( 7 )"});
  CHECK(linesOf(passes.pass(0)) ==
        Texts{"(1) (S)_R1 -> (SAW)_R1 ON WITH D3", "(2) (5) (SAW)_R1 -> D0 arg1(0,1) arg2(0,2) LIGHT je(1)'"});
  CHECK(linesOf(passes.pass(1)) == Texts{"(1) (S^1)_R2 -> (SAW^1)_R2 ON WITH D3",
                                         "(1) (SAW^1)_R2 -> D0 arg1(0,1) arg2(0,2) (LIGHT)_R2 je(1)'",
                                         "(2) (3) (LIGHT)_R2 -> (GREEN)_{¬green1(7)} mod(2,7) light(2)",
                                         "(2) (5) (LIGHT)_R2 -> (GREEN)_{green1(7) → ε} feu(2)' mod(2,7)' vert(7)'",
                                         "(2) (4) (LIGHT)_R2 -> (GREEN)_{green1(7) → vert(7)} mod(2,7) light(2)",
                                         "(GREEN)_{¬green1(7)} -> green2(7)", "(5) (GREEN)_{green1(7) → ε} -> ε",
                                         "(5) (GREEN)_{green1(7) → vert(7)} -> vert(7)'"});
  CHECK(passes.summary().passes.at(0).derivations == "20");
  CHECK(passes.summary().passes.at(1).derivations == "30");
}

TEST_CASE("a pass with an empty group drops the readings that still hold its element") {
  const report::Passes passes = passesOf("packed P\nS -> a B\nB -> b | c\ntransfer T\na b -> x\na -> y\nc -> z");
  const report::PassView pass = passes.pass(1);
  CHECK(pass.element == "b");
  CHECK(pass.group.empty());
  CHECK(pass.nonterminals.at(pass.definitions.at(0).nonterminal).name == "(S^1)_{¬b}");
  CHECK(naiveReadings(readBack(passes).grammar).size() == 2);
}

TEST_CASE("a rule that strikes an element out and a share of that element are one operator") {
  const report::Passes passes = passesOf("packed P\nS -> A b\nA -> a\ntransfer T\na -> ε\na b -> x\nb -> y", {"a"});
  CHECK(linesOf(passes.pass(0)).back() == "(5) (A)_{a → ε} -> ε");
  CHECK(passes.summary().passes.at(0).agenda == 3);
}

TEST_CASE("the order passes over what the source lacks, and names stay apart from the source's") {
  const report::Passes passes = passesOf("packed P\nS -> S^1 a\nS^1 -> b\ntransfer T\nkeep a b", {"z", "a", "a"});
  CHECK(passes.summary().order == Texts{"a", "b"});
  CHECK(passes.summary().unknown == Texts{"z"});
  CHECK(passes.pass(1).nonterminals.at(0).name == "S^^1");
  CHECK_THROWS_AS((void)passes.pass(2), InputError);
  CHECK_THROWS_AS((void)passesOf("packed P\nS -> a\ntransfer T\nkeep a", {}, false).pass(0), InputError);
}

TEST_CASE("a weight beyond the range of one number is printed in parts") {
  const Packed target = readBack(passesOf(flatDocument(10, "w(X) -> v(X) [1e-100]")));
  CHECK(totalLogWeights(forestOf(target.grammar))[kRoot] == doctest::Approx(1000 * std::log(0.1)));
}

TEST_CASE("a doubling rule ends a trace with its first passes and the cause") {
  const std::string text = flatDocument(60, "w(X) -> p(X) | q(X)");
  const report::Passes passes = passesOf(text);
  const report::PassesSummary summary = passes.summary();
  CHECK(!summary.target);
  CHECK(summary.stopped.value_or("").find("step (2)") != std::string::npos);
  CHECK(summary.passes.at(4).size == 32 * 61);
  CHECK_THROWS_AS((void)passes.text(), LimitReached);
  CHECK_THROWS_AS(withBudget({.megabytes = 200}, [&] { passesOf(text, {}, false); }), LimitReached);
}

}  // namespace zipwood::test

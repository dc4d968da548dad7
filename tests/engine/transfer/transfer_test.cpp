#include <doctest/doctest.h>

#include <cmath>

#include "forest/weights.hpp"
#include "notation/read.hpp"
#include "transfer/documents.hpp"

namespace zipwood::test {
namespace {

using Texts = std::vector<std::string>;

report::Transfer transferWith(const std::string& source, const std::string& rules) {
  return transferOf("packed P\n" + source + "\ntransfer T\n" + rules);
}

Texts textsOf(const std::vector<report::GraphElement>& elements, const std::vector<std::uint32_t>& places) {
  Texts texts;
  for (const std::uint32_t place : places) texts.push_back(elements.at(place).text);
  return texts;
}

}  // namespace

TEST_CASE("the telescope's 20 readings become 30") {
  const report::Transfer transfer = transferOf(galleryDocument("telescope.zw"));
  const report::TransferSummary summary = transfer.summary();
  CHECK(summary.source.derivations == "20");
  CHECK(summary.target.derivations == "30");
  CHECK(summary.blamed.empty());
  CHECK(transfer.readings(30).complete);
  CHECK_FALSE(transfer.readings(29).complete);
  CHECK(transfer.text("target", 17).complete);
  CHECK_FALSE(transfer.text("target", 16).complete);
  CHECK(transfer.text("target", 1).text == "packed Target\n  S -> SAW ON WITH D3\n");
}

TEST_CASE("elements to require or forbid are read as text") {
  const std::string telescope = galleryDocument("telescope.zw");
  const auto count = [&](const Texts& required, const Texts& forbidden = {}) {
    return transferOf(telescope, {{.require = required, .forbid = forbidden}}).summary().source.derivations;
  };
  CHECK(count({"mod(0,5)"}) == "8");
  CHECK(count({" mod ( 0 , 5 ) ", "mod(0,\"5\")"}) == "8");
  CHECK(count({"mod(9,9)"}) == "0");
  CHECK(count({}, {"mod(9,9)"}) == "20");
  CHECK(count({"see(0)"}, {"see(0)"}) == "0");
  for (const char* nonsense : {"", "mod(0,5", "mod(0,)", "see(0) saw(0)", "(0)", "\"see"}) {
    CHECK_THROWS_WITH_AS(count({nonsense}), doctest::Contains("is not an element"), InputError);
  }
}

TEST_CASE("a variable that is only on the right makes a fresh node for each firing") {
  const auto readings = transferWith("S -> w(1) w(n1)", "w(X) -> e(X,Y) v(Y)").readings(std::nullopt).readings;
  CHECK(readings == std::vector<Texts>{{"e(1,n2)", "e(n1,n3)", "v(n2)", "v(n3)"}});
  CHECK(transferWith("S -> w(1)", "w(X) -> a(Y) b(Z)\nw(1) -> b(U) a(V)").summary().target.derivations == "1");
  CHECK(transferWith("S -> w(1)", "w(X) -> a(Y) b(Z) | a(Y) b(Y)").summary().target.derivations == "2");
}

TEST_CASE("blame falls on elements that no rule can take") {
  const report::TransferSummary summary = transferWith("S -> A b | d\nA -> a | c", "a b -> x\nc -> y").summary();
  CHECK(summary.lost == Texts{"d"});
  CHECK(summary.blamed == Texts{"b", "d"});
  CHECK(transferWith("S -> a b c", "a b -> x\nb c -> y\nb -> z").summary().blamed == Texts{"a", "c"});
}

TEST_CASE("a reading shows which rule made what, and the best comes first") {
  const auto transfer = transferWith("S -> a B c\nB -> b", "a c -> x y [4]\na -> p\nc -> q\nb -> u [0.1] | v [0.9]");
  const report::TransferredReading best = transfer.reading({.best = 0});
  REQUIRE(best.firings.size() == 2);
  CHECK(best.firings[0].rule == 0);
  CHECK(textsOf(best.source, best.firings[0].source) == Texts{"a", "c"});
  CHECK(textsOf(best.target, best.firings[0].target) == Texts{"x", "y"});
  CHECK(best.firings[1].rule == 4);
  CHECK(textsOf(best.target, best.firings[1].target) == Texts{"v"});
}

TEST_CASE("the weight of a long reading does not underflow") {
  std::string text = "packed P\nS ->";
  for (int i = 0; i < 1000; ++i) text += " w(" + std::to_string(i) + ")";
  const Document document = readDocument(text + "\ntransfer T\nw(X) -> v(X) [1e-5]");
  const transfer::Result result =
      transfer::run(std::get<TransferRules>(document.blocks[1].body),
                    std::make_shared<const Packed>(std::get<Packed>(document.blocks[0].body)));
  CHECK(bestLogWeight(result.target) == doctest::Approx(1000 * std::log(1e-5)));
}

TEST_CASE("target nodes point to the source nodes and rules behind them") {
  const auto transfer =
      transferOf("packed P\nS -> c | A d\nA -> a | b\ntransfer T\nkeep a b\nd -> e", {{.forbid = {"c"}}});
  const report::ForestNode root = transfer.nodes("target", {kRoot}, std::nullopt).at(0);
  REQUIRE(root.alternatives.size() == 1);
  CHECK_FALSE(root.alternatives[0].rule.has_value());
  CHECK(root.alternatives[0].fired == std::vector<RuleId>{2});
  const NodeId child = std::get<report::NodeItem>(root.alternatives[0].items.at(0)).node;
  const NodeId source = transfer.nodes("target", {child}, std::nullopt).at(0).source.value_or(kNone);
  CHECK(transfer.nodes("source", {source}, std::nullopt).at(0).symbol == "A");
  CHECK(transfer.nodes("source", {kRoot}, std::nullopt).at(0).alternatives.at(0).rule == RuleId{1});
  CHECK_THROWS_AS((void)transfer.nodes("middle", {kRoot}, std::nullopt), InputError);
}

TEST_CASE("a target can be the next source, unless it repeats an element") {
  const std::string next = "transfer U\nx -> z\ny -> z";
  const auto printed = [](const std::string& rules) { return transferWith("S -> a b", rules).text("target", {}).text; };
  CHECK(transferOf(printed("a -> x\nb -> y\na b -> x y") + next).summary().target.derivations == "2");
  CHECK_THROWS_WITH_AS(transferOf(printed("a -> x\nb -> x") + next), doctest::Contains("cannot be a source"),
                       InputError);
}

}  // namespace zipwood::test

#include <doctest/doctest.h>

#include "core/text.hpp"
#include "report/conversion.hpp"

namespace zipwood::report {
namespace {

std::string written(const AssignmentText& strings) {
  std::vector<std::string> parts;
  for (const auto& string : strings) {
    std::vector<std::string> pieces;
    pieces.reserve(string.size());
    for (const AssignmentPiece& piece : string) pieces.push_back(piece.text);
    parts.push_back(joined(pieces, " "));
  }
  return joined(parts, ", ");
}

TEST_CASE("a rule's composition is that of Figure 2") {
  // The states, the transition on a and the two patterns are those of the figure.
  const OpenDocument open(R"(sst T
    registers r1 r2
    final q2
    q5 -> q3 : a { r1 := b r1 c, r2 := d e r2 }
    q3 -> q1 : v { r1 := r2, r2 := r1 }
    q1 -> q2 : u { r1 := r2 r1, r2 := ε }
    grammar G
    A -> a C B
    B -> u
    C -> v)");
  const Conversion result = intersect(open, "T", "G");
  CHECK(result.composition(0).arguments.empty());
  const RuleComposition rule = result.composition(1);
  CHECK(rule.registers == std::vector<std::string>{"r1", "r2"});
  REQUIRE(rule.arguments.size() == 1);
  const Composition& argument = rule.arguments[0];
  CHECK(argument.from + " " + argument.to == "q5 q2");
  REQUIRE(argument.steps.size() == 3);
  CHECK(written(argument.steps[0].assignment) == "b r1 c, d e r2");
  CHECK(argument.steps[0].state == "q3");
  CHECK(argument.steps[1].role == "variable");
  CHECK(written(argument.steps[1].assignment) == "y1 r2 y2, y3 r1 y4");
  CHECK(written(argument.composed) == "y5 y3 b r1 c y4 y6 y1 d e r2 y2 y7, y8");
  CHECK(written(argument.pattern) == "r1 r2, ");
  CHECK(written(argument.residue) == "y5 y3 b, c y4 y6 y1 d e, y2 y7, y8");
  CHECK_THROWS_AS(static_cast<void>(result.composition(4)), InputError);
}

TEST_CASE("a result has a new name, and its rules point to their sources") {
  const OpenDocument open("grammar G\nB -> b\nstart S\nS -> a S | c\ngrammar GZipper\nS -> a");
  const ConversionSummary summary = convert(open, "zipper", "G").summary();
  CHECK(summary.name == "GZipper'");
  CHECK(summary.kind == "zipper");
  REQUIRE(summary.rules.size() == 3);
  REQUIRE(summary.rules[1].sources.size() == 1);
  CHECK(summary.rules[1].sources[0].block == "G");
  CHECK(summary.rules[1].sources[0].rule == 2);
}

TEST_CASE("with no block named, the first that the conversion is meant for is taken") {
  const OpenDocument open("grammar G\nS -> S S | a\nfst F\nfinal q\nq -> q : a/b");
  CHECK(convert(open, "grammar", std::nullopt).summary().name == "FGrammar");
  CHECK(convert(open, "normal-form", std::nullopt).summary().name == "FNormal");
  CHECK(convert(open, "zw", std::nullopt).summary().name == "G");
  CHECK_THROWS_WITH(convert(OpenDocument("S -> S S | a"), "fst", std::nullopt), doctest::Contains("two nonterminals"));
}

TEST_CASE("an offer has an obstacle exactly when its conversion fails") {
  const OpenDocument open(
      "grammar G\nS -> S S | a\ntransduction T\nS -> a/b S | ε\nzipper Z\nfinal q\nq -> q : a .. b\n"
      "fst F\nfinal q\nq -> q : a/b\nsst M\nregisters r\nfinal q\nq -> q : a { r := b }");
  for (const Block& block : open.document().blocks) {
    const std::vector<ConversionOffer> offers = conversions(open, block.name);
    CHECK(offers.size() >= 3);
    for (const ConversionOffer& offer : offers) {
      if (offer.obstacle) {
        CHECK_THROWS_WITH(convert(open, offer.to, block.name), offer.obstacle->c_str());
      } else {
        CHECK_FALSE(convert(open, offer.to, block.name).summary().rules.empty());
      }
    }
  }
}

}  // namespace
}  // namespace zipwood::report

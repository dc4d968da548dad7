#include "transfer/definition.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "notation/read.hpp"
#include "transfer/documents.hpp"

namespace zipwood::test {
namespace {

constexpr std::size_t kMostDerivationsWalked = 200;

BigInt countOf(const Graphs& graphs, const std::string& holding = "") {
  BigInt count = 0;
  for (const auto& [graph, ways] : graphs) {
    if (holding.empty() || std::count(graph.begin(), graph.end(), holding) > 0) count += ways.derivations;
  }
  return count;
}

std::set<std::string> setOf(const std::vector<std::string>& texts) { return {texts.begin(), texts.end()}; }

Graph graphOf(const std::vector<report::GraphElement>& elements) {
  Graph graph;
  for (const report::GraphElement& element : elements) graph.push_back(element.text);
  std::sort(graph.begin(), graph.end());
  return graph;
}

void checkPrinted(const std::string& text, const Graphs& expected) {
  INFO(text);
  const Document document = readDocument(text);
  for (const Diagnostic& diagnostic : document.diagnostics) FAIL_CHECK(diagnostic.message);
  const auto& packed = std::get<Packed>(document.blocks.at(0).body);
  const Graphs found = naiveReadings(packed.grammar);
  REQUIRE(found.size() == expected.size());
  bool repeats = false;
  for (const auto& [graph, ways] : expected) {
    REQUIRE(found.contains(graph));
    CHECK(found.at(graph).derivations == ways.derivations);
    CHECK(found.at(graph).weight == doctest::Approx(ways.weight));
    repeats = repeats || std::adjacent_find(graph.begin(), graph.end()) != graph.end();
  }
  CHECK(packed.repeats == repeats);
}

void checkDerivations(const report::Transfer& transfer, const NaiveTransfer& expected) {
  const BigInt count = countOf(expected.target);
  if (count > kMostDerivationsWalked) return;
  std::map<std::pair<Graph, Graph>, BigInt> pairs;
  for (std::size_t index = 0; index < count; ++index) {
    const report::TransferredReading reading = transfer.reading({std::to_string(index)});
    ++pairs[{graphOf(reading.source), graphOf(reading.target)}];
  }
  CHECK(pairs == expected.pairs);
}

NaiveTransfer check(const std::string& text, const Graph& required = {}, const Graph& forbidden = {}) {
  INFO(text);
  const Document document = readDocument(text);
  NaiveTransfer expected = naiveTransfer(std::get<Packed>(document.blocks.at(0).body),
                                         std::get<TransferRules>(document.blocks.at(1).body), required, forbidden);
  const report::Transfer transfer = transferOf(text, {.require = required, .forbid = forbidden});
  const report::TransferSummary summary = transfer.summary();
  CHECK(summary.source.derivations == countOf(expected.source).str());
  REQUIRE(summary.target.derivations == countOf(expected.target).str());
  CHECK(setOf(summary.lost) == expected.lost);
  CHECK(setOf(summary.blamed) == expected.blamed);
  CHECK(summary.blamedComplete);
  CHECK(summary.blamed.empty() != expected.dropsReading);
  for (const report::CountedElement& element : summary.elements) {
    CHECK(element.derivations == countOf(expected.source, element.text).str());
  }

  const report::Readings listed = transfer.readings(expected.target.size());
  CHECK(listed.complete);
  CHECK(listed.readings.size() == expected.target.size());
  for (const Graph& reading : listed.readings) CHECK(expected.target.contains(reading));

  checkPrinted(transfer.text("target", std::nullopt).text, expected.target);
  checkDerivations(transfer, expected);
  return expected;
}

}  // namespace

TEST_CASE("random sources transfer as the definition says") {
  int dropping = 0;
  int ambiguous = 0;
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const NaiveTransfer result = check(randomDocument(seed));
    dropping += result.dropsReading ? 1 : 0;
    ambiguous += countOf(result.target) > result.target.size() ? 1 : 0;
  }
  CHECK(dropping > 100);
  CHECK(ambiguous > 100);
}

TEST_CASE("requiring and forbidding select source readings") {
  for (std::uint32_t seed = 1000; seed < 1080; ++seed) {
    CAPTURE(seed);
    const std::string text = randomDocument(seed);
    check(text, {"f(1)"}, {});
    check(text, {}, {"e(1,2)", "g(3)"});
    check(text, {"e(2,3)", "g(1)"}, {"f(2)"});
  }
}

TEST_CASE("opening children keeps every derivation") {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    check(randomWideDocument(seed));
  }
}

TEST_CASE("the telescope and longer sentences transfer as the definition says") {
  CHECK(countOf(check(galleryDocument("telescope.zw")).target) == 30);
  CHECK(countOf(check(sentenceDocument(3)).source) == 112);
}

}  // namespace zipwood::test

#include "transfer/definition.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "notation/read.hpp"
#include "report/transfer_elements.hpp"
#include "transfer/cover.hpp"
#include "transfer/documents.hpp"
#include "transfer/flatten.hpp"
#include "transfer/target.hpp"

namespace zipwood::test {
namespace {

constexpr std::size_t kMostDerivationsWalked = 200;
constexpr std::size_t kBestListed = 12;

bool holds(const Graph& graph, const std::string& element) {
  return std::find(graph.begin(), graph.end(), element) != graph.end();
}

BigInt countOf(const Graphs& graphs, const std::string& holding = "") {
  BigInt count = 0;
  for (const auto& [graph, ways] : graphs) {
    if (holding.empty() || holds(graph, holding)) count += ways.derivations;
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

void checkReadings(const Grammar& packed, const Graphs& expected) {
  const Graphs found = naiveReadings(packed);
  REQUIRE(found.size() == expected.size());
  for (const auto& [graph, ways] : expected) {
    REQUIRE(found.contains(graph));
    CHECK(found.at(graph).derivations == ways.derivations);
    CHECK(found.at(graph).weight == doctest::Approx(ways.weight));
  }
}

void checkPrinted(const std::string& text, const Graphs& expected) {
  INFO(text);
  const Document document = readDocument(text);
  for (const Diagnostic& diagnostic : document.diagnostics) FAIL_CHECK(diagnostic.message);
  const auto& packed = std::get<Packed>(document.blocks.at(0).body);
  checkReadings(packed.grammar, expected);
  const auto repeats = [](const auto& entry) {
    return std::adjacent_find(entry.first.begin(), entry.first.end()) != entry.first.end();
  };
  CHECK(packed.repeats == std::any_of(expected.begin(), expected.end(), repeats));
}

// Walks every derivation, which also shows how often each ground rule makes each element.
void checkDerivations(const report::Transfer& transfer, const std::map<std::pair<Graph, Graph>, BigInt>& expected) {
  const BigInt count(transfer.summary().target.derivations);
  if (count > kMostDerivationsWalked) return;
  std::map<std::pair<Graph, Graph>, BigInt> pairs;
  using Way = std::tuple<RuleId, Graph, Graph>;
  std::map<std::string, std::map<Way, std::size_t>> made;
  for (std::size_t index = 0; index < count; ++index) {
    const report::TransferredReading reading = transfer.reading({std::to_string(index)});
    ++pairs[{graphOf(reading.source), graphOf(reading.target)}];
    for (const report::Firing& firing : reading.firings) {
      Way way{firing.rule, {}, {}};
      for (const std::uint32_t place : firing.source) std::get<1>(way).push_back(reading.source[place].text);
      for (const std::uint32_t place : firing.target) std::get<2>(way).push_back(reading.target[place].text);
      for (const std::string& element : setOf(std::get<2>(way))) ++made[element][way];
    }
  }
  CHECK(pairs == expected);
  for (const report::CountedElement& element : report::elements(transfer, "target").elements) {
    std::map<Way, std::size_t> ways;
    for (const auto& [rule, source, target, derivations] : report::provenance(transfer, element.text)) {
      ways[{rule, source, target}] = std::stoul(derivations);
    }
    CHECK(ways == made[element.text]);
  }
}

void checkElements(const report::Transfer& transfer, const std::string& side, const Graphs& expected) {
  const auto [elements, mostTelling] = report::elements(transfer, side);
  const BigInt total = countOf(expected);
  const auto imbalance = [&](const std::string& text) -> BigInt { return abs(2 * countOf(expected, text) - total); };
  std::set<std::string> listed;
  for (const report::CountedElement& element : elements) {
    const BigInt count = countOf(expected, element.text);
    CHECK(element.derivations == count.str());
    CHECK(element.share * static_cast<double>(total) == doctest::Approx(static_cast<double>(count)));
    CHECK(imbalance(element.text) >= (mostTelling ? imbalance(*mostTelling) : total));
    listed.insert(element.text);
  }
  for (const auto& entry : expected) {
    for (const std::string& element : entry.first) CHECK(listed.contains(element));
  }
}

void checkDropped(const report::Transfer& transfer, const NaiveTransfer& expected) {
  std::set<std::string> explained;
  for (auto [element, reading, rules] : report::dropped(transfer, expected.blamed.size())) {
    std::sort(reading.begin(), reading.end());
    explained.insert(element);
    CHECK(expected.source.contains(reading));
    CHECK(holds(reading, element));
    const auto translated = expected.pairs.lower_bound({reading, {}});
    CHECK((translated == expected.pairs.end() || translated->first.first != reading));
    for (const report::NearMiss& rule : rules) {
      for (const std::string& needed : rule.source) CHECK(holds(rule.missing, needed) != holds(reading, needed));
    }
  }
  CHECK(explained == expected.blamed);
}

void checkBest(const report::Transfer& transfer, const Graphs& expected) {
  std::vector<double> weights;
  for (const auto& entry : expected) weights.push_back(entry.second.best);
  std::sort(weights.rbegin(), weights.rend());
  const report::BestReadings listed = transfer.bestReadings(kBestListed);
  REQUIRE(listed.readings.size() == std::min(kBestListed, expected.size()));
  CHECK(listed.complete == (expected.size() <= kBestListed));
  std::set<Graph> seen;
  for (const auto& [elements, logWeight] : listed.readings) {
    CHECK(std::exp(logWeight) == doctest::Approx(weights[seen.size()]));
    CHECK(std::exp(logWeight) == doctest::Approx(expected.at(elements).best));
    CHECK(seen.insert(elements).second);
  }
}

NaiveTransfer naiveTransferOf(const std::string& text, const Graph& required = {}, const Graph& forbidden = {}) {
  const Document document = readDocument(text);
  return naiveTransfer(std::get<Packed>(document.blocks.at(0).body),
                       std::get<TransferRules>(document.blocks.at(1).body), required, forbidden);
}

// Returns whether the selection left some derivations, but not all.
bool checkSelectedTarget(const std::string& text, const Graph& required, const Graph& forbidden) {
  INFO(text);
  NaiveTransfer expected = naiveTransferOf(text);
  const auto isRuledOut = [&](const Graph& graph) {
    const auto isHeld = [&](const std::string& element) { return holds(graph, element); };
    return !std::all_of(required.begin(), required.end(), isHeld) ||
           std::any_of(forbidden.begin(), forbidden.end(), isHeld);
  };
  const std::size_t removed =
      std::erase_if(expected.target, [&](const auto& entry) { return isRuledOut(entry.first); });
  std::erase_if(expected.pairs, [&](const auto& entry) { return isRuledOut(entry.first.second); });
  const report::Transfer transfer = transferOf(text, {{}, required, forbidden});
  checkPrinted(transfer.text("target", std::nullopt).text, expected.target);
  checkElements(transfer, "target", expected.target);
  checkDerivations(transfer, expected.pairs);

  // A source reading goes if it has an element that no translated one has, or lacks one that they all have.
  std::map<std::string, std::size_t> translatedWith;
  for (const auto& entry : expected.pairs) {
    for (const std::string& element : entry.first.first) ++translatedWith[element];
  }
  std::erase_if(expected.source, [&](const auto& entry) {
    const Graph& reading = entry.first;
    const auto isNeverTranslated = [&](const std::string& element) { return !translatedWith.contains(element); };
    const auto isLacking = [&](const auto& with) {
      return with.second == expected.pairs.size() && !holds(reading, with.first);
    };
    return expected.pairs.empty() || std::any_of(reading.begin(), reading.end(), isNeverTranslated) ||
           std::any_of(translatedWith.begin(), translatedWith.end(), isLacking);
  });
  checkElements(transfer, "source", expected.source);
  return removed > 0 && !expected.target.empty();
}

NaiveTransfer check(const std::string& text, const Graph& required = {}, const Graph& forbidden = {}) {
  INFO(text);
  NaiveTransfer expected = naiveTransferOf(text, required, forbidden);
  const report::Transfer transfer = transferOf(text, {{.require = required, .forbid = forbidden}});
  const report::TransferSummary summary = transfer.summary();
  CHECK(summary.source.derivations == countOf(expected.source).str());
  REQUIRE(summary.target.derivations == countOf(expected.target).str());
  CHECK(setOf(summary.lost) == expected.lost);
  CHECK(setOf(summary.blamed) == expected.blamed);
  CHECK(summary.blamedComplete);
  CHECK(summary.blamed.empty() != expected.dropsReading);
  checkElements(transfer, "source", expected.source);
  checkElements(transfer, "target", expected.target);
  checkDropped(transfer, expected);
  checkBest(transfer, expected.target);

  const report::Readings listed = transfer.readings(expected.target.size());
  CHECK(listed.complete);
  CHECK(listed.readings.size() == expected.target.size());
  for (const Graph& reading : listed.readings) CHECK(expected.target.contains(reading));

  checkPrinted(transfer.text("target", std::nullopt).text, expected.target);
  checkDerivations(transfer, expected.pairs);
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

TEST_CASE("requiring and forbidding select target readings, repeated elements or not") {
  int narrowed = 0;
  for (std::uint32_t seed = 2000; seed < 2120; ++seed) {
    CAPTURE(seed);
    const std::string text = randomDocument(seed);
    narrowed += checkSelectedTarget(text, {"p(1)"}, {}) ? 1 : 0;
    narrowed += checkSelectedTarget(text, {}, {"q(2)", "f(1)"}) ? 1 : 0;
    narrowed += checkSelectedTarget(text, {"q(1)", "p(2)"}, {"e(1,2)"}) ? 1 : 0;
  }
  CHECK(narrowed > 60);
  CHECK(!checkSelectedTarget(randomDocument(0), {"unheard(1)"}, {}));
}

TEST_CASE("opening children keeps every derivation") {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    check(randomWideDocument(seed));
  }
}

TEST_CASE("a flattened lattice transfers as the definition says") {
  int joined = 0;
  for (std::uint32_t seed = 0; seed < 220; ++seed) {
    const std::string text = seed < 200 ? randomLatticeDocument(seed) : randomWideDocument(seed);
    INFO(text);
    const Document document = readDocument(text);
    const auto& source = std::get<Packed>(document.blocks.at(0).body);
    const auto& rules = std::get<TransferRules>(document.blocks.at(1).body);
    const transfer::Bags bags = transfer::bagsOf(source.grammar);
    const std::vector<bool> occurs = transfer::occurringElements(bags);
    transfer::Strain strain(rules, 0);
    transfer::Grounding grounding = transfer::ground(source.elements, rules, strain);
    std::erase_if(grounding.rules, [&](const transfer::GroundRule& rule) {
      return std::any_of(rule.left.begin(), rule.left.end(), [&](WordId element) { return !occurs[element]; });
    });
    const transfer::Flattened flat = transfer::flatten(bags, grounding.rules);
    joined += flat.rules.size() > grounding.rules.size() ? 1 : 0;
    const transfer::Target target = tidy(cover(flat.source, flat.rules, strain), source, rules, grounding);
    checkReadings(target.packed.grammar, naiveTransfer(source, rules, {}, {}).target);
  }
  CHECK(joined > 100);
}

TEST_CASE("the telescope and longer sentences transfer as the definition says") {
  CHECK(countOf(check(galleryDocument("telescope.zw")).target) == 30);
  CHECK(countOf(check(sentenceDocument(3)).source) == 112);
}

}  // namespace zipwood::test

#include "forest/weights.hpp"

#include <doctest/doctest.h>

#include "core/errors.hpp"
#include "forest/log_weight.hpp"
#include "support/checks.hpp"

namespace zipwood::test {
namespace {

double total(const std::string& text) { return std::exp(totalLogWeights(forestOf(readGrammar(text)))[kRoot]); }
double best(const std::string& text) { return std::exp(bestLogWeight(forestOf(readGrammar(text)))); }

Forest doubling(int levels, const std::string& last) { return forestOf(readGrammar(doublingRules(levels, last))); }

}  // namespace

TEST_CASE("totals are summed over cycles") {
  CHECK(total("S -> S [0.5] | a") == doctest::Approx(2));
  CHECK(total("S -> A [0.5] | a\nA -> S [0.5] | b") == doctest::Approx(2));
  CHECK(total("S -> S S [0.75] | a [0.25]") == doctest::Approx(1.0 / 3));
  CHECK(total("S -> S [0.999999] | a") == doctest::Approx(1e6));
  CHECK(total("S -> S S [0.5] | a [0.5]") == doctest::Approx(1).epsilon(1e-6));
  CHECK(total("S -> S S S [0.1] | a [0.9]") == doctest::Approx(1));
}

TEST_CASE("a sum that diverges is infinite, unless a zero weight cuts it off") {
  CHECK(total("S -> S | a") == kInfinity);
  CHECK(total("S -> S S [0.5] | a [0.51]") == kInfinity);
  CHECK(total("S -> a S [0.1] | b S [0.2] | c S [0.7] | d") == kInfinity);
  CHECK(total("S -> A [0] | a [0.5]\nA -> A | a") == doctest::Approx(0.5));
  CHECK(total("S -> S [2] | a [0]") == 0);
}

TEST_CASE("the best weight is infinite only if a cycle gains") {
  CHECK(best("S -> S [0.5] | a [0.25] | b [0.5]") == doctest::Approx(0.5));
  CHECK(best("S -> A [0.1] | a\nA -> S [10]") == doctest::Approx(1));
  CHECK(best("S -> A [0.2] | a\nA -> S [10]") == kInfinity);
  CHECK(best("S -> S S | a [1.5]") == kInfinity);
}

TEST_CASE("weights far below a double's range keep their logarithms") {
  const Forest forest = doubling(20, "a [0.25] | b [0.25]");
  CHECK(totalLogWeights(forest)[kRoot] == doctest::Approx(std::log(0.5) * (1 << 20)));
  CHECK(bestLogWeight(forest) == doctest::Approx(std::log(0.25) * (1 << 20)));
}

TEST_CASE("counts are exact, up to a named limit") {
  CHECK(countDerivations(doubling(10, "a | b").graph) == Count(BigInt(1) << 1024));
  CHECK(countText(countDerivations(doubling(3, "a | N0").graph)) == "infinite");
  CHECK(countText(countDerivations(doubling(3, "N0").graph)) == "0");
  CHECK_THROWS_AS(countDerivations(doubling(40, "a | b").graph), LimitReached);
}

}  // namespace zipwood::test

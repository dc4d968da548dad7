#include "core/budget.hpp"

#include <doctest/doctest.h>

namespace zipwood::test {
namespace {

int spendSingly(int steps) {
  for (int step = 0; step < steps; ++step) spend();
  return steps;
}

}  // namespace

TEST_CASE("work is given up once it has spent its steps, and later work is not") {
  CHECK(withinSteps(100000, [] { return spendSingly(90000); }) == 90000);
  CHECK_FALSE(withinSteps(100000, [] { return spendSingly(110000); }).has_value());
  CHECK_NOTHROW(spendSingly(200000));
}

TEST_CASE("the time limit ends work that has steps left") {
  const auto work = [] { return withinSteps(100000, [] { return spendSingly(90000); }); };
  CHECK_THROWS_AS(withBudget({.seconds = 0}, work), LimitReached);
}

}  // namespace zipwood::test

// Sources with far too many readings to list. Counts come from closed forms, and bounds are on sizes.
#include <doctest/doctest.h>

#include <sstream>

#include "core/budget.hpp"
#include "core/heap.hpp"
#include "transfer/documents.hpp"

namespace zipwood::test {
namespace {

BigInt power(unsigned base, unsigned exponent) { return boost::multiprecision::pow(BigInt(base), exponent); }

BigInt fibonacci(unsigned n) {
  BigInt current = 0;
  BigInt next = 1;
  for (; n > 0; --n) current = std::exchange(next, BigInt(current + next));
  return current;
}

// `line` for i from 0 up to `count`, with % for i and & for i + 1.
std::string repeated(const std::string& line, unsigned count) {
  std::string text;
  for (unsigned i = 0; i < count; ++i) {
    for (const char c : line)
      text += c == '%' ? std::to_string(i) : c == '&' ? std::to_string(i + 1) : std::string(1, c);
  }
  return text;
}

Links grid(std::uint32_t width, std::uint32_t length) {
  Links links;
  for (std::uint32_t vertex = 0; vertex < width * length; ++vertex) {
    if (vertex % width > 0) links.emplace_back(vertex - 1, vertex);
    if (vertex >= width) links.emplace_back(vertex - width, vertex);
  }
  return links;
}

// Vertex by vertex, keeping track of which of the next `width` vertices are already matched.
BigInt gridMatchings(std::uint32_t width, std::uint32_t length) {
  std::vector<BigInt> ways(std::size_t{1} << width);
  ways[0] = 1;
  for (std::uint32_t vertex = 0; vertex < width * length; ++vertex) {
    std::vector<BigInt> next(ways.size());
    for (std::size_t taken = 0; taken < ways.size(); ++taken) {
      next[taken / 2] += ways[taken];
      if (taken % 2 == 1) continue;
      next[(taken + ways.size()) / 2] += ways[taken];
      if ((vertex + 1) % width > 0 && taken % 4 == 0) next[taken / 2 + 1] += ways[taken];
    }
    ways = next;
  }
  return ways[0];
}

void checkTarget(const std::string& document, const BigInt& derivations, std::size_t mostSize) {
  const report::TransferSummary summary = transferOf(document).summary();
  CHECK(summary.target.derivations == derivations.str());
  CHECK(summary.target.size <= mostSize);
}

}  // namespace

TEST_CASE("independent choices in one rule stay independent") {
  checkTarget("packed P\nS ->" + repeated(" w(%)", 500) + "\ntransfer T\nw(X) -> a(X) | b(X)", power(2, 500), 2501);
}

TEST_CASE("overlapping rules stay packed in any written order") {
  SUBCASE("chain") { checkTarget(matchingDocument(500, grid(1, 500)), fibonacci(501), 7500); }
  SUBCASE("ring") {
    Links links = grid(1, 500);
    links.emplace_back(499, 0);
    checkTarget(matchingDocument(500, links), fibonacci(499) + fibonacci(501), 8500);
  }
  SUBCASE("ladder") { checkTarget(matchingDocument(500, grid(2, 250)), gridMatchings(2, 250), 7500); }
  SUBCASE("strip") { checkTarget(matchingDocument(300, grid(6, 50)), gridMatchings(6, 50), 80000); }
  SUBCASE("star") {
    Links links;
    for (std::uint32_t leaf = 1; leaf < 500; ++leaf) links.emplace_back(0, leaf);
    checkTarget(matchingDocument(500, links), 500, 5000);
  }
}

TEST_CASE("rules that pair the elements of two children stay packed") {
  const std::string rules = "\ntransfer T\na(X) b(X) -> both(X)\nkeep a b c d\n";
  SUBCASE("flat children") {
    checkTarget("packed P\nS -> A B\nA ->" + repeated(" a(%)", 200) + "\nB ->" + repeated(" b(%)", 200) + rules,
                power(2, 200), 1201);
  }
  SUBCASE("flat children with an alternative") {
    checkTarget("packed P\nS -> A B\nA -> c |" + repeated(" a(%)", 200) + "\nB -> d |" + repeated(" b(%)", 200) + rules,
                power(2, 200) + 3, 1700);
  }
  SUBCASE("chains of choices") {
    checkTarget("packed P\nS -> A0 B0\nA100 ->\nB100 ->\n" +
                    repeated("A% -> a(%) A& | c(%) A&\nB% -> b(%) B& | d(%) B&\n", 100) + rules,
                power(5, 100), 6000);
  }
  SUBCASE("chains of choices that may stop") {
    checkTarget(
        "packed P\nS -> A0 B0\nA100 ->\nB100 ->\n" + repeated("A% -> a(%) A& | ε\nB% -> b(%) B& | ε\n", 100) + rules,
        6 * power(2, 100) - 205, 2600);
  }
  SUBCASE("far apart in one lattice") {
    checkTarget("packed P\n" + repeated("A% -> a(%) A& | c(%) A&\n", 100) + "A100 -> B0\n" +
                    repeated("B% -> b(%) B& | d(%) B&\n", 100) + "B100 ->" + rules,
                power(5, 100), 1700);
  }
  SUBCASE("nested along one spine") {
    checkTarget("packed P\n" + repeated("A% -> a(%) A&\n", 200) + "A200 -> B0\n" + repeated("B% -> b(%) B&\n", 200) +
                    "B200 ->" + rules,
                power(2, 200), 1201);
  }
}

TEST_CASE("rules between distant arcs of any thin lattice stay packed") {
  const std::string rules = "\ntransfer T\na(X) b(X) -> both(X)\nkeep a b c d e\n";
  const std::string mayStop = repeated("B% -> b(%) B& | ε\n", 60) + "B60 ->";
  SUBCASE("alternatives of different lengths") {
    checkTarget("packed P\n" + repeated("A% -> a(%) A& | c(%) C%\nC% -> e(%) A&\n", 60) + "A60 -> B0\n" +
                    repeated("B% -> b(%) B& | d(%) D%\nD% -> e(%,%) B&\n", 60) + "B60 ->" + rules,
                power(5, 60), 1000);
  }
  SUBCASE("two tracks that share their elements") {
    checkTarget("packed P\n" + repeated("A% -> a(%) A& | c(%) C&\nC% -> a(%) C& | c(%) A&\n", 60) +
                    "A60 -> B0\nC60 -> e B0\n" + repeated("B% -> b(%) B& | d(%) D&\nD% -> b(%) D& | d(%) B&\n", 60) +
                    "B60 ->\nD60 ->" + rules,
                power(5, 60), 4000);
  }
  SUBCASE("paths that may skip to the second half, and stop anywhere in it") {
    checkTarget("packed P\n" + repeated("A% -> a(%) A& | B0\n", 60) + "A60 -> B0\n" + mayStop + rules,
                6 * power(2, 60) - 125, 2000);
  }
  SUBCASE("paths that may start anywhere") {
    // Starting at i and stopping after j leaves j - i pairs, if that is any.
    checkTarget("packed P\nS -> A60" + repeated(" | A%", 60) + "\n" + repeated("A% -> a(%) A&\n", 60) + "A60 -> B0\n" +
                    mayStop + rules,
                power(2, 62) - 124 + 61 * 62 / 2, 2000);
  }
  SUBCASE("two lattices that run opposite ways") {
    checkTarget("packed P\nS -> A60 B0\nA0 ->\n" + repeated("A& -> a(%) A% | ε\n", 60) + mayStop + rules,
                power(2, 62) - 124 + 61 * 62 / 2, 2000);
  }
}

TEST_CASE("neighbours that agree on one of many values stay packed") {
  std::ostringstream text;
  text << "packed P\nS ->" << repeated(" W%", 40) << '\n';
  for (int word = 0; word < 40; ++word) {
    text << repeated(
        "W" + std::to_string(word) + " -> out(" + std::to_string(word + 1) + ",%) in(" + std::to_string(word) + ",%)\n",
        12);
  }
  text << "transfer T\nout(I,V) in(I,V) -> agree(I,V)\nin(0,V) ->\nout(40,V) ->\n";
  checkTarget(text.str(), 12, 500);
}

TEST_CASE("a sentence with sixty phrases has a target at most 2.5 times its source") {
  const report::TransferSummary summary = transferOf(sentenceDocument(60)).summary();
  CHECK(summary.source.derivations == "25929724025204294394260565145802866950144");
  CHECK(summary.target.derivations == "364911794728675959369921043380013955692023955704");
  CHECK(2 * summary.target.size <= 5 * summary.source.size);
}

TEST_CASE("a very deep source needs no stack") {
  checkTarget("packed P\nS -> first N0\n" + repeated("N% -> w(%) N&\n", 30000) +
                  "N30000 -> last\ntransfer T\nfirst last -> ends\nkeep w first last",
              2, 200000);
}

TEST_CASE("a limit that a large source reaches by itself names no rule") {
  const report::OpenDocument document(sentenceDocument(30));
  const double megabytes = static_cast<double>(heap::bytesInUse()) / (1024 * 1024) + 4;
  CHECK_THROWS_WITH_AS(withBudget({.megabytes = megabytes}, [&] { return runTransfer(document, {}); }),
                       doctest::Contains("Try a shorter input"), LimitReached);
}

TEST_CASE("a limit names the rules whose interaction is exponential") {
  const std::string document =
      "packed P\nS -> v" + repeated(" w(%)", 60) + "\ntransfer T\nkeep w\nw(X) w(Y) -> pair(X,Y)\nv w(0) -> u\n";
  CHECK_THROWS_WITH_AS(withBudget({.megabytes = 48}, [&] { return transferOf(document); }),
                       doctest::Contains("The transfer rule on line 5 links"), LimitReached);
}

}  // namespace zipwood::test

// What the files look like, and what is said when a block does not fit.
#include <doctest/doctest.h>

#include <cmath>
#include <cstdlib>
#include <random>

#include "core/errors.hpp"
#include "core/text.hpp"
#include "export/decimal.hpp"
#include "export/export.hpp"
#include "notation/read.hpp"

namespace zipwood::test {
namespace {

exporting::Exported exported(const std::string& text, std::string_view format) {
  return exporting::exportBlock(readDocument(text).blocks.at(0), exporting::targetNamed(format));
}

void checkRefusal(const std::string& text, std::string_view format, std::uint32_t line, std::string_view cause) {
  INFO(text);
  try {
    exported(text, format);
    FAIL("It was exported.");
  } catch (const InputError& refusal) {
    const std::string message = refusal.what();
    CHECK_MESSAGE(message.find(cause) != std::string::npos, message);
    CHECK(refusal.span().line == line);
  }
}

TEST_CASE("a block that fits is written as it is, useless rules and all") {
  const auto [text, notes] = exported("start S\nA -> \"it's\"\nS -> a S | ε", "nltk");
  CHECK(text == "# NLTK grammar\nS -> 'a' S\nS ->\nA -> \"it's\"\n");
  CHECK(notes.empty());
}

TEST_CASE("a useless rule is left out if it does not fit") {
  const auto [text, notes] = exported("S -> a\nA(a, b)", "nltk");
  CHECK(text == "# NLTK grammar\nS -> 'a'\n");
  CHECK(joined(notes, " ") == "A rule that no derivation uses is left out.");
}

TEST_CASE("NLTK gets probabilities that sum to 1, or none") {
  CHECK(exported("S -> a [0.75] | b [1e-5]", "nltk").text ==
        "# NLTK grammar\nS -> 'a' [0.75]\nS -> 'b' [0.00001]\nS -> Nothing [0.24999]\nNothing -> Nothing [1.0]\n");
  const auto [text, notes] = exported("S -> a [0.75] | b [0.5]", "nltk");
  CHECK(text == "# NLTK grammar\nS -> 'a'\nS -> 'b'\n");
  CHECK(notes.size() == 1);
}

TEST_CASE("the start gets the name that readers start from") {
  CHECK(exported("Top -> S\nS -> a", "albro").text.ends_with("S --> S_2 [0,0]\nS_2 --> \"a\"\n"));
  CHECK(exported("transduction T\nX -> a/b", "hiero").text == "[S] ||| a ||| b ||| 0\n");
  CHECK(exported("transduction T\nTop -> <S S>\nS -> a/b", "hiero")
            .text.starts_with("[GOAL] ||| [S,1] [S,2] ||| [S,2] [S,1] ||| 0\n"));
  CHECK(exported("Expr -> Term S\nTerm -> t\nS -> s", "jflap").notes.at(0) ==
        "Renamed Expr to S, Term to T and S to A.");
}

TEST_CASE("a transducer with one register that only grows is finite-state") {
  CHECK(exported("sst T\nregisters r\nfinal q\nq -> q : a { r := r b c }", "att").text ==
        "0\t1\t@0@\t@0@\n1\t2\ta\tb\n2\t1\t@0@\tc\n1\t3\t@0@\t@0@\n3\n");
}

TEST_CASE("an analysis is written as its syntax") {
  const std::string analysis = "analysis A\nS(E) -> saw@E { see(E) } [0.25] | saw@E { saw(E) } [0.75]";
  CHECK(exported(analysis, "nltk").text == "# NLTK grammar\nS -> 'saw'\n");
}

TEST_CASE("a refusal names the line and the cause") {
  checkRefusal("S(x y) -> A(x, y)\nA(a, b)", "nltk", 2, "line 2 builds 2 strings");
  checkRefusal("S -> a\nS -> \"'\\\"\"", "nltk", 2, "both kinds of quotation mark");
  checkRefusal("transduction T\nS -> a/b", "nltk", 1, "two tapes");
  checkRefusal("S -> a\nS -> cat", "jflap", 2, "\"cat\"");
  checkRefusal("S -> a\nS -> \"B\"", "jflap", 2, "capital");
  checkRefusal("S -> a\nS -> \"\\\"\"", "albro", 2, "quotation mark");
  checkRefusal("grammar G\nS -> a", "hiero", 1, "one tape");
  checkRefusal("transduction T\nS -> a/b\nS -> a/\"[X]\"", "hiero", 3, "for a nonterminal");
  checkRefusal("S -> ε\nS -> a S b", "att", 2, "both ends");
  checkRefusal("S -> ε\nS -> S S", "att", 2, "more than one nonterminal");
  checkRefusal("S -> ε\nS -> a S\nS -> S b", "att", 3, "the rule on line 2 has them at the other");
  checkRefusal("packed P\nS -> a(1)", "nltk", 1, "graphs");

  std::string chain;
  for (int level = 0; level < 26; ++level)
    chain += "N" + std::to_string(level) + " -> N" + std::to_string(level + 1) + '\n';
  checkRefusal(chain + "N26 -> a", "jflap", 27, "26 capitals");
}

TEST_CASE("weights are written without exponents, and exactly") {
  CHECK(exporting::fractionText(1.0 / 3) == "1 / 3");
  CHECK(exporting::fractionText(0) == "0 / 1");
  CHECK(exporting::fractionText(2e10) == "20000000000 / 1");
  CHECK(exporting::decimalText(1e-5) == "0.00001");
  std::mt19937 dice(1);
  for (int i = 0; i < 2000; ++i) {
    const double weight = std::ldexp(static_cast<double>(dice()) / 977, static_cast<int>(dice() % 200) - 120);
    const std::string decimal = exporting::decimalText(weight);
    CHECK(decimal.find_first_not_of("0123456789.") == std::string::npos);
    CHECK(std::strtod(decimal.c_str(), nullptr) == weight);
    const std::string fraction = exporting::fractionText(weight);
    const double quotient = std::stod(fraction) / std::stod(fraction.substr(fraction.find('/') + 1));
    CHECK(quotient == doctest::Approx(weight).epsilon(1e-15).scale(0));
  }
}

}  // namespace
}  // namespace zipwood::test

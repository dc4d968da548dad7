#include <doctest/doctest.h>

#include "classify/classify.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"
#include "report/exercise.hpp"

namespace zipwood::test {
namespace {

const std::string kCounting = R"(exercise Counting
  answer Mine
  reference Solution
  accept "ab" "aaabbb"
  reject "" "aab"
  require linear, unambiguous
  max-length 12
grammar Mine
  S -> a
grammar Solution
  S -> a S b | a b
)";

report::Judgement judged(const std::string& exercise, const std::string& submission) {
  return report::judge(report::OpenDocument(exercise), {.submission = submission});
}

std::string verdictOn(const std::string& submission, const std::string& exercise = kCounting) {
  const report::Judgement judgement = judged(exercise, submission);
  CHECK(judgement.passed == (judgement.state == "passed"));
  return std::string(judgement.state) + ": " + judgement.message;
}

bool meets(const std::string& block, const std::string& requirement) {
  const report::Judgement judgement =
      judged("exercise E\nanswer M\nrequire " + requirement + "\npacked P\nS -> a", block);
  INFO(judgement.message);
  CHECK(judgement.state != "invalid");
  return judgement.passed;
}

}  // namespace

TEST_CASE("the verdict names the first thing that is wrong, or says how far it checked") {
  CHECK(verdictOn("S -> a B\nB -> b | S b") ==
        "passed: The answer passes 4 tests, meets 2 requirements and agrees with the reference on all strings of up to "
        "12 words.");
  CHECK(verdictOn("S -> a S b | ε") == "failed: The answer accepts the empty string, but it should reject it.");
  CHECK(verdictOn("S -> a b | a a a b b b") == "failed: The answer rejects “a a b b”, but it should accept it.");
  CHECK(verdictOn("S -> A S b | a b\nA -> a") == "failed: The answer is not linear, because of the rule “S -> A S b”.");
  CHECK(verdictOn("S -> a S b | a b | a a b b") == "failed: The answer accepts “a a b b” in more than one way.");
  CHECK(verdictOn("S -> a S b | a b | ab").ends_with("Here “ab” is one word: spaces part the symbols of a rule."));
  CHECK(verdictOn("S -> a b\nS -> aSb").find("but it should accept it. See line 2: ") != std::string::npos);
  CHECK(verdictOn("zipper Z\nfinal r\nq -> q : a .. b\nq -> r : a .. b").starts_with("passed"));
  CHECK(verdictOn("fst F\nfinal q\nq -> q : a/b") ==
        "invalid: The answer has an input and an output, but the exercise asks for a block that reads one tape.");
}

TEST_CASE("every check has its own state") {
  const report::Judgement judgement = judged(kCounting, "S -> a S | S b | a b");
  std::vector<std::string> states;
  for (const auto& test : judgement.tests) states.emplace_back(test.state);
  for (const auto& requirement : judgement.requirements) states.emplace_back(requirement.state);
  CHECK(joined(states, " ") == "passed passed passed failed passed failed");
  CHECK(judgement.counterexample.value_or(exercise::Mistake()).input == "a a b");
  CHECK(judgement.counterexample.value_or(exercise::Mistake()).expect == "reject");
  CHECK(judgement.requirements[1].witness.value_or(exercise::AmbiguityWitness()).input == "a a b b");

  const auto quick =
      report::judge(report::OpenDocument(kCounting), {.submission = "S -> a S b | a b", .testsOnly = true});
  CHECK(quick.state == "undecided");
  CHECK(quick.tests[0].state == "passed");
  CHECK_FALSE(quick.comparison.has_value());
}

TEST_CASE("only the answer of a submission counts") {
  const std::string right = "grammar Mine\nS -> a S b | a b\n";
  const std::string ownExercise = "exercise Counting\nanswer Mine\nreference Solution\ngrammar Solution\n";
  CHECK(verdictOn(ownExercise + "S -> a\ngrammar Mine\nS -> a").starts_with("failed"));
  CHECK(verdictOn(ownExercise + "S -> a S b | a b") == "invalid: There is no block named Mine.");
  CHECK(verdictOn(ownExercise + "S -> a\ngrammar Renamed\nS -> a S b | a b").starts_with("passed"));
  CHECK(verdictOn("grammar Solution\nS -> a S b | a b").starts_with("passed"));
  CHECK(verdictOn("my homework\n" + right + "try Gone \"ab\"\nsst Scratch\nq -> {").starts_with("passed"));
  CHECK(verdictOn(right + "S -> \"a").starts_with("invalid: Line 3: "));
  CHECK(verdictOn("grammar A\nS -> a\ngrammar B\nS -> b") == "invalid: There is no block named Mine.");
  CHECK(verdictOn("").starts_with("invalid: There is no answer"));
}

TEST_CASE("a fault of the exercise is thrown, and one of its starter is not") {
  CHECK_THROWS_AS(judged(kCounting + "S -> \"a", "S -> a"), InputError);
  CHECK_THROWS_WITH_AS(judged("exercise E\nanswer M\naccept \"a\" / \"b\"\ngrammar M", "S -> a"),
                       "This test is a pair, but M reads one tape.", InputError);
  CHECK(verdictOn("S -> a", "exercise E\nanswer M\naccept \"a\"\ngrammar M\nS -> \"") ==
        "passed: The answer passes 1 test. There is no reference to compare it with.");
  CHECK(report::judge(report::OpenDocument(kCounting), {.reference = true}).passed);
  const std::string longReadings = "exercise E\nreference R\nmax-length 1\npacked P\nS -> a b\ntransfer R\nkeep a b";
  CHECK(!judged(longReadings, "transfer M\nkeep a").passed);
  CHECK(judged("exercise E\nreference R\naccept \"n-n\"\ngrammar R\nS -> S - n | n", "S → S – n | n").passed);
  const report::OpenDocument tooLong("exercise E\nreference R\nmax-length 2\ngrammar R\nS -> a b c");
  CHECK(report::judge(tooLong, {.reference = true}).message ==
        "The reference has no strings of up to 2 words, so raise max-length.");
  CHECK(report::judge(report::OpenDocument(kCounting + "S -> ε"), {.reference = true}).message ==
        "The reference accepts the empty string, but it should reject it.");
}

TEST_CASE("an answer that cannot be checked to the end does not pass") {
  const std::string rules = "S -> a S a | b S b | c S c | ε";
  const std::string exercise = "exercise E\nanswer M\nreference R\naccept \"aa\"\nmax-length 60\ngrammar R\n" + rules;
  const report::Judgement judgement = withBudget({.megabytes = 8}, [&] { return judged(exercise, rules); });
  CHECK(judgement.state == "undecided");
  CHECK(judgement.tests[0].state == "passed");
  CHECK(judgement.message.starts_with("Stopped at the memory limit. The answer and the reference have the same"));
}

TEST_CASE("tests on pairs, readings and sentences") {
  const std::string pairs = "exercise E\nanswer M\naccept \"ab\" / \"ba\" \"b\"\nreject \"a\"/\"a\", \"c\"";
  CHECK(verdictOn("fst M\nfinal q\nq -> q : a/b | b/a", pairs).starts_with("passed"));
  CHECK(verdictOn("fst M\nfinal q\nq -> q : a/b | b/a | a/a", pairs) ==
        "failed: The answer translates “a” to “a”, but it should not.");

  const std::string packed = "exercise E\nanswer M\naccept \"mod(2, 7), a\"\nreject \"a\" \"a a mod(2,7)\"\npacked M";
  CHECK(verdictOn("packed M\nS -> a mod(2,7) | b", packed).starts_with("passed"));
  CHECK(verdictOn("packed M\nS -> a", packed) ==
        "failed: The answer does not have the reading “a mod(2,7)”, but it should.");

  const std::string transfer =
      "exercise E\nanswer M\naccept \"chat(1) de(1,n9)\" \"dog(5)\" / \"chien(5)\"\npacked P\nS -> cat(1)\ntransfer M";
  const std::string rules = "transfer M\ncat(X) -> chat(X) de(X,N)\n";
  CHECK(verdictOn(rules + "dog(X) -> chien(X)\npacked P\nS -> mine(1)", transfer).starts_with("passed"));
  CHECK(verdictOn(rules, transfer) == "failed: The answer does not translate “dog(5)” to “chien(5)”, but it should.");
  CHECK(verdictOn("packed M\nS -> chat(1)", transfer).starts_with("invalid"));

  const std::string analysis =
      "exercise E\nanswer M\naccept \"it rains\" / \"rain(2)\"\nreject \"it snows\"\nanalysis M";
  CHECK(verdictOn("analysis M\nS -> it rains@X { rain(X) }", analysis).starts_with("passed"));
  CHECK(verdictOn("analysis M\nS -> it@X rains { rain(X) }", analysis).starts_with("failed"));
  CHECK(verdictOn("analysis M\nS -> S | it rains", analysis).starts_with("invalid"));
}

TEST_CASE("each requirement parts the blocks that meet it from those that do not") {
  const std::string sst = "sst M\nregisters r s\nfinal q\nq -> q : a { r := r a s, s := b }";
  const std::string tuples = "S(x y) -> A(x, y)\nA(a, b)";
  const std::string fst = "fst M\nfinal r\nq -> r : a/x";
  const std::vector<std::array<std::string, 3>> cases{
      {"regular", "S -> S a | b", "S -> S a | b S | c"},
      {"right-linear", "S -> a b", "S -> S a | b"},
      {"left-linear", "S -> A\nA -> a", "S -> a S | b"},
      {"linear", fst, tuples},
      {"context-free", "S -> a", tuples},
      {"mcfg", "S -> a", sst},
      {"inversion", fst, "transduction M\nS(p q r s; q1 s1 p1 r1) -> S(p; p1) S(q; q1) S(r; r1) S(s; s1)"},
      {"normal form", "S -> a S b | ε", "S -> a a S | ε"},
      {"Chomsky normal form", "S -> A A | ε\nA -> a", "S -> S S | a | ε"},
      {"nondeleting", sst, "S(x) -> A(x, y)\nA(a, b)"},
      {"uni-lexicalized", "S -> a S | b", "S -> a b"},
      {"deterministic", fst, fst + " | a/y"},
      {"weighted", "S -> a [2]", "S -> a"},
      {"zipper", "zipper M\nfinal q", "S -> a"},
      {"fanout<=1", "S -> a", tuples},
      {"rank ≤ 1", tuples, "S -> S S | a"},
      {"registers <= 2", sst, fst},
      {"states <= 1", sst, fst},
      {"nonterminals <= 1", "S -> a", tuples},
      {"rules <= 1", fst, tuples},
      {"size <= 6", "S -> a S b | a", "S -> a S b | a b"},
      {"size <= 6", sst, sst + " | b"},
      {"size <= 5", "transfer M\na b -> c\nkeep d", "transfer M\na b -> c c\nkeep d"},
  };
  for (const auto& [requirement, good, bad] : cases) {
    const std::string context = requirement;
    INFO(context);
    CHECK(meets(good, requirement));
    CHECK_FALSE(meets(bad, requirement));
    for (const std::string& block : {good, bad}) {
      // Whatever `check` says of a block can be required of it.
      const Classification found = classify(report::OpenDocument(block).document().blocks[0]);
      CHECK(meets(block, found.className + ", " + joined(found.properties, ", ")));
    }
  }
}

}  // namespace zipwood::test

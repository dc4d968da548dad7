#include <doctest/doctest.h>

#include <random>

#include "notation/print.hpp"
#include "report/derivation.hpp"
#include "report/diagram.hpp"
#include "report/json.hpp"
#include "report/register_run.hpp"
#include "report/zipper_run.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

using namespace report;

// The output register against the output that the same derivation spells.
void checkOutputRegister(const RegisterRun& registers, const std::vector<DerivationWord>& output) {
  const RegisterContents& contents = registers.steps.back().contents[registers.outputRegister];
  REQUIRE(contents.head.size() + contents.omitted + contents.tail.size() == output.size());
  const auto checkFrom = [&](std::size_t at, const std::vector<std::uint32_t>& words) {
    for (const std::uint32_t word : words) {
      CHECK(registers.written[word].text == output[at].text);
      CHECK(registers.written[word].origin == output[at++].origin);
    }
  };
  checkFrom(0, contents.head);
  checkFrom(output.size() - contents.tail.size(), contents.tail);
}

}  // namespace

TEST_CASE("a linear grammar's run ends in a state of its own") {
  const OpenDocument open("S -> a S b | c");
  CHECK(toJson(zipperRun(parse(open, {.input = "acb"}), {}, {}).configurations) ==
        R"([{"state":0,"unread":[{"from":0,"to":3}]},{"state":0,"rule":0,"unread":[{"from":1,"to":2}]},)"
        R"({"state":1,"rule":1,"unread":[{"from":2,"to":2}]}])");
  CHECK(toJson(diagram(open, "G").states) ==
        R"([{"name":"S","start":true,"final":false},{"name":"S'","start":false,"final":true}])");
}

TEST_CASE("a machine takes no step to accept, and a rejected run says what it needed") {
  const OpenDocument open("zipper Z\nfinal r\nq -> q : a/x .. b/y\nq -> r : c/z ..");
  const ZipperRun accepted = zipperRun(parse(open, {.input = "acb"}), {}, {});
  CHECK(accepted.configurations.size() == 3);
  CHECK(toJson(accepted.tapes) == R"([["a","c","b"],["x","z","y"]])");
  const ZipperRun rejected = zipperRun(parse(open, {.input = "aacb"}), {}, {});
  CHECK(rejected.configurations.size() == 2);
  CHECK(toJson(rejected.tapes[kOutputTape]) == R"(["x","y"])");
  CHECK(toJson(rejected.needed.at(0)) == R"({"rule":0,"left":[["a"],["x"]],"right":[["b"],["y"]]})");
  CHECK(rejected.reason == R"(The furthest run stops in q, where no move reads more of "a c".)");
}

TEST_CASE("registers hold the two ends of what the run writes") {
  std::size_t windowed = 0;
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const OpenDocument open(printBlock({BlockKind::Sst, "T", randomSst(seed, 1 + seed % 3)}).text);
    std::mt19937 dice(seed);
    std::string input;
    while (input.size() < 150) input += seed % 2 == 0 || dice() % 2 == 0 ? 'a' : 'b';
    const Run run = parse(open, {.input = input});
    if (!run.accepted()) continue;
    const RegisterRun registers = registerRun(run, {.seed = seed}, {});
    CHECK(registers.steps.size() == input.size() + 1);
    checkOutputRegister(registers, derivation(run, {.seed = seed}, {}).tapes[kOutputTape]);
    windowed += registers.steps.back().contents[registers.outputRegister].omitted > 0 ? 1 : 0;
  }
  CHECK(windowed > 10);
}

TEST_CASE("an sst says why it rejects") {
  const OpenDocument open("sst T\nregisters r\nfinal f\nq -> p : a\np -> f : b { r := r x }");
  const auto reason = [&](const Query& query) { return registerRun(parse(open, query), {}, {}).reason.value(); };
  CHECK(reason({.input = "aa"}) ==
        R"(The furthest run stops in p, where no transition reads "a", word 2 of the input.)");
  CHECK(reason({.input = "a"}) == "The input ends in p, and no run ends in a final state.");
  CHECK(reason({.input = "ab", .output = "xx"}) == "The input is accepted, but no run writes this output.");
}

}  // namespace zipwood::test

#include <doctest/doctest.h>

#include "core/text.hpp"
#include "notation/inspect.hpp"
#include "notation/read.hpp"
#include "support/invariants.hpp"

namespace zipwood::test {
namespace {

Exercise exerciseIn(const std::string& text) {
  const Document document = readDocument(text);
  INFO(messagesOf(document));
  CHECK(document.diagnostics.empty());
  CHECK(brokenInvariant(document, text).empty());
  REQUIRE(document.exercises.size() == 1);
  return document.exercises[0];
}

}  // namespace

TEST_CASE("an exercise keeps its lines") {
  const Exercise exercise = exerciseIn(R"(exercise Copy
  prompt "Write S -> a # b,"   # the comment
         “and more.”
  prompt: "Then stop."
  answer Copy
  accept "ab" / "ab#ab" ε, "a"/""
  reject "b"
         "c"
  require linear grammar, fanout<=2 size ≤ 30
  max-length 12
  hint "One" "Two"
       "and a half"
grammar Copy
  hint -> accept
)");
  CHECK(exercise.prompt == "Write S -> a # b, and more.\n\nThen stop.");
  CHECK(exercise.hints == std::vector<std::string>{"One", "Two and a half"});
  CHECK(exercise.maxLength == 12);
  std::string lines;
  for (const auto& [accept, input, output, span] : exercise.tests) {
    lines += (accept ? '+' : '-') + input + (output ? '/' + *output : "") + ' ';
  }
  for (const auto& [name, most, span] : exercise.requirements)
    lines += name + (most ? std::to_string(*most) : "") + ' ';
  CHECK(lines == "+ab/ab#ab + +a/ -b -c linear grammar fanout2 size30 ");
}

TEST_CASE("the starter and the reference take their comments along") {
  const std::string reference = "# 𝒮 is the trick\r\ngrammar R\r\n  S -> a\r\n\r\n  # and so is this";
  const std::string starter = "grammar M\r\n  S -> a\r\n  # Your rules go here.";
  const std::string text = "\xEF\xBB\xBF" + reference + "\r\n# Yours\r\n" + starter +
                           "\r\n\r\n# Not yours\r\nexercise E\r\nanswer M\r\nreference R";
  const Exercise exercise = exerciseIn(text);
  CHECK(exercise.starter == "grammar M\n  S -> a\n  # Your rules go here.\n");
  CHECK(slice(text, exercise.starterSpan.from, exercise.starterSpan.to) == starter);
  CHECK(slice(text, exercise.referenceSpan.from, exercise.referenceSpan.to) == reference);
}

TEST_CASE("the starter and the reference are found whatever ends the lines") {
  for (const std::string end : {"\n", "\r", "\v", "\u2028", "\u2029"}) {
    const std::string reference = joined({"# The trick", "grammar R", "S -> a"}, end);
    const std::string text = joined({"exercise E", "answer M", "reference R", reference, "grammar M", "S -> b"}, end);
    const Exercise exercise = exerciseIn(text);
    CHECK(exercise.starter == "grammar M\nS -> b\n");
    CHECK(slice(text, exercise.referenceSpan.from, exercise.referenceSpan.to) == reference);
  }
}

}  // namespace zipwood::test

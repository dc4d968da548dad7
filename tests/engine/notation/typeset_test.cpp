#include <doctest/doctest.h>

#include "notation/inspect.hpp"
#include "notation/read.hpp"
#include "support/invariants.hpp"

namespace zipwood::test {
namespace {

// The text has one diagnostic, whose first fix gives `mended`, which has none.
void mends(const std::string& text, const std::string& cause, const std::string& mended) {
  const Document document = readDocument(text);
  INFO(text, "\n", messagesOf(document));
  CHECK(brokenInvariant(document, text).empty());
  REQUIRE(document.diagnostics.size() == 1);
  CHECK(document.diagnostics[0].message.find(cause) != std::string::npos);
  CHECK(applied(text, document.diagnostics[0].fixes.at(0)) == mended);
  CHECK(messagesOf(readDocument(mended)).empty());
}

void respaces(const std::string& text, const std::string& mended) { mends(text, "need spaces", mended); }

}  // namespace

TEST_CASE("one fix spaces out a whole textbook grammar") {
  respaces("S -> aSb | ε", "S -> a S b | ε");
  respaces("S → AB|BA|ab\nA → aAbb | cc\nB → pBq | qp | 01",
           "S → A B|B A|a b\nA → a A b b | c c\nB → p B q | q p | 0 1");
  respaces("E -> TE'\nE' -> +TE' | ε\nT -> (E) | id | -id", "E -> T E'\nE' -> + T E' | ε\nT -> (E) | id | - id");
  respaces("S -> ifSthenS | S1x\nS1 -> \"ab\" [0.5]", "S -> if S then S | S1 x\nS1 -> \"ab\" [0.5]");
  respaces("S -> Sab | a'S | αβ", "S -> S a b | a \"'\" S | α β");
}

TEST_CASE("respacing leaves real words, and other blocks, alone") {
  respaces("S -> theN | N runs\nN -> cab | bad | 猫猫", "S -> the N | N runs\nN -> cab | bad | 猫猫");
  respaces("S -> aS | ab\ngrammar H\nS -> ab", "S -> a S | a b\ngrammar H\nS -> ab");
  mends("S -> Np runs\nNP -> N\nN -> dog", "looks like a nonterminal", "S -> NP runs\nNP -> N\nN -> dog");
}

TEST_CASE("what a word processor may have changed is named") {
  mends("E -> E – E | n–1", "dash", "E -> E - E | n-1");
  mends("S’ -> ‘–s’ S’ | o’clock | \"—\"", "dash", "S' -> \"-s\" S' | o'clock | \"—\"");
  mends("𝑆 → 𝑎 𝑆 | 𝜀", "equation", "S → a S | 𝜀");
  mends("S -> a\u200Bb \u200Bc", "zero-width space", "S -> ab \u200Bc");
  mends("S -> a S | ∈", "not the Greek ε", "S -> a S | ε");
  mends("S -> a S | Λ", "not the Greek ε", "S -> a S | ε");
  mends("S -> a \\\n | b", "backslash is a word", "S -> a\n | b");
  mends("S à a", "symbol font", "S -> a");
  mends("S ? a", "encoding", "S -> a");
  mends("S – > a", "not an arrow", "S -> a");
}

TEST_CASE("typeset marks read as plain ones") {
  const auto rules = [](const std::string& text) { return rulesOf(std::get<Grammar>(readBlock(text).body)); };
  CHECK(rules("S–>‘a’|’b’∣\"’s\"\nS −→ 𝜖") == rules("S->'a'|'b'|\"’s\"\nS -> ε"));
  CHECK(rules("gram\u00ADmar G\nS -\u200B> a [0.\u20605]\u200B # b") == "S(a) *0.5");
}

}  // namespace zipwood::test

// In each text, § marks where the diagnostic must start.
#include <doctest/doctest.h>

#include <algorithm>

#include "core/text.hpp"
#include "notation/inspect.hpp"
#include "notation/read.hpp"
#include "support/invariants.hpp"

namespace zipwood::test {
namespace {

constexpr std::string_view kMark = "§";

// The text has one diagnostic of this severity, and no error besides. Every fix makes it go away. The first leaves no
// error, and a text that holds `mended`; an empty `mended` means that there is no fix.
void expect(Severity severity, std::string text, const std::string& cause, const std::string& mended) {
  const std::string before = text.substr(0, text.find(kMark));
  text.erase(before.size(), kMark.size());
  const Document document = readDocument(text);
  INFO(text, "\n", messagesOf(document));
  CHECK(brokenInvariant(document, text).empty());
  CHECK(document.diagnostics.size() == 1);
  if (document.diagnostics.empty()) return;
  const Diagnostic& diagnostic = document.diagnostics[0];
  CHECK(diagnostic.severity == severity);
  CHECK(diagnostic.message.find(cause) != std::string::npos);
  CHECK(slice(text, 0, diagnostic.span.from) == before);
  CHECK(diagnostic.span.line == 1 + std::count(before.begin(), before.end(), '\n'));
  CHECK(diagnostic.span.column == 1 + splitIntoCharacters(before.substr(before.rfind('\n') + 1)).size());
  CHECK(diagnostic.fixes.empty() == mended.empty());
  for (const QuickFix& fix : diagnostic.fixes) {
    const std::string fixed = applied(text, fix);
    const std::string after = messagesOf(readDocument(fixed));
    INFO(fixed, "\n", after);
    CHECK(after.find(diagnostic.message) == std::string::npos);
    if (&fix != diagnostic.fixes.data()) continue;
    CHECK(fixed.find(mended) != std::string::npos);
    CHECK(after.find("error: ") == std::string::npos);
  }
}

void error(const std::string& text, const std::string& cause, const std::string& mended = "") {
  expect(Severity::Error, text, cause, mended);
}

void warning(const std::string& text, const std::string& cause, const std::string& mended = "") {
  expect(Severity::Warning, text, cause, mended);
}

void quiet(const std::string& text) { CHECK_MESSAGE(readDocument(text).diagnostics.empty(), text); }

TEST_CASE("errors in headers and settings") {
  error("§grammer English\nS -> a", "Did you mean “grammar”", "grammar English");
  error("S -> a\n§Transduction T\nS -> <a/x S> | ε", "“transduction”", "transduction T");
  error("§zfst Z\nfinal q\nq -> q : a/b ..", "“zipper”", "zipper Z");
  error("§grammar\nS -> a", "needs a name", "grammar Untitled");
  error("grammar §My Grammar\nS -> a", "one-word name", "grammar My_Grammar");
  error("S -> a\ngrammar §G\nS -> b", "already a block named “G”, on line 1", "grammar G2");
  error("§strat B\nA -> a\nB -> A", "“start”", "start B");
  error("start A §B\nA -> a", "only one name", "start A\n");
  error("start A\nstart §B\nA -> B\nB -> b", "already has “start A”", "start A\nA");
  error("start §\"A\"\nA -> a", "bare names", "start A");
  error("§start\nA -> a", "needs a name");
  error("S -> a\n§final S\n", "belongs in a zipper", "S -> a");
  error("fst F\n§finals q\nq -> q : a/b", "“final”", "final q");
  error("zipper Z\ntapes §3\nfinal q", "1 or 2 tapes", "tapes 2");
  error("packed P\nrepeats §x\nS -> a", "stands alone", "repeats\n");
}

TEST_CASE("errors in saved inputs") {
  error("grammar English\nS -> a\ntry §Englsh \"a\"", "no block named “Englsh”", "try English");
  error("S -> a\n§try G a a", "try NAME", "try G \"a a\"");
  error("S -> a\n§try \"a\"", "try NAME");
  error("S -> a\ntry G §\"a a", "never closed", "\"a a\"");
}

TEST_CASE("errors in plain rules") {
  error("S -> a A\n§A b", "no arrow after “A”", "A -> b");
  error("S §=> a\n | b", "not an arrow", "S -> a");
  error("S §- > a", "not an arrow", "S -> a");
  error("§S: a", "not an arrow", "S -> a");
  error("S -> é §\"b c", "never closed", "é \"b\" c");
  error("S -> §\"b' c", "never closed", "\"b\" c");
  error("S -> §'s", "never closed", "\"s\"");
  error("§-> a", "is missing");
  error("§\"S\" -> a", "always a word", "S -> a");
  error("§a S -> b", "Only one symbol");
  error("§| a\n| b", "there is none");
  error("§// note\nS -> a", "comment starts with", "# // note");
  error("§NP[NUM=sg] -> a", "Feature grammars");
  error("S -> a §[-0.5]", "negative", "[0.5]");
  error("S -> a §[1e999]", "too large");
  error("S -> a §[1e-999]", "too small");
}

TEST_CASE("errors in tuple rules") {
  error("S(twice §twice) -> S(twice)", "“twice” is used twice", "S(twice) ->");
  error("S(x §x) -> S(x) | A(x)\nA(a)", "“x” is used twice", "S(x) ->");
  error("S(x) -> S(x) S(§x)", "“x” is bound twice");
  error("S(x y) -> §Pair(x, y)\nPair(a, b, c)", "“Pair” has 2 arguments here, but 3 arguments on line 2");
  error("S(x y) -> A(x, y)\n§A(a x y) -> A(x, y)\nA(a, b)", "“A” has 1 argument here");
  error("S -> §A(x, y)\nA(a, b)", "“A” has 1 argument here, as in any plain rule");
  error("§A(a, b)", "needs fanout 1", "S(x1 x2) -> A(x1, x2)");
  error("start §S\nS(a, b)", "needs fanout 1", "S'(x1 x2) -> S(x1, x2)");
  error("S§(a x -> S(x)", "never closed", "S(a x) ->");
  error("S(x y) -> S§(x S(y)", "never closed", "S(x) S(y)");
  error("S(x y) -> A(x §y)\nA(a, b)", "comma", "A(x, y)");
  error("S(x) -> §a S(x)", "words go on the left");
  error("S(x) -> S(§\"x\")", "A variable belongs here");
  error("S(x) -> S(x) §\"a\"", "words go in the arguments");
  error("S(x) -> S(x)§)", "closes nothing", "S(x) -> S(x)");
  error("§S (x) -> S(x)", "attached", "S(x) ->");
  error("§S(a x) S(x)", "no arrow", "S(a x) -> S(x)");
  error("S(x §# x2) -> S(x)", "cuts this rule short", "x \"#\" x2");
  error("S(x y) -> A(x, y)\nA(a§; b)", "one tape", "A(a, b)");
  error("S(a) -> ε §[0,5]", "A weight is", "[0.5]");
  error("S(a) -> ε §[1/4]", "A weight is", "[0.25]");
  error("S(a) -> ε §[heavy]", "hold a weight");
}

TEST_CASE("errors in transductions") {
  const std::string t = "transduction T\n";
  error(t + "S -> a§/", "a/ε, never a/", "a/ε");
  error(t + "S -> a§/ S | ε", "a/ε, never a/", "a/ε S");
  error(t + "S -> a§/ b/c", "a/ε, never a/", "a/ε b/c");
  error(t + "S -> §/x", "ε/x", "ε/x");
  error(t + "S -> S §/x | ε", "ε/x", "S ε/x");
  error(t + "S -> a/b§/c", "one slash");
  error(t + "S -> §and S", "“and” is not a nonterminal", "and/and S");
  error(t + "S -> §Nuon | a/x Nuon\nNoun -> a/x", "“Nuon” has no rule", "S -> Noun | a/x Noun");
  error(t + "S -> §a:x", "needs a slash", "S -> a/x");
  error(t + "S -> §(a b)", "group the words", "(a b)/ε");
  error(t + "S -> a/§(x y", "never closed", "(x y)");
  error(t + "S -> §<a/x S [0.5]", "never closed", "<a/x S> [0.5]");
  error(t + "S -> [a/x S§>", "does not match", "[a/x S]");
  error(t + "S -> a/x§]", "closes nothing", "S -> a/x");
  error(t + "S -> a/x §[ 0.5 ]", "A weight is", "[0.5]");
  error(t + "S -> a/x §[0.5", "A weight is", "[0.5]");
  error(t + "S -> a/x §[0.5] b/y", "at the very end");
  error(t + "S -> a/§#", "cuts this rule short", "a/\"#\"");
  error(t + "S(x §y; a) -> S(x; y)", "“y” is bound on the output side", "S(x; a)");
  error(t + "§S(a, b)", "“;” between", "S(a; b)");
}

TEST_CASE("errors in zippers and FSTs") {
  const std::string z = "zipper Z\nfinal q\n";
  error(z + "q -> q §a .. b", "colon", "q : a");
  error(z + "q -> §: a", "lead to a state");
  error(z + "q -> q : a .. b §.. c", "one “..”", "a .. b c");
  error(z + "q -> q : a/x .. §b", "two tapes", "b/b");
  error(z + "q -> q : a .. a | b§/x .. b", "one tape");
  error("fst F\nfinal q\nq -> q : a§:b", "slash", "a/b");
  error("fst F\nfinal q\nq -> q : a/x §.. b/y | .. a/a", "left end only", "zipper F");
}

TEST_CASE("errors in streaming transducers") {
  const std::string s = "sst T\nregisters out spare\nfinal q\nq -> q : ";
  error(s + "a { out := out §spare }", "“spare” is used twice", "{ out := out spare, spare := ε }");
  error(s + "c in (a b) { out := out c §out }", "“out” is used twice", "out := out c }");
  error(s + "a { §tmp := a } | b { tmp := b }", "no register named “tmp”", "registers out spare tmp");
  error(s + "a\noutput §result", "no register named “result”", "spare result");
  error(s + "a { out := a, §out := b }", "assigned twice");
  error(s + "a { out := a §spare := b }", "comma", "a, spare");
  error(s + "a { out §= a }", ":=", "out := a");
  error(s + "a §{ out := a", "never closed", "a }");
  error(s + "a { out := out §# a }", "cuts this rule short", "out \"#\" a");
  CHECK(readDocument(s + "a { out := a,\n spare := b\n }").diagnostics.size() == 1);
  error(s + "a §b", "exactly one word");
  error(s + "§ε { out := a }", "exactly one word");
  error(s + "a §out := a", "in braces");
  error(s + "§out in (a b)", "is a register");
}

TEST_CASE("errors in packed blocks and transfer rules") {
  error("packed P\nS -> A\nA -> a | B\nB -> §b A", "“A” → “B” → “A”");
  error("packed P\nS -> §A B\nA -> dog(1) | cat(1)\nB -> dog(1)", "“dog(1)” twice, from “A” and from “B”");
  error("packed P\nS -> §A A\nA -> a b | ε", "“a” twice, both times from “A”");
  error("packed P\nS -> mod(2 §7)", "comma", "mod(2, 7)");
  error("packed P\nS -> mod§(2,7 | a", "never closed", "mod(2,7) |");
  error("packed P\nS -> mod(2,§)", "argument is missing");
  error("transfer T\n§ε -> a", "at least one element");
  error("transfer T\n§f(X) g(X)", "no arrow");
  error("transfer T\nf(X) §=> g(X)", "not an arrow", "f(X) -> g(X)");
  error("transfer T\nkeep mod§(X,Y)", "labels alone");
  quiet("packed P\nS -> A b | A c\nA -> a | ε");
}

TEST_CASE("warnings about words") {
  warning("S -> §Np x | Np y\nNP -> a", "“Np” looks like a nonterminal", "S -> NP x | NP y");
  warning("S -> §Sam runs", "“Sam” looks like a nonterminal", "\"Sam\"");
  warning("S -> §aSbb | ε", "Did you mean “a S b b”", "a S b b");
  warning("S -> §bA\nA -> a", "Did you mean “b A”", "b A");
  warning("E -> §E+E | n", "Did you mean “E + E”", "E + E");
  warning("S(§ax) -> S(x)\nS(b)", "Did you mean “a x”", "S(a x)");
  warning("S(a §x2) -> S(x1)\nS(b)", "Did you mean “x1”", "S(a x1)");
  warning("S(a §S)", "“S” is a word here", "\"S\"");
  warning("transduction T\nS -> §S/x", "“S” is a word here", "\"S\"/x");
  warning("sst T\nregisters r1\nfinal q\nq -> q : a { r1 := §r2 }", "no register named “r2”", "\"r2\"");
  warning("S -> §a/x S | b/ε", "transduction", "transduction G\nS ->");
  warning("S -> §\"big dog\"", "no input can match", "\"big\" \"dog\"");
  warning("transduction T\nS -> §\"a b\"/x", "no input can match", "(\"a\" \"b\")/x");
  warning("S -> a §-> b", "one arrow", "\"->\"");
  warning("S -> a §[0,5]", "reads as words", "[0.5]");
  warning("S -> a §[ 0.5 ]", "reads as words", "[0.5]");
  quiet("S -> \"Sam\" man | [ 1 ] | [0, 1] | n\nn -> x");
}

TEST_CASE("errors in analysis blocks") {
  const std::string block = "analysis A\n";
  error(block + "S -> saw { see(§E) }", "“E” is unbound", "saw@E");
  error(block + "S(§E) -> saw", "“E” is unbound", "saw@E");
  error(block + "S(E) -> saw@E | §sees { see(E) }", "“E” is unbound", "sees@E");
  error(block + "S -> a@X b@§X", "“X” is bound twice");
  error(block + "S -> a@_ b@_ { p(§_) }", "not used");
  error(block + "S -> §N { p }\nN(X) -> a@X", "0 arguments here, but 1 on line 3");
  error(block + "S(X) -> a@X\n§S -> b | c", "0 arguments here, but 1 on line 2");
  error(block + "S -> a§@ { p }", "A variable follows");
  error(block + "S -> a { p } §b", "braces come last");
  error(block + "S -> a@X §{ p(X)", "never closed", "p(X) }");
  warning(block + "S -> a@X { p(X) } | §a@Y { p(Y) }", "written twice", "{ p(X) }");
  quiet(block + "S -> I@x, N(_) { p(x, 0, \"Q\") } | I@x N(_) { q(x) } [2]\nN(X) -> \"a@b\"@X");
}

TEST_CASE("warnings about comments") {
  warning("S -> a S a | §#", "starts a comment", "| \"#\"");
  warning("S -> a §# S | b", "starts a comment", "a \"#\" S | b");
  warning("S -> 1 | 0 §# 1", "starts a comment", "0 \"#\" 1");
  warning("S -> a§#b", "starts a comment", "a \"#\" b");
  quiet("S -> a # a comment\nS -> b  # b\nS -> c #note\nS -> # nothing\nS -> d [2] # 2\nS -> e # 1");
  quiet("S -> a # (1)\nS -> b # S -> b\nS -> c ### see");
}

TEST_CASE("warnings about rules") {
  warning("S -> a | §a | b", "written twice", "S -> a | b");
  warning("S -> a\nS -> §a | b", "line 1", "\nS -> b");
  warning("S -> a\nS -> §a\n | b", "written twice", "\nS -> b");
  warning("S -> a\n | §a\n | b", "written twice", "S -> a\n | b");
  warning("S(a)\n§S(a)\nS(b)", "written twice", "S(a)\nS(b)");
  warning("sst T\nfinal q\nq -> q : c in (a b §a)", "written twice", "(a b)");
  warning("transfer T\nf(X) -> g(X)\n§f(Y) -> g(Y)\nkeep a", "written twice", "g(X)\nkeep");
  warning("fst F\nfinal q §q", "already final", "final q");
  warning("S -> a\n§A -> b\n | A\nS -> c", "“A” is unreachable", "S -> a\nS -> c");
  warning("S -> a | A\n§A -> a A", "“A” is unproductive", "A -> ε");
  warning("S(x y) -> §A(x, y)\nS(a)", "“A” is unproductive: it has no rule", "A(ε, ε)");
  warning("start §Sentense\nSentence -> a", "no rule", "start Sentence");
  warning("§fst F\nq -> r : a/b", "no final state", "final r");
  warning("fst F\nfinal q\nq -> §r : a/b", "“r” is unproductive", "final r");
  warning("sst T\nfinal q\nq -> q : a\n§p -> q : b\n", "“p” is unreachable", "q -> q : a\n");
  warning("§grammar G", "no rules yet");
}

}  // namespace
TEST_CASE("mistakes in an exercise") {
  const std::string head = "grammar M\nS -> a\ngrammar Solution\nS -> b\nexercise E\nanswer M\naccept \"a\"\n";
  error(head + "§promt \"a\"", "Did you mean “prompt”", "prompt");
  error(head + "§points 3", "starts with prompt");
  error(head + "§S -> a\n| b", "holds no rules", "grammar Answer\nS -> a");
  error(head + "prompt §Write it, now", "texts in quotes", "\"Write it, now\"");
  error(head + "hint §\"open", "quote", "\"open\"");
  error(head + "§hint", "needs a text", "hint \"\"");
  error(head + "reject §ab ba/x", "texts in quotes", R"("ab" "ba"/"x")");
  error(head + "reject \"a\" §/", "each side");
  error(head + "require linear §unambigous", "not a requirement", "unambiguous");
  error(head + "require §rank < 3", "upper bound", "rank <= 2");
  error(head + "require §fanout, linear", "upper bound", "fanout <= 2, linear");
  error(head + "§max-length many", "whole number");
  error(head + "answer §Solution\nhint \"a\"", "already has “answer”", "\"a\"\nhint");
  error(head + "reference §Soluton", "no block named", "reference Solution");
  error(head + "reference §M\nhint \"a\"", "different blocks", "\"a\"\nhint");
  error(head + "source §Solution\nhint \"a\"", "packed or an analysis", "\"a\"\nhint");
  error(head + "exercise §E\nanswer M\nreject \"b\"", "already an exercise", "exercise E2");
  warning("exercise E\nanswer §M\naccept \"a\"", "nothing to start from", "grammar M");
  warning("§exercise E\naccept \"a\"", "names no block", "answer Mine");
  warning("§exercise E\nanswer M\ngrammar M\nS -> a", "every answer passes");
}

}  // namespace zipwood::test

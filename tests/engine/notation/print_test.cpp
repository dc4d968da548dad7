#include "notation/print.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <random>

#include "core/text.hpp"
#include "notation/inspect.hpp"
#include "notation/read.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

using Texts = std::vector<std::string>;

void printsAsWritten(const std::string& text) { CHECK(printBlock(readBlock(text)).text == text); }

// Distinct texts, each of which the notation could mistake for something else.
Texts hostile(std::mt19937& random, std::size_t count) {
  Texts pool =
      splitAtSpaces(R"(S A x1 y1 u1 r1 r2 r3 start final grammar try keep in ε eps λ ( ) , [1] [ ] { ; | # -> a-
    - -/ / < > <- :- : := .. . a. … " ' 's \ \" “ ‘ ’ % %start A[p,q] A⟨p·q⟩ A(p,q) a:b 0.5 𐅁 ::= aSb)");
  pool.emplace_back("a b");
  Texts chosen;
  while (chosen.size() < count) {
    std::swap(pool[random() % pool.size()], pool.back());
    chosen.push_back(pool.back());
    pool.pop_back();
  }
  return chosen;
}

SymbolTable tableOf(const Texts& texts) {
  SymbolTable table;
  for (const std::string& text : texts) table.intern(text);
  return table;
}

// Names may change in print, so nonterminals are renamed in order of appearance before grammars are compared.
std::string shapeOf(Grammar grammar) {
  SymbolTable seen;
  const auto rename = [&](NonterminalId id) {
    grammar.nonterminals[id].name = std::to_string(seen.intern(std::to_string(id)));
  };
  rename(grammar.start);
  for (const Rule& rule : grammar.rules) {
    rename(rule.head);
    std::for_each(rule.children.begin(), rule.children.end(), rename);
  }
  return std::to_string(grammar.tapes) + rulesOf(grammar);
}

std::string shapeOf(const Block& block) {
  const auto* sst = std::get_if<Sst>(&block.body);
  return shapeOf(sst != nullptr ? grammarOfRuns(*sst) : std::get<Grammar>(block.body));
}

void readsBack(const Block& block) {
  const std::string text = printBlock(block).text;
  INFO(text);
  const Block again = readBlock(text);
  CHECK(again.kind == block.kind);
  CHECK(shapeOf(again) == shapeOf(block));
}

Grammar hostileGrammar(std::uint32_t seed, const GrammarShape& shape) {
  std::mt19937 random(seed);
  Grammar grammar = randomGrammar(seed, shape);
  grammar.words = tableOf(hostile(random, grammar.words.size()));
  const Texts names = hostile(random, grammar.nonterminals.size());
  for (std::size_t id = 0; id < names.size(); ++id) grammar.nonterminals[id].name = names[id];
  if (seed % 4 == 0) std::erase_if(grammar.rules, [&](const Rule& rule) { return rule.head == seed / 4 % 3; });
  return grammar;
}

TEST_CASE("blocks are printed as on a whiteboard") {
  printsAsWritten("grammar G\n  E -> E + E [0.5] | ( E ) | \"E\" \"#\" | ε\n");
  printsAsWritten("grammar G\n  S(x2 x1) -> A(x1, x2)\n  A(a x1, ε) -> B(x1)\n  B -> b\n");
  printsAsWritten("grammar G\n  S(u2 x1 u1) -> S(u1) S(u2)\n");
  printsAsWritten("grammar G\n  start S\n");
  printsAsWritten("transduction T\n  S -> ε/x S a/y | <S S> | a/x <S b/y S> | (a b)/x | S <S [S S]>\n");
  printsAsWritten("transduction T\n  S(x1 x2 x3 x4; y2 y4 y1 y3) -> S(x1; y1) S(x2; y2) S(x3; y3) S(x4; y4)\n");
  printsAsWritten("zipper Z\n  start q\n  final q r\n  q -> r : a .. b c | .. a | ε ..\n");
  printsAsWritten("zipper Z\n  start q\n  tapes 2\n  final q\n");
  printsAsWritten("fst F\n  start q\n  final q\n  q -> q : a/(x y) [2] | ε/ε\n");
  printsAsWritten("sst T\n  registers r s\n  output s\n  start q\n  final q\n  q -> q : a { s := \"r\" s }\n");
  printsAsWritten("packed P\n  repeats\n  S -> A A mod(2,\"a;b\") | \"A\" [2]\n  A -> a | ε\n");
  printsAsWritten("transfer T\n  f(X,\"Y\") g -> h(X) | ε [2]\n  keep a \"#\"\n  keep b [0.5]\n");
}

TEST_CASE("comments are aligned, and spans point at the rules") {
  Block block = readBlock("S -> 𐅁 S b | c | d | e");
  block.comment = "Two\nlines";
  auto& rules = std::get<Grammar>(block.body).rules;
  rules[0].comment = "from\nline 1";
  rules[1].comment = "c";
  const PrintedBlock printed = printBlock(block);
  CHECK(printed.text == "# Two\n# lines\ngrammar G\n  S -> 𐅁 S b  # from line 1\n  S -> c      # c\n  S -> d | e\n");
  const Grammar again = std::get<Grammar>(readBlock(printed.text).body);
  for (std::size_t id = 0; id < rules.size(); ++id) {
    const auto fields = [](Span span) { return std::array{span.from, span.to, span.line, span.column}; };
    CHECK(fields(printed.rules.at(id)) == fields(again.rules.at(id).span));
  }
}

TEST_CASE("odd names stay readable and distinct") {
  Block block = readBlock("A -> B\nB -> C\nC -> D\nD -> d");
  block.name = "My (first) block";
  const Texts names{"A[p, q]", "A⟨p·q⟩", "ε", "noun phrase"};
  for (std::size_t id = 0; id < names.size(); ++id) std::get<Grammar>(block.body).nonterminals[id].name = names[id];
  CHECK(ruleTexts(block) == Texts{"A⟨p·q⟩_2 -> A⟨p·q⟩", "A⟨p·q⟩ -> ε'", "ε' -> noun_phrase", "noun_phrase -> d"});
  CHECK(readBlock(printBlock(block).text).name == "My⟨first⟩block");
}

TEST_CASE("rule texts, labels and variable names") {
  const Block zipper = readBlock("zipper Z\nfinal r\nq -> r : a/x .. b/y [2] | a/x");
  CHECK(ruleTexts(zipper) == Texts{"q -> r : a/x .. b/y [2]", "q -> r : a/x ..", "final r"});
  CHECK(transitionLabels(zipper) == Texts{"a/x .. b/y [2]", "a/x ..", "ε"});
  CHECK(transitionLabels(readBlock("S -> a S b | c | S")) == Texts{"a .. b", "c ..", "ε .."});
  CHECK(transitionLabels(readBlock("sst T\nq -> q : a { r := r a } | b")) == Texts{"a { r := r a }", "b"});
  CHECK(variableNames(readBlock("transduction T\nS(a; b) -> A(p, q; r) S(s; t)"), 0) ==
        std::vector<Texts>{{"x1", "x2", "y1"}, {"x3", "y2"}});
}

TEST_CASE("a packed nonterminal without rules does not turn into an element") {
  Block block = readBlock("packed P\nS -> A b | c\nA -> a");
  std::get<Packed>(block.body).grammar.rules.pop_back();
  CHECK(rulesOf(std::get<Packed>(readBlock(printBlock(block).text).body).grammar) == "S(c)");
  CHECK(printExcerpt(block).text == "packed P\n  S -> A b | c\n");
}

TEST_CASE("an excerpt keeps plain form where rules were cut off") {
  const Block block = readBlock("S(a x) -> A(x)");
  CHECK(printBlock(block).text == "grammar G\n  S(a x1) -> A(x1)\n");
  CHECK(printExcerpt(block).text == "grammar G\n  S -> a A\n");
}

TEST_CASE("every permutation of up to five children reads back") {
  int bracketed = 0;
  std::vector<std::uint32_t> order(5);
  std::iota(order.begin(), order.end(), 0);
  do {
    Block block = readBlock("transduction T\nS -> S S a/x S (b c)/(y z) S S");
    auto next = order.begin();
    for (Piece& piece : std::get<Grammar>(block.body).rules[0].components[1]) {
      if (!piece.isWord()) piece.child = *next++;
    }
    readsBack(block);
    bracketed += ruleTexts(block)[0].starts_with("S ->") ? 1 : 0;
  } while (std::next_permutation(order.begin(), order.end()));
  CHECK(bracketed == 90);  // the separable permutations: a large Schröder number
}

TEST_CASE("random grammars with hostile names read back") {
  for (std::uint32_t seed = 0; seed < 1500; ++seed) {
    const GrammarShape shape{1 + seed % 2, 3, 1 + seed / 2 % 2, seed % 5 == 0, seed % 3 == 0};
    readsBack({shape.tapes == 1 ? BlockKind::Grammar : BlockKind::Transduction, "G", hostileGrammar(seed, shape)});
  }
}

TEST_CASE("random zippers with hostile names read back") {
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    Grammar grammar = hostileGrammar(seed, {.tapes = 1 + seed % 2, .rank = 1, .weighted = true});
    std::erase_if(grammar.rules, [](const Rule& rule) { return rule.children.empty(); });
    grammar.rules.push_back({sizeOf(grammar.nonterminals) - 1, {}, std::vector<Component>(grammar.tapes)});
    readsBack({BlockKind::Zipper, "Z", grammar});
  }
}

TEST_CASE("random streaming transducers with hostile names read back") {
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    std::mt19937 random(seed);
    Sst sst = randomSst(seed, 1 + seed % 3, seed % 2 == 0);
    sst.words = tableOf(hostile(random, sst.words.size()));
    sst.states = hostile(random, sst.states.size());
    sst.registers = hostile(random, sst.registers.size());
    readsBack({BlockKind::Sst, "T", sst});
  }
}

TEST_CASE("hostile elements read back") {
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    std::mt19937 random(seed);
    const Texts parts = hostile(random, 4);
    Packed packed{.grammar = {.nonterminals = {{parts[seed % 4]}}}};
    const Component items{Piece::word(packed.intern({parts[0]})),
                          Piece::word(packed.intern({parts[1], {parts[2], parts[3]}}))};
    packed.grammar.rules.push_back({0, {}, {items}});
    const Block again = readBlock(printBlock({BlockKind::Packed, "P", packed}).text);
    CHECK(std::get<Packed>(again.body).grammar.words.texts() == packed.grammar.words.texts());

    const ElementPattern pattern{parts[0], {{parts[1], false}, {parts[2], true}}};
    const TransferRules transfer{{{{pattern}, {{parts[3]}}}, {{{parts[3]}}, {}, true}}};
    const auto rules =
        std::get<TransferRules>(readBlock(printBlock({BlockKind::Transfer, "T", transfer}).text).body).rules;
    const ElementPattern& left = rules.at(0).left.at(0);
    CHECK(Texts{left.label, left.arguments.at(0).text, rules[0].right.at(0).label, rules.at(1).left.at(0).label} ==
          Texts{parts[0], parts[1], parts[3], parts[3]});
    CHECK((!left.arguments[0].isVariable && left.arguments.at(1).isVariable && rules[1].keeps));
  }
}

}  // namespace
}  // namespace zipwood::test

#include "support/checks.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "forest/weights.hpp"
#include "notation/read.hpp"

namespace zipwood::test {

Grammar readGrammar(const std::string& text) {
  const Document document = readDocument(text);
  for (const Diagnostic& diagnostic : document.diagnostics) {
    REQUIRE_MESSAGE(diagnostic.severity != Severity::Error, diagnostic.message);
  }
  const auto& body = document.blocks.at(0).body;
  return std::holds_alternative<Sst>(body) ? grammarOfRuns(std::get<Sst>(body)) : std::get<Grammar>(body);
}

std::string doublingRules(int levels, const std::string& last) {
  std::string text;
  for (int i = 0; i < levels; ++i) {
    const std::string child = " N" + std::to_string(i + 1);
    text.append("N").append(std::to_string(i)).append(" ->").append(child).append(child).append("\n");
  }
  return text + "N" + std::to_string(levels) + " -> " + last;
}

std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  while (times-- > 0) result += text;
  return result;
}

Words idsOf(const Grammar& grammar, const std::vector<std::string>& words) {
  Words ids;
  for (const std::string& word : words) ids.push_back(grammar.words.find(word));
  return ids;
}

Sentence sentenceOf(const Grammar& grammar, const Yield& yield) {
  Sentence sentence;
  for (std::size_t tape = 0; tape < yield.size(); ++tape) {
    for (const WordId word : yield[tape]) sentence[tape].push_back(grammar.words[word]);
  }
  return sentence;
}

Sentence spelled(const Grammar& grammar, const std::vector<WrittenNode>& tree) {
  std::vector<std::vector<Words>> values(tree.size());
  for (std::size_t node = tree.size(); node-- > 0;) {
    const Rule& rule = grammar.rules[tree[node].rule];
    std::vector<NonterminalId> children;
    for (const std::uint32_t child : tree[node].children) children.push_back(grammar.rules[tree[child].rule].head);
    REQUIRE(children == rule.children);
    for (const Component& component : rule.components) {
      Words& words = values[node].emplace_back();
      for (const Piece piece : component) {
        const Words part = piece.isWord() ? Words{piece.index} : values[tree[node].children[piece.child]][piece.index];
        words.insert(words.end(), part.begin(), part.end());
      }
    }
  }
  values[0].resize(2);
  return sentenceOf(grammar, {values[0][0], values[0][1]});
}

void checkTally(const Forest& forest, const Tally& expected) {
  const Count count = countDerivations(forest.graph);
  REQUIRE(count.has_value() == std::isfinite(expected.derivations));
  if (count) REQUIRE(count->convert_to<double>() == expected.derivations);
  if (forest.graph.empty()) return;
  if (expected.total) CHECK(std::exp(totalLogWeights(forest)[kRoot]) == doctest::Approx(*expected.total).scale(0));
  if (expected.best) CHECK(std::exp(bestLogWeight(forest)) == doctest::Approx(*expected.best).scale(0));
}

}  // namespace zipwood::test

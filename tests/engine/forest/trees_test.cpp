#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "support/checks.hpp"
#include "support/random_blocks.hpp"

namespace zipwood::test {
namespace {

constexpr std::size_t kMaxEdges = 1000;

// Every tree of at most this many edges, by extending prefixes. Absent if there are too many.
std::optional<std::vector<Tree>> naiveTrees(const Hypergraph& graph, std::size_t maxEdges) {
  std::vector<Tree> trees;
  std::vector<std::pair<Tree, std::vector<NodeId>>> open{{{}, {kRoot}}};
  while (!open.empty()) {
    if (trees.size() > 2000) return std::nullopt;
    auto [tree, pending] = std::move(open.back());
    open.pop_back();
    if (tree.size() + pending.size() > maxEdges) continue;
    if (pending.empty()) {
      trees.push_back(tree);
      continue;
    }
    const NodeId node = pending.back();
    pending.pop_back();
    for (const EdgeId id : graph.edgesOf(node)) {
      auto& [longer, rest] = open.emplace_back(tree, pending);
      longer.push_back(id);
      for (const int side : {1, 0}) {
        if (graph.edge(id).tails[side] != kNone) rest.push_back(graph.edge(id).tails[side]);
      }
    }
  }
  std::reverse(trees.begin(), trees.end());
  return trees;
}

double logWeightOf(const Forest& forest, const Tree& tree) {
  double sum = 0;
  for (const EdgeId id : tree) sum += forest.ruleOf(id).logWeight;
  return sum;
}

// Keeps the rules that only use later nonterminals.
Forest finiteForest(std::uint32_t seed) {
  Grammar grammar = randomGrammar(seed, {.rank = 3, .weighted = true});
  std::erase_if(grammar.rules, [](const Rule& rule) {
    return std::any_of(rule.children.begin(), rule.children.end(), [&](NonterminalId id) { return id <= rule.head; });
  });
  return forestOf(std::move(grammar));
}

}  // namespace

TEST_CASE("a finite forest gives each derivation once, by index and by falling weight") {
  std::size_t ambiguous = 0;
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    const Forest forest = finiteForest(seed);
    if (forest.graph.empty()) continue;
    const std::vector<Tree> expected = naiveTrees(forest.graph, kMaxEdges).value();
    const auto counts = countsByNode(forest.graph);
    REQUIRE(counts[kRoot] == Count(expected.size()));
    ambiguous += expected.size() > 2 ? 1 : 0;
    std::set<Tree> ranked;
    double previous = 1e9;
    for (std::size_t i = 0; i < expected.size(); ++i) {
      CHECK(treeAt(forest, counts, i, kMaxEdges) == expected[i]);
      CHECK(indexOf(forest.graph, counts, expected[i]) == i);
      const Tree tree = bestTree(forest, i, kMaxEdges);
      CHECK(logWeightOf(forest, tree) <= previous + 1e-7);
      previous = logWeightOf(forest, tree);
      ranked.insert(tree);
    }
    CHECK(ranked == std::set(expected.begin(), expected.end()));
    CHECK_THROWS_AS(treeAt(forest, counts, expected.size(), kMaxEdges), InputError);
    CHECK_THROWS_AS(bestTree(forest, expected.size(), kMaxEdges), InputError);
  }
  CHECK(ambiguous > 30);
}

TEST_CASE("an infinite forest gives its derivations smallest first, and skips none") {
  std::size_t infinite = 0;
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const Forest forest = forestOf(randomGrammar(seed, {.rank = 2}));
    if (!forest.graph.cyclic()) continue;
    ++infinite;
    const std::vector<Tree> expected = naiveTrees(forest.graph, 5).value();
    std::set<Tree> found;
    for (std::size_t i = 0; i < expected.size(); ++i) found.insert(treeAt(forest, {}, i, kMaxEdges));
    CHECK(found == std::set(expected.begin(), expected.end()));
  }
  CHECK(infinite > 30);
}

TEST_CASE("the best derivations are found through cycles") {
  const Forest losing = forestOf(readGrammar("S -> S [0.5] | a [0.3] | b [0.1] | c [0]"));
  const std::array weights{0.3, 0.15, 0.1, 0.075, 0.05};
  for (std::size_t i = 0; i < weights.size(); ++i) {
    CHECK(std::exp(logWeightOf(losing, bestTree(losing, i, kMaxEdges))) == doctest::Approx(weights[i]));
  }
  const Forest level = forestOf(readGrammar("S -> A [0.3]\nA -> B [0.1] | a\nB -> A [10]"));
  CHECK(bestTree(level, 5, kMaxEdges).size() == 12);
  CHECK_THROWS_AS(bestTree(level, 5, 11), LimitReached);
  CHECK_THROWS_AS(bestTree(forestOf(readGrammar("S -> S [2] | a")), 0, kMaxEdges), InputError);
}

TEST_CASE("indices are drawn uniformly, however many there are") {
  const BigInt unit = BigInt(1) << 130;
  for (const BigInt& scale : {BigInt(1), unit}) {
    std::array<int, 5> hits{};
    for (std::uint64_t seed = 0; seed < 5000; ++seed) {
      ++hits.at(BigInt(randomIndex(BigInt(5 * scale), seed) / scale).convert_to<std::size_t>());
    }
    for (const int count : hits) CHECK(std::abs(count - 1000) < 120);
  }
  CHECK_THROWS_AS(randomIndex(std::nullopt, 1), InputError);
}

}  // namespace zipwood::test

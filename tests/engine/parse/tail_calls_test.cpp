// The chart parser skips long chains of tail calls, which the short inputs of agreement_test.cpp never make.
#include <doctest/doctest.h>

#include <random>
#include <set>

#include "parse/chart_parser.hpp"
#include "support/checks.hpp"

namespace zipwood::test {
namespace {

// In these, H is the head, and each ? is one of the recursive nonterminals.
const std::vector<std::string> kStarts{"H -> ? a", "H -> ? A A", "H -> ? ?", "H -> b ? a | ? a a",
                                       "H(x u y) -> P(x, y) ?(u)"};
const std::vector<std::string> kTailCalls{"H -> a ?", "H -> a ?", "H -> B ?", "H(x y u) -> Q(x, y) ?(u)"};
const std::vector<std::string> kEnds{"H -> ε", "H -> ε", "H -> a", "H -> A"};
const std::vector<std::string> kOthers{"H -> ?",
                                       "H -> b ?",
                                       "H -> b ? a",
                                       "H -> b ? ?",
                                       "H -> A ?",
                                       "H -> a a",
                                       "H -> C",
                                       "H(y x u) -> P(x, y) ?(u)",
                                       "H(x u) -> Q(x, y) ?(u)",
                                       "H(b x y) -> T(x, y)"};
const std::string kSiblings = R"(A -> a [0.5] | b | ε [0.25]
B -> a [0.8] | A b
C -> C [0.5] | b
P(a, ε) [0.5]
P(b, a)
P(ε, a) [2]
Q(x, ε) -> B(x)
Q(b, a) [0.1]
T(x, u) -> A(x) L0(u)
)";

std::string rightRecursiveGrammar(std::mt19937& dice) {
  const std::size_t count = 1 + dice() % 3;
  std::string text;
  std::set<std::string> written;
  const auto add = [&](const std::string& head, const std::vector<std::string>& shapes) {
    std::string rule;
    for (const char c : shapes[dice() % shapes.size()]) {
      rule += c == 'H' ? head : c == '?' ? "L" + std::to_string(dice() % count) : std::string(1, c);
    }
    if (written.insert(rule).second) text += rule + (dice() % 2 == 0 ? " [0.5]\n" : "\n");
  };
  add("S", kStarts);
  for (std::size_t id = 0; id < count; ++id) {
    const std::string head = "L" + std::to_string(id);
    add(head, kTailCalls);
    add(head, kEnds);
    for (auto others = dice() % 3; others > 0; --others) add(head, kOthers);
  }
  return text + kSiblings;
}

// Whether each edge's words and tails fill its head's stretch of the input, in order.
bool rangesFit(const Forest& forest, const Words& input) {
  for (const Edge& edge : forest.graph.edges()) {
    const auto ranges = forest.rangesOf(edge.head);
    for (std::uint32_t component = 0; component < ranges.size(); ++component) {
      if (!ranges[component].known()) continue;
      std::uint32_t at = ranges[component].from;
      for (const Piece piece : forest.grammar->component(edge.label, component)) {
        const Range part = piece.isWord() ? Range{at, at + 1} : forest.rangesOf(edge.tails[piece.child])[piece.index];
        if (part.from != at || (piece.isWord() && input.at(at) != piece.index)) return false;
        at = part.to;
      }
      if (at != ranges[component].to) return false;
    }
  }
  return true;
}

TEST_CASE("right-recursive grammars agree with the reference on inputs long enough for shortcuts") {
  std::size_t ambiguous = 0;
  std::size_t cyclic = 0;
  for (std::uint32_t seed = 0; seed < 80; ++seed) {
    std::mt19937 dice(seed);
    const std::string text = rightRecursiveGrammar(dice);
    INFO("seed ", seed, "\n", text);
    const Grammar grammar = readGrammar(text);
    std::vector<std::string> whole(25, "a");
    if (seed % 3 != 0) whole[dice() % 2 == 0 ? dice() % 3 : 12 + dice() % 13] = "b";
    const auto language = naiveSubstrings(grammar, idsOf(grammar, whole));
    if (!language) continue;
    ChartParser parser(std::make_shared<const BinaryGrammar>(std::make_shared<const Grammar>(grammar)));
    for (std::vector<std::string> input = whole; input.size() >= 12; input.pop_back()) {
      CAPTURE(input.size());
      const Forest forest = parser.parse({idsOf(grammar, input)}).forest;
      const auto found = language->find({input});
      checkTally(forest, found == language->end() ? Tally() : found->second);
      if (forest.graph.empty()) continue;
      CHECK(rangesFit(forest, idsOf(grammar, input)));
      if (found->second.derivations > 1) ++(forest.graph.cyclic() ? cyclic : ambiguous);
    }
  }
  CHECK(ambiguous > 200);
  CHECK(cyclic > 30);
}

}  // namespace
}  // namespace zipwood::test

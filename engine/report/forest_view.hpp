// A forest in terms of the rules as they were written: its nodes, a few at a time, and its derivations, one at a time.
#pragma once

#include <boost/describe/class.hpp>
#include <optional>
#include <string>
#include <variant>

#include "forest/trees.hpp"

namespace zipwood {

BOOST_DESCRIBE_STRUCT(Range, (), (from, to))

}  // namespace zipwood

namespace zipwood::report {

struct Choice {
  std::optional<std::string> index;
  std::optional<std::uint32_t> best;
  std::optional<std::uint64_t> seed;
};
BOOST_DESCRIBE_STRUCT(Choice, (), (index, best, seed))

struct Chosen {
  std::optional<std::string> index;
  double logWeight = 0;
  std::vector<WrittenNode> nodes;
};

struct WordItem {
  std::string word;
  std::uint32_t tape = 0;
};
BOOST_DESCRIBE_STRUCT(WordItem, (), (word, tape))

struct NodeItem {
  NodeId node = 0;
};
BOOST_DESCRIBE_STRUCT(NodeItem, (), (node))

struct ForestAlternative {
  std::optional<RuleId> rule;
  std::string derivations;
  std::vector<std::variant<WordItem, NodeItem>> items;
  std::vector<RuleId> fired;
};
BOOST_DESCRIBE_STRUCT(ForestAlternative, (), (rule, derivations, items, fired))

struct Cover : Range {
  std::uint32_t tape = 0;
};
BOOST_DESCRIBE_STRUCT(Cover, (Range), (tape))

struct ForestNode {
  NodeId id = 0;
  std::string symbol;
  std::vector<Cover> covers;
  std::string derivations;
  std::vector<ForestAlternative> alternatives;
  bool complete = true;
  std::optional<NodeId> source;
};
BOOST_DESCRIBE_STRUCT(ForestNode, (), (id, symbol, covers, derivations, alternatives, complete, source))

struct ForestText {
  std::string text;
  bool complete = true;
};
BOOST_DESCRIBE_STRUCT(ForestText, (), (text, complete))

// One way to derive a node by a written rule.
struct WrittenEdge {
  RuleId rule = 0;
  std::vector<NodeId> children;
};

// At most `limit` of them.
std::vector<WrittenEdge> writtenEdges(const Forest& forest, NodeId node, std::size_t limit);

class ForestView {
 public:
  explicit ForestView(Forest forest) : forest_(std::move(forest)) {}

  [[nodiscard]] const Forest& forest() const { return forest_; }
  [[nodiscard]] const Grammar& grammar() const { return forest_.grammar->written(); }

  // These are worked out on first use.
  [[nodiscard]] const Count& count() const;
  [[nodiscard]] const std::string& derivations() const;
  [[nodiscard]] const std::vector<Count>& counts() const;

  [[nodiscard]] Chosen choose(const Choice& choice, std::optional<std::size_t> maxNodes) const;
  [[nodiscard]] std::vector<ForestNode> nodes(const std::vector<NodeId>& ids, std::optional<std::size_t> limit) const;

 private:
  [[nodiscard]] ForestAlternative alternativeOf(const WrittenEdge& edge) const;

  Forest forest_;
  mutable std::optional<Count> count_;
  mutable std::optional<std::string> derivations_;
  mutable std::optional<std::vector<Count>> counts_;
};

}  // namespace zipwood::report

#pragma once

#include "report/run.hpp"

namespace zipwood::report {

// A word by its position, or a component of a node.
struct DerivationPiece {
  std::optional<std::uint32_t> word;
  std::optional<std::uint32_t> node;
  std::optional<std::uint32_t> component;
};
BOOST_DESCRIBE_STRUCT(DerivationPiece, (), (word, node, component))

struct DerivationComponent {
  std::uint32_t tape = 0;
  std::optional<Range> range;
  std::vector<DerivationPiece> pieces;
};
BOOST_DESCRIBE_STRUCT(DerivationComponent, (), (tape, range, pieces))

struct DerivationNode {
  std::string symbol;
  RuleId rule = 0;
  std::optional<std::uint32_t> parent;
  std::vector<std::uint32_t> children;
  std::vector<DerivationComponent> components;
};
BOOST_DESCRIBE_STRUCT(DerivationNode, (), (symbol, rule, parent, children, components))

struct DerivationWord {
  std::string text;
  std::uint32_t node = 0;
  std::optional<std::uint32_t> origin;
};
BOOST_DESCRIBE_STRUCT(DerivationWord, (), (text, node, origin))

struct Derivation {
  std::optional<std::string> index;
  double logWeight = 0;
  std::vector<DerivationNode> nodes;
  std::vector<std::vector<DerivationWord>> tapes;
};
BOOST_DESCRIBE_STRUCT(Derivation, (), (index, logWeight, nodes, tapes))

Derivation derivation(const Run& run, const Choice& choice, std::optional<std::size_t> maxNodes);

}  // namespace zipwood::report

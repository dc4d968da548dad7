// Exact counts of derivations. A node that reaches a cycle has infinitely many.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "forest/hypergraph.hpp"

namespace zipwood {

using BigInt = boost::multiprecision::cpp_int;

// Empty for infinitely many.
using Count = std::optional<BigInt>;

// A decimal, or "infinite".
std::string countText(const Count& count);

// The natural logarithm of a number that is not 0.
double logOf(const BigInt& number);

// Of the root. Holds only the counts that are still needed, which matters when they have many digits.
Count countDerivations(const Hypergraph& graph);

std::vector<Count> countsByNode(const Hypergraph& graph);

// Passes over kNone, so it serves for an edge's tails.
Count productOfCounts(std::span<const NodeId> nodes, const std::vector<Count>& counts);

inline Count countOf(const Edge& edge, const std::vector<Count>& counts) { return productOfCounts(edge.tails, counts); }

}  // namespace zipwood

// Exact counts of derivations. A node that reaches a cycle has infinitely many.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <optional>
#include <string>
#include <vector>

#include "forest/hypergraph.hpp"

namespace zipwood {

using BigInt = boost::multiprecision::cpp_int;

// Empty for infinitely many.
using Count = std::optional<BigInt>;

// A decimal, or "infinite".
std::string countText(const Count& count);

// Of the root. Holds only the counts that are still needed, which matters when they have many digits.
Count countDerivations(const Hypergraph& graph);

std::vector<Count> countsByNode(const Hypergraph& graph);

// The product of the tails' counts.
Count countOf(const Edge& edge, const std::vector<Count>& counts);

}  // namespace zipwood

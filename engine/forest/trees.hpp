// Single derivations of a forest. Each function throws LimitReached for a tree of more than `maxEdges` edges.
#pragma once

#include <cstddef>
#include <cstdint>

#include "core/errors.hpp"
#include "forest/count.hpp"
#include "forest/forest.hpp"

namespace zipwood {

LimitReached treeTooLarge();

// A finite forest orders its derivations by the root's edge, then by the left tail's derivation, then by the right's.
// An infinite one orders them by size. Throws InputError if there are not that many.
Tree treeAt(const Forest& forest, const std::vector<Count>& counts, const BigInt& index, std::size_t maxEdges);

// The inverse of treeAt, for a finite forest.
BigInt indexOf(const Hypergraph& graph, const std::vector<Count>& counts, const Tree& tree);

// The derivation in this place by falling weight, counted from 0. Throws InputError if there is none.
Tree bestTree(const Forest& forest, std::size_t place, std::size_t maxEdges);

// An index drawn uniformly. Throws InputError if there are no derivations, or infinitely many.
BigInt randomIndex(const Count& count, std::uint64_t seed);

// A derivation in terms of the rules as they were written.
struct WrittenNode {
  RuleId rule = 0;
  std::uint32_t parent = kNone;
  std::vector<std::uint32_t> children;
};

// In preorder.
std::vector<WrittenNode> writtenTree(const Forest& forest, const Tree& tree);

}  // namespace zipwood

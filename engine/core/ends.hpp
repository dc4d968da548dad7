// What a linear rule reads at the two ends of a tape.
#pragma once

#include <algorithm>
#include <span>

#include "core/grammar.hpp"

namespace zipwood {

// The words before and after the variable in one component. With no variable, all are on the left.
struct Ends {
  std::span<const Piece> left;
  std::span<const Piece> right;
};

inline Ends endsOf(const Component& component) {
  const std::span<const Piece> pieces(component);
  std::size_t left = 0;
  while (left < pieces.size() && pieces[left].isWord()) ++left;
  return {pieces.first(left), pieces.subspan(std::min(left + 1, pieces.size()))};
}

// Empty for a tape that the grammar lacks.
inline Ends endsOf(const Rule& rule, std::uint32_t tape) {
  return tape < rule.components.size() ? endsOf(rule.components[tape]) : Ends();
}

}  // namespace zipwood

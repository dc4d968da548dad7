#include "convert/assignments.hpp"

#include <algorithm>
#include <iterator>

#include "core/budget.hpp"

namespace zipwood {

Assignment identityAssignment(std::uint32_t registers) {
  Assignment identity(registers);
  for (std::uint32_t r = 0; r < registers; ++r) identity[r] = {Piece::variable(0, r)};
  return identity;
}

Assignment composed(const Assignment& first, const Assignment& second) {
  Assignment result(second.size());
  for (std::size_t r = 0; r < second.size(); ++r) {
    for (const Piece piece : second[r]) {
      if (isRegister(piece)) {
        result[r].insert(result[r].end(), first[piece.index].begin(), first[piece.index].end());
      } else {
        result[r].push_back(piece);
      }
    }
    spend(result[r].size() + 1);
  }
  return result;
}

Assignment patternOf(const Assignment& assignment) {
  Assignment pattern;
  for (const Component& contents : assignment) {
    std::copy_if(contents.begin(), contents.end(), std::back_inserter(pattern.emplace_back()), isRegister);
  }
  return pattern;
}

std::vector<Component> residueOf(const Assignment& assignment) {
  std::vector<Component> residue;
  for (const Component& contents : assignment) {
    residue.emplace_back();
    for (const Piece piece : contents) {
      if (isRegister(piece)) {
        residue.emplace_back();
      } else {
        residue.back().push_back(piece);
      }
    }
  }
  return residue;
}

Assignment withVariables(const Assignment& pattern, std::uint32_t child, std::uint32_t firstComponent) {
  Assignment result;
  std::uint32_t next = firstComponent;
  for (const Component& registers : pattern) {
    Component& contents = result.emplace_back();
    contents.reserve(2 * registers.size() + 1);
    contents.push_back(Piece::variable(child + 1, next++));
    for (const Piece piece : registers) contents.insert(contents.end(), {piece, Piece::variable(child + 1, next++)});
  }
  return result;
}

}  // namespace zipwood

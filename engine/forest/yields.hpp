// The distinct strings that a forest derives, shortest first, however many derivations each has.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "forest/forest.hpp"

namespace zipwood {

using Words = std::vector<WordId>;

// The words on each tape.
using Yield = std::array<Words, 2>;

struct YieldQuery {
  std::array<bool, 2> tapes{true, true};  // which tapes to look at; the others come back empty
  std::size_t limit = 20;
  std::optional<std::size_t> maxLength;  // of each tape
  bool ignoreOrder = false;              // whether strings with the same words in another order count as one

  // If set, every word of an edge is replaced by the value that this gives for the edge.
  std::function<WordId(EdgeId)> replacement;

  // By the weight of their best derivations instead, for an acyclic forest that deletes nothing, with no `maxLength`.
  bool bestFirst = false;
};

struct Yields {
  std::vector<Yield> yields;  // by the length of both tapes together
  bool complete = true;
  std::vector<double> logWeights;  // if best first
};

Yields distinctYields(const Forest& forest, const YieldQuery& query);

}  // namespace zipwood

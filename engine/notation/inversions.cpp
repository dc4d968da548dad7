// Shift and reduce: two neighbouring groups merge whenever their output positions are adjacent too. A permutation can
// be bracketed exactly when that leaves one group.
#include "notation/inversions.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/ids.hpp"
#include "core/text.hpp"

namespace zipwood::notation {
namespace {

struct Group {
  std::uint32_t firstItem = 0;
  std::uint32_t lastItem = 0;
  std::uint32_t lowest = 0;  // output positions
  std::uint32_t highest = 0;
  char closer = 0;  // 0 for one item
};

}  // namespace

std::optional<std::string> bracketed(std::vector<std::string> items, const std::vector<std::uint32_t>& order) {
  std::vector<std::string> openers(items.size());  // innermost first
  std::vector<Group> stack;
  for (std::uint32_t item = 0; item < items.size(); ++item) {
    spend();
    Group right{item, item, order[item], order[item]};
    while (!stack.empty() && (stack.back().highest + 1 == right.lowest || right.highest + 1 == stack.back().lowest)) {
      const Group left = stack.back();
      stack.pop_back();
      const char closer = left.lowest < right.lowest ? ']' : '>';
      if (left.closer == closer) {
        items[left.lastItem].pop_back();
      } else {
        openers[left.firstItem] += closer == ']' ? '[' : '<';
      }
      items[item] += closer;
      right = {left.firstItem, item, std::min(left.lowest, right.lowest), std::max(left.highest, right.highest),
               closer};
    }
    stack.push_back(right);
  }
  if (stack.size() != 1) return std::nullopt;
  if (stack[0].closer == ']') {
    openers.front().pop_back();
    items.back().pop_back();
  }
  for (std::size_t item = 0; item < items.size(); ++item) {
    items[item].insert(items[item].begin(), openers[item].rbegin(), openers[item].rend());
  }
  return joined(items, " ");
}

}  // namespace zipwood::notation

#pragma once

#include <algorithm>
#include <iterator>

#include "core/ids.hpp"
#include "core/short_list.hpp"

namespace zipwood::transfer {

// Source elements in rising order, each once.
using ElementSet = ShortList<WordId, 4>;

template <class Sorted>
bool contains(const Sorted& set, WordId element) {
  return std::binary_search(set.begin(), set.end(), element);
}

inline bool overlap(const ElementSet& a, const ElementSet& b) {
  return std::any_of(a.begin(), a.end(), [&](WordId element) { return contains(b, element); });
}

inline ElementSet united(const ElementSet& a, const ElementSet& b) {
  if (a.empty() || b.empty()) return a.empty() ? b : a;
  ElementSet both;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

template <class List>
void sortAndDeduplicate(List& list) {
  std::sort(list.begin(), list.end());
  list.erase(std::unique(list.begin(), list.end()), list.end());
}

}  // namespace zipwood::transfer

#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace zipwood {

// Values grouped by a small key, in one array. Each group keeps the order in which its values were given.
template <class Value>
class Buckets {
 public:
  Buckets() = default;

  // `list(add)` calls `add(key, value)` for every value. It runs twice: once to count and once to fill.
  template <class List>
  Buckets(std::uint32_t keyCount, List list) : first_(keyCount + 2) {
    list([&](std::uint32_t key, const Value& /*value*/) { ++first_[key + 2]; });
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    values_.resize(first_.back());
    list([&](std::uint32_t key, const Value& value) { values_[first_[key + 1]++] = value; });
  }

  std::span<const Value> operator[](std::uint32_t key) const {
    return {values_.data() + first_[key], first_[key + 1] - first_[key]};
  }

 private:
  std::vector<std::uint32_t> first_;
  std::vector<Value> values_;
};

}  // namespace zipwood

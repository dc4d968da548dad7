#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <type_traits>

namespace zipwood {

// A vector of plain values whose first `InPlace` need no allocation. Boost's small_vector copies and moves through
// memmove and its allocator traits, which cost a transfer a tenth of its time; this one copies a fixed block.
template <class Value, std::uint32_t InPlace>
class ShortList {
  static_assert(std::is_trivially_copyable_v<Value>);

 public:
  using value_type = Value;

  ShortList() = default;
  ShortList(std::initializer_list<Value> values) { append(values); }
  template <std::input_iterator Iterator>
  ShortList(Iterator first, Iterator last) {
    for (; first != last; ++first) push_back(*first);
  }
  ShortList(const ShortList& other) { copy(other); }
  ShortList(ShortList&& other) noexcept { take(other); }
  ~ShortList() { release(); }

  ShortList& operator=(const ShortList& other) {
    if (this != &other) copy(other);
    return *this;
  }
  ShortList& operator=(ShortList&& other) noexcept {
    if (this == &other) return *this;
    release();
    take(other);
    return *this;
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] Value* data() { return data_; }
  [[nodiscard]] const Value* data() const { return data_; }
  [[nodiscard]] Value* begin() { return data_; }
  [[nodiscard]] const Value* begin() const { return data_; }
  [[nodiscard]] Value* end() { return data_ + size_; }
  [[nodiscard]] const Value* end() const { return data_ + size_; }
  [[nodiscard]] const Value& front() const { return data_[0]; }
  [[nodiscard]] const Value& back() const { return data_[size_ - 1]; }
  Value& operator[](std::size_t index) { return data_[index]; }
  const Value& operator[](std::size_t index) const { return data_[index]; }

  void push_back(Value value) {  // NOLINT(readability-identifier-naming): as std::back_inserter needs
    if (size_ == capacity_) grow();
    data_[size_++] = value;
  }
  template <class Values>
  void append(const Values& values) {
    for (const Value& value : values) push_back(value);
  }
  void clear() { size_ = 0; }
  void resize(std::size_t count, Value filling = {}) {
    while (size_ < count) push_back(filling);
    size_ = static_cast<std::uint32_t>(count);
  }
  void erase(Value* first, Value* last) { size_ = static_cast<std::uint32_t>(std::copy(last, end(), first) - data_); }

  friend bool operator==(const ShortList& a, const ShortList& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
  }
  friend bool operator<(const ShortList& a, const ShortList& b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
  }
  friend std::size_t hash_value(const ShortList& list) {
    std::size_t hash = list.size_;
    for (const Value value : list) hash = hash * 0x9E3779B1 + value;
    return hash;
  }

 private:
  [[nodiscard]] bool spilled() const { return capacity_ > InPlace; }

  [[gnu::noinline]] void grow() {
    auto* larger = new Value[2 * std::size_t{capacity_}];
    std::copy(begin(), end(), larger);
    if (spilled()) delete[] data_;
    data_ = larger;
    capacity_ *= 2;
  }

  void release() {
    if (spilled()) delete[] data_;
  }

  void copy(const ShortList& other) {
    if (spilled() || other.spilled()) return copySpilled(other);
    inPlace_ = other.inPlace_;
    size_ = other.size_;
  }

  [[gnu::noinline]] void copySpilled(const ShortList& other) {
    clear();
    append(other);
  }

  void take(ShortList& other) {
    inPlace_ = other.inPlace_;
    data_ = other.spilled() ? other.data_ : inPlace_.data();
    size_ = other.size_;
    capacity_ = other.capacity_;
    other.data_ = other.inPlace_.data();
    other.size_ = 0;
    other.capacity_ = InPlace;
  }

  std::array<Value, InPlace> inPlace_{};
  Value* data_ = inPlace_.data();
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = InPlace;
};

}  // namespace zipwood

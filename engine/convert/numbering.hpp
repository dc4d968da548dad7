#pragma once

#include <deque>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "core/ids.hpp"

namespace zipwood {

// Numbers distinct keys from 0, in order of first appearance. It doubles as an agenda: a loop up to size() also meets
// the keys that it adds, and references to keys stay valid meanwhile.
template <class Key>
class Numbering {
 public:
  std::uint32_t intern(const Key& key) {
    spend(4);
    const auto [entry, isNew] = ids_.try_emplace(key, size());
    if (isNew) keys_.push_back(key);
    return entry->second;
  }

  const Key& operator[](std::uint32_t id) const { return keys_[id]; }
  [[nodiscard]] std::uint32_t size() const { return sizeOf(keys_); }

 private:
  std::deque<Key> keys_;
  HashMap<Key, std::uint32_t> ids_;
};

}  // namespace zipwood

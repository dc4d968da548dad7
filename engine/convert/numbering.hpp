#pragma once

#include <memory>
#include <vector>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "core/ids.hpp"

namespace zipwood {

// Finds ids by the hashes of what they stand for. It never sees a key, so one copy of its code serves every type.
class HashIndex {
 public:
  // The ids with this hash are the latest, and those earlier than that, up to kNone.
  [[nodiscard]] std::uint32_t latest(std::size_t hash) const;
  [[nodiscard]] std::uint32_t earlier(std::uint32_t id) const;

  // Gives the next id, counted from 0.
  std::uint32_t add(std::size_t hash);

 private:
  HashMap<std::uint64_t, std::uint32_t> latest_;
  std::vector<std::uint32_t> earlier_;
};

// Numbers distinct keys from 0, in order of first appearance. It doubles as an agenda: a loop up to size() also meets
// the keys that it adds, and references to keys stay valid meanwhile.
template <class Key>
class Numbering {
 public:
  std::uint32_t intern(const Key& key) {
    const std::size_t hash = boost::hash<Key>()(key);
    for (std::uint32_t id = index_.latest(hash); id != kNone; id = index_.earlier(id)) {
      if (*keys_[id] == key) return id;
    }
    keys_.push_back(std::make_unique<Key>(key));
    return index_.add(hash);
  }

  const Key& operator[](std::uint32_t id) const { return *keys_[id]; }
  [[nodiscard]] std::uint32_t size() const { return sizeOf(keys_); }

 private:
  std::vector<std::unique_ptr<Key>> keys_;  // a deque would take far more code for each type of key
  HashIndex index_;
};

}  // namespace zipwood

#pragma once

#include <boost/container_hash/hash.hpp>
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <cstdint>
#include <vector>

namespace zipwood {

// Iteration order differs between platforms, so it must never reach a result.
template <class Key, class Value, class... Functions>
using HashMap = boost::unordered_flat_map<Key, Value, Functions...>;
template <class Key, class... Functions>
using HashSet = boost::unordered_flat_set<Key, Functions...>;

// The tables mix each hash once more, so one multiplication a number is enough. Boost's own step takes three.
constexpr std::size_t hashStep(std::size_t hash, std::size_t next) {
  return (hash ^ (hash >> 15U)) * 0x9E3779B1 + next;
}

struct HashOfIds {
  std::size_t operator()(const std::vector<std::uint32_t>& ids) const {
    std::size_t hash = ids.size();
    for (const std::uint32_t id : ids) hash = hashStep(hash, id);
    return hash;
  }
};

}  // namespace zipwood

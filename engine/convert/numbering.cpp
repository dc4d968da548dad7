#include "convert/numbering.hpp"

#include <utility>

namespace zipwood {

std::uint32_t HashIndex::latest(std::size_t hash) const {
  spend(4);
  const auto found = latest_.find(hash);
  return found == latest_.end() ? kNone : found->second;
}

std::uint32_t HashIndex::earlier(std::uint32_t id) const {
  spend();
  return earlier_[id];
}

std::uint32_t HashIndex::add(std::size_t hash) {
  const std::uint32_t id = sizeOf(earlier_);
  earlier_.push_back(std::exchange(latest_.try_emplace(hash, kNone).first->second, id));
  return id;
}

}  // namespace zipwood

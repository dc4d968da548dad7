// Open addressing over ids. A library's map would hold each text a second time, and put its templates in every file.
#include "core/symbols.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"

namespace zipwood {
namespace {

constexpr std::size_t kFewestSlots = 16;

// Fowler, Noll and Vo's hash, folded so that its low bits depend on its high ones.
std::uint32_t hashOf(std::string_view text) {
  std::uint32_t hash = 0x811C9DC5;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193U;
  return hash ^ (hash >> 15U);
}

}  // namespace

std::size_t SymbolTable::placeOf(std::string_view text, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t place = hash & mask;; place = (place + 1) & mask) {
    const Slot slot = slots_[place];
    if (slot.id == kNone || (slot.hash == hash && texts_[slot.id] == text)) return place;
    spend();
  }
}

std::uint32_t SymbolTable::find(std::string_view text) const {
  return slots_.empty() ? kNone : slots_[placeOf(text, hashOf(text))].id;
}

std::uint32_t SymbolTable::intern(std::string_view text) {
  const std::uint32_t hash = hashOf(text);
  if (2 * texts_.size() >= slots_.size()) rehash(std::max(kFewestSlots, 2 * slots_.size()));
  Slot& slot = slots_[placeOf(text, hash)];
  if (slot.id == kNone) {
    texts_.emplace_back(text);
    slot = {hash, size() - 1};
  }
  return slot.id;
}

void SymbolTable::reserve(std::size_t count) {
  texts_.reserve(count);
  std::size_t slotCount = kFewestSlots;
  while (slotCount <= 2 * count) slotCount *= 2;
  if (slotCount > slots_.size()) rehash(slotCount);
}

void SymbolTable::rehash(std::size_t slotCount) {
  for (const Slot slot : std::exchange(slots_, std::vector<Slot>(slotCount))) {
    if (slot.id == kNone) continue;
    std::size_t place = slot.hash & (slotCount - 1);
    while (slots_[place].id != kNone) place = (place + 1) & (slotCount - 1);
    slots_[place] = slot;
  }
}

}  // namespace zipwood

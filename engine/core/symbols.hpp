#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/ids.hpp"

namespace zipwood {

// Numbers distinct texts from 0, in order of first appearance.
class SymbolTable {
 public:
  std::uint32_t intern(std::string_view text);

  // kNone if the text was never interned.
  [[nodiscard]] std::uint32_t find(std::string_view text) const;

  // Makes room for this many texts in all.
  void reserve(std::size_t count);

  const std::string& operator[](std::uint32_t id) const { return texts_[id]; }
  [[nodiscard]] std::uint32_t size() const { return sizeOf(texts_); }
  [[nodiscard]] const std::vector<std::string>& texts() const { return texts_; }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t id = kNone;
  };

  // The text's slot, or the free one that it would take.
  [[nodiscard]] std::size_t placeOf(std::string_view text, std::uint32_t hash) const;
  void rehash(std::size_t slotCount);

  std::vector<std::string> texts_;
  std::vector<Slot> slots_;  // a power of two of them, at most half in use
};

}  // namespace zipwood

#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/ids.hpp"

namespace zipwood {

// Numbers distinct texts from 0, in order of first appearance.
class SymbolTable {
 public:
  std::uint32_t intern(std::string_view text) {
    if (const std::uint32_t known = find(text); known != kNone) return known;
    texts_.emplace_back(text);
    return ids_[texts_.back()] = size() - 1;
  }

  // kNone if the text was never interned.
  [[nodiscard]] std::uint32_t find(std::string_view text) const {
    const auto found = ids_.find(text);
    return found == ids_.end() ? kNone : found->second;
  }

  const std::string& operator[](std::uint32_t id) const { return texts_[id]; }
  [[nodiscard]] std::uint32_t size() const { return sizeOf(texts_); }
  [[nodiscard]] const std::vector<std::string>& texts() const { return texts_; }

 private:
  std::vector<std::string> texts_;
  std::map<std::string, std::uint32_t, std::less<>> ids_;
};

}  // namespace zipwood

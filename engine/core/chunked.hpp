#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/ids.hpp"

namespace zipwood {

// An array that grows a chunk at a time. A vector that doubles holds three times its contents while it moves, and
// WebAssembly never gives that memory back.
template <class Value>
class Chunked {
 public:
  [[nodiscard]] std::uint32_t size() const {
    return chunks_.empty() ? 0 : (sizeOf(chunks_) - 1) * kChunk + sizeOf(chunks_.back());
  }

  Value& operator[](std::uint32_t index) { return chunks_[index / kChunk][index % kChunk]; }
  const Value& operator[](std::uint32_t index) const { return chunks_[index / kChunk][index % kChunk]; }

  void resize(std::uint32_t count) {
    const std::uint32_t unchanged = std::min(count, size()) / kChunk;
    chunks_.resize((count + kChunk - 1) / kChunk);
    for (std::uint32_t chunk = unchanged; chunk < chunks_.size(); ++chunk) {
      const std::uint32_t length = std::min(kChunk, count - chunk * kChunk);
      if (chunk > 0 || length > kChunk / 2) chunks_[chunk].reserve(kChunk);
      chunks_[chunk].resize(length);
    }
  }

 private:
  static constexpr std::uint32_t kChunk = 1U << 15U;

  std::vector<std::vector<Value>> chunks_;  // all full but the last
};

}  // namespace zipwood

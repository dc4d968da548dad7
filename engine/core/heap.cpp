#include "core/heap.hpp"

#include <array>
#include <cstdlib>
#include <limits>
#include <new>

#ifdef __APPLE__
#include <malloc/malloc.h>
#else
#include <malloc.h>
#endif

namespace {

std::size_t inUse = 0;
std::size_t mostInUse = std::numeric_limits<std::size_t>::max();

std::size_t blockSize(void* block) {
#ifdef __APPLE__
  return malloc_size(block);
#else
  return malloc_usable_size(block);
#endif
}

// Most allocations are the small vectors of rules, made and dropped by the thousand. A bounded number of freed ones
// wait in lists by size, which is several times quicker than malloc. A sanitizer has to see every one freed.
constexpr std::size_t kStep = 16;
constexpr std::size_t kSizes = 8;
#ifdef ZIPWOOD_SANITIZE
constexpr std::size_t kMostSpareBytes = 0;
#else
constexpr std::size_t kMostSpareBytes = std::size_t{1} << 20;
#endif

struct Spare {
  Spare* next;
};

std::array<Spare*, kSizes + 1> spares{};  // by size in steps
std::size_t spareBytes = 0;

[[gnu::noinline]] void* allocateAnew(std::size_t bytes) noexcept {
  void* block = std::malloc(bytes == 0 ? 1 : bytes);
  if (block != nullptr) inUse += blockSize(block) / kStep * kStep;
  return block;
}

[[gnu::always_inline]] inline void* allocate(std::size_t bytes) noexcept {
  if (inUse > mostInUse || bytes > mostInUse - inUse) return nullptr;
  if (bytes <= kSizes * kStep && kMostSpareBytes > 0) {
    const std::size_t steps = bytes == 0 ? 1 : (bytes + kStep - 1) / kStep;
    bytes = steps * kStep;
    if (Spare* spare = spares[steps]; spare != nullptr) {
      spares[steps] = spare->next;
      spareBytes -= bytes;
      inUse += bytes;
      return spare;
    }
  }
  return allocateAnew(bytes);
}

void release(void* block) noexcept {
  if (block == nullptr) return;
  const std::size_t steps = blockSize(block) / kStep;
  inUse -= steps * kStep;
  if (steps > kSizes || spareBytes >= kMostSpareBytes) return std::free(block);
  spares[steps] = new (block) Spare{spares[steps]};
  spareBytes += steps * kStep;
}

}  // namespace

namespace zipwood::heap {

std::size_t bytesInUse() { return inUse; }
std::size_t ceiling() { return mostInUse; }
void setCeiling(std::size_t bytes) { mostInUse = bytes; }

}  // namespace zipwood::heap

void* operator new(std::size_t bytes) {
  void* block = allocate(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept { return allocate(bytes); }
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t /*bytes*/) noexcept { release(block); }
void operator delete(void* block, const std::nothrow_t& /*tag*/) noexcept { release(block); }

// The standard library's array forms call the ones above, but a sanitizer brings its own.
void* operator new[](std::size_t bytes) { return operator new(bytes); }
void* operator new[](std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept { return allocate(bytes); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete[](void* block, std::size_t /*bytes*/) noexcept { release(block); }
void operator delete[](void* block, const std::nothrow_t& /*tag*/) noexcept { release(block); }

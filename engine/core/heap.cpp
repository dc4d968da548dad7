#include "core/heap.hpp"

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

void* allocate(std::size_t bytes) noexcept {
  if (inUse > mostInUse || bytes > mostInUse - inUse) return nullptr;
  void* block = std::malloc(bytes == 0 ? 1 : bytes);
  if (block != nullptr) inUse += blockSize(block);
  return block;
}

void release(void* block) noexcept {
  if (block == nullptr) return;
  inUse -= blockSize(block);
  std::free(block);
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

// The engine's own containers, held against the standard library's.
#include <doctest/doctest.h>

#include <map>
#include <random>
#include <utility>

#include "convert/numbering.hpp"
#include "core/chunked.hpp"
#include "core/heap.hpp"
#include "core/short_list.hpp"
#include "core/symbols.hpp"

namespace zipwood::test {
namespace {

constexpr std::uint32_t kChunk = 1U << 15U;

TEST_CASE("a chunked array grows and shrinks across the borders of its chunks as a vector does") {
  Chunked<std::uint32_t> array;
  std::vector<std::uint32_t> expected;
  std::uint32_t serial = 0;
  for (const std::uint32_t size : {0U, 1U, kChunk - 1, kChunk, kChunk + 1, 3 * kChunk, 3 * kChunk, 2 * kChunk + 5,
                                   2 * kChunk, 2 * kChunk + 9, kChunk - 1, 2 * kChunk + 1, 0U, kChunk + 1}) {
    CAPTURE(size);
    array.resize(size);
    expected.resize(size);
    REQUIRE(array.size() == size);
    std::vector<std::uint32_t> listed;
    for (std::uint32_t index = 0; index < size; ++index) listed.push_back(array[index]);
    REQUIRE(listed == expected);
    for (std::uint32_t index = 0; index < size; ++index) array[index] = expected[index] = ++serial;
  }
}

TEST_CASE("a chunked array holds little more than its contents, and a full chunk never moves") {
  const std::size_t before = heap::bytesInUse();
  Chunked<std::uint32_t> array;
  array.resize(10);
  CHECK(heap::bytesInUse() - before < 1000);
  array.resize(kChunk);
  const std::uint32_t* first = &array[0];
  for (std::uint32_t size = kChunk; size <= 9 * kChunk; size += 1000) array.resize(size);
  CHECK(&array[0] == first);
  CHECK(heap::bytesInUse() - before < sizeof(std::uint32_t) * 10 * kChunk);
}

TEST_CASE("short lists behave as vectors do, in place and beyond it, and give their memory back") {
  using List = ShortList<std::uint32_t, 3>;
  const std::size_t before = heap::bytesInUse();
  {
    std::mt19937 dice(1);
    std::array<List, 2> lists;
    std::array<std::vector<std::uint32_t>, 2> expected;
    for (std::uint32_t step = 0; step < 20'000; ++step) {
      const std::size_t one = dice() % 2;
      List& list = lists[one];
      std::vector<std::uint32_t>& vector = expected[one];
      const auto number = static_cast<std::uint32_t>(dice() % 8);
      if (const auto action = dice() % 7; action == 0) {
        list.resize(number, 1);
        vector.resize(number, 1);
      } else if (action == 1) {
        list = lists[1 - one];
        vector = expected[1 - one];
      } else if (action == 2) {
        List moved(std::move(lists[1 - one]));
        lists[1 - one] = {number};
        list = std::move(moved);
        vector = std::exchange(expected[1 - one], {number});
      } else if (action == 3) {
        list.erase(std::remove(list.begin(), list.end(), number), list.end());
        std::erase(vector, number);
      } else {
        list.push_back(number);
        vector.push_back(number);
      }
      REQUIRE(std::vector(list.begin(), list.end()) == vector);
      REQUIRE((lists[0] == lists[1]) == (expected[0] == expected[1]));
      REQUIRE((lists[0] < lists[1]) == (expected[0] < expected[1]));
    }
  }
  CHECK(heap::bytesInUse() == before);
}

TEST_CASE("a symbol table numbers texts as a map does") {
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    CAPTURE(seed);
    std::mt19937 dice(seed);
    SymbolTable table;
    std::map<std::string, std::uint32_t> expected;
    for (int step = 0; step < 3000; ++step) {
      std::string text;
      for (auto length = dice() % (3 + seed); length > 0; --length)
        text += std::array{'a', 'b', '\0', '\xFF'}[dice() % 4];
      const auto known = expected.find(text);
      REQUIRE(table.find(text) == (known == expected.end() ? kNone : known->second));
      if (dice() % 200 == 0) table.reserve(dice() % 4000);
      if (dice() % 4 != 0) REQUIRE(table.intern(text) == expected.emplace(text, expected.size()).first->second);
    }
    REQUIRE(table.size() == expected.size());
    for (const auto& [text, id] : expected) REQUIRE(table[id] == text);
  }
}

TEST_CASE("a symbol table tells apart texts with the same hash") {
  SymbolTable table;
  CHECK(table.intern("costarring") == 0);
  CHECK(table.find("liquid") == kNone);
  CHECK(table.intern("liquid") == 1);
  CHECK(table.find("costarring") == 0);
}

struct Clashing {
  std::uint32_t value = 0;

  bool operator==(const Clashing&) const = default;
  friend std::size_t hash_value(Clashing key) { return key.value % 3; }
};

TEST_CASE("a numbering tells apart keys with the same hash, and its keys stay where they are") {
  Numbering<Clashing> numbering;
  const Clashing& first = numbering[numbering.intern({0})];
  for (std::uint32_t step = 0; step < 200; ++step) REQUIRE(numbering.intern({step % 100}) == step % 100);
  CHECK(numbering.size() == 100);
  CHECK(&first == &numbering[0]);
}

}  // namespace
}  // namespace zipwood::test

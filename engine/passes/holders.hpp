// Which nonterminals of a stage hold each of the few elements that one pass is concerned with, as a row of bits each.
#pragma once

#include <span>
#include <vector>

#include "passes/stage.hpp"

namespace zipwood::passes {

class Holders {
 public:
  // `elements` is not empty.
  Holders(const Stage& stage, const transfer::ElementSet& elements);

  // The place of the symbol that is or holds the element, or kNone. No word has an element twice, so it is unique.
  [[nodiscard]] std::uint32_t ownerOf(WordId element, std::span<const Symbol> symbols) const;

 private:
  using Word = std::uint64_t;
  static constexpr std::uint32_t kWordBits = 64;

  std::vector<std::uint32_t> bitOf_;  // by element, up to the last one of interest
  std::size_t rowWords_;
  std::vector<Word> rows_;
};

}  // namespace zipwood::passes

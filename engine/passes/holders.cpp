#include "passes/holders.hpp"

#include "core/budget.hpp"

namespace zipwood::passes {

Holders::Holders(const Stage& stage, const transfer::ElementSet& elements)
    : bitOf_(elements.back() + 1, kNone),
      rowWords_((elements.size() + kWordBits - 1) / kWordBits),
      rows_(rowWords_ * stage.nonterminals.size()) {
  spend(bitOf_.size() / 32);
  for (std::uint32_t bit = 0; bit < elements.size(); ++bit) bitOf_[elements[bit]] = bit;
  Word* row = rows_.data();
  for (const Variant& head : stage.nonterminals) {
    for (const AlternativeId id : head.alternatives()) {
      spend(1 + rowWords_ * stage.symbolsOf(id).size() / 8);
      for (const Symbol symbol : stage.symbolsOf(id)) {
        if (symbol.isChild()) {
          for (std::size_t word = 0; word < rowWords_; ++word) row[word] |= rows_[symbol.id * rowWords_ + word];
        } else if (symbol.kind == Symbol::Kind::Element && symbol.id < bitOf_.size() && bitOf_[symbol.id] != kNone) {
          row[bitOf_[symbol.id] / kWordBits] |= Word{1} << (bitOf_[symbol.id] % kWordBits);
        }
      }
    }
    row += rowWords_;
  }
}

std::uint32_t Holders::ownerOf(WordId element, std::span<const Symbol> symbols) const {
  spend(1 + symbols.size() / 8);
  const Word* column = rows_.data() + bitOf_[element] / kWordBits;
  const Word mask = Word{1} << (bitOf_[element] % kWordBits);
  for (std::uint32_t place = 0; place < symbols.size(); ++place) {
    const Symbol symbol = symbols[place];
    if (symbol.isChild() ? (column[symbol.id * rowWords_] & mask) != 0
                         : symbol.kind == Symbol::Kind::Element && symbol.id == element) {
      return place;
    }
  }
  return kNone;
}

}  // namespace zipwood::passes

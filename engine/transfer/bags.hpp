// A packed block with the order of its symbols forgotten: each alternative is a bag of items.
//
// Everything in this folder rests on one fact. No reading of a source holds an element twice, so the items of a bag
// have no element in common, whichever alternatives they choose. Each element under a bag has one item as its owner.
#pragma once

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "core/grammar.hpp"
#include "transfer/element_set.hpp"

namespace zipwood::transfer {

struct Item {
  // A rule's weight is an item of its own, so that bags can be merged without multiplying weights down to zero.
  enum class Kind : std::uint8_t { Element, Child, Weight };

  Kind kind = Kind::Element;
  std::uint32_t id = 0;  // a WordId, a NonterminalId, or the RuleId that has the weight

  [[nodiscard]] bool isElement() const { return kind == Kind::Element; }
  [[nodiscard]] bool isChild() const { return kind == Kind::Child; }

  // A number that no other item has.
  [[nodiscard]] std::uint64_t key() const { return std::uint64_t{id} << 2U | static_cast<std::uint64_t>(kind); }
};

using Bag = ShortList<Item, 3>;
using BagId = std::uint32_t;
using Ids = ShortList<std::uint32_t, 4>;

struct Bags {
  std::uint32_t elementCount = 0;
  NonterminalId start = 0;
  std::vector<Bag> bags;                // by RuleId
  std::vector<Ids> alternatives;        // by nonterminal; only bags that are part of some derivation
  std::vector<NonterminalId> bottomUp;  // the useful nonterminals, each straight after those below it
  std::uint32_t writtenCount = 0;       // how many nonterminals are the block's; any others come after them

  NonterminalId addNonterminal() {
    alternatives.emplace_back();
    return sizeOf(alternatives) - 1;
  }

  void addAlternative(NonterminalId head, Bag bag) {
    alternatives[head].push_back(sizeOf(bags));
    bags.push_back(std::move(bag));
  }
};

// The grammar is that of a Packed.
Bags bagsOf(const Grammar& grammar);

// Sets `bottomUp` by a depth-first walk from the start, and empties the nonterminals that it does not reach.
void trim(Bags& source);

// Which elements occur in some reading.
std::vector<bool> occurringElements(const Bags& source);

struct Constraints {
  ElementSet required;
  ElementSet forbidden;
};

// Leaves exactly the derivations whose readings meet the constraints.
void narrow(Bags& source, const Constraints& constraints);

// The elements, in rising order, of one reading that meets the constraints.
std::optional<std::vector<WordId>> someReading(const Bags& source, const Constraints& constraints);

}  // namespace zipwood::transfer

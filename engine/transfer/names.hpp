// Names the target's nonterminals after what they translate.
//
//   LIGHT                  the source's LIGHT
//   GREEN/green1.7         the source's GREEN without green1(7), which a rule further up consumes
//   Light.2                the translations of the element light(2) by itself
//   S.1, S.2, …            parts of the source's S
#pragma once

#include <string>

#include "core/packed.hpp"
#include "transfer/draft.hpp"

namespace zipwood::transfer {

// Gives no name twice, and none of the source's names to anything else.
class Names {
 public:
  Names(const Packed& source, const SymbolTable& targetWords);

  // Makes room for this many more.
  void reserve(std::size_t names) { taken_.reserve(taken_.size() + names); }

  std::string of(const Draft::Origin& origin);
  std::string partOf(NonterminalId nonterminal);

  // `wanted`, or that with a number.
  std::string unique(std::string wanted);

 private:
  const std::string& spelling(WordId element);
  bool take(const std::string& name);
  std::string numbered(const std::string& stem, char joint, std::uint32_t& last);

  const Packed& source_;
  SymbolTable taken_;
  std::vector<bool> given_;             // by nonterminal of the source: whether its own name is in use
  std::vector<std::uint32_t> parts_;    // by the same: the last number given to a part
  std::vector<std::uint32_t> copies_;   // by taken name: the last number given to a namesake
  std::vector<std::string> spellings_;  // by element, once it is needed
};

}  // namespace zipwood::transfer

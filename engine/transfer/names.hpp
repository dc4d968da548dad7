// Names the target's nonterminals after what they translate.
//
//   LIGHT                  the source's LIGHT
//   GREEN/green1.7         the source's GREEN without green1(7), which a rule further up consumes
//   Light.2                the translations of the element light(2) by itself
//   S.1, S.2, …            parts of the source's S
#pragma once

#include <string>

#include "core/hash.hpp"
#include "core/packed.hpp"
#include "transfer/draft.hpp"

namespace zipwood::transfer {

// Gives no name twice, and none of the source's names to anything else.
class Names {
 public:
  Names(const Packed& source, const SymbolTable& targetWords);

  std::string of(const Draft::Origin& origin);
  std::string partOf(NonterminalId nonterminal);

  // `wanted`, or that with a number.
  std::string unique(const std::string& wanted);

 private:
  [[nodiscard]] std::string spelling(WordId element) const;
  std::string numbered(const std::string& stem);

  const Packed& source_;
  HashSet<std::string> taken_;
  std::vector<bool> given_;  // by nonterminal of the source: whether its own name is in use
  HashMap<std::string, std::uint32_t> lastNumber_;
};

}  // namespace zipwood::transfer

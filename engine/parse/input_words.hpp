// Cuts an input into a tape's words, forgiving what a word processor did to the input or to the grammar.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/grammar.hpp"

namespace zipwood {

class InputWords {
 public:
  // The grammar must outlive it.
  InputWords(const Grammar& grammar, std::uint32_t tape);

  // Splits at white space, or into characters if every word on the tape is one character long. A word that the tape
  // lacks gives way to the one that differs from it only in typography, as n–1 does from n-1, if there is just one.
  [[nodiscard]] std::vector<std::string> split(std::string_view text) const;

  // kNone for a word that no rule puts on the tape.
  [[nodiscard]] WordId find(std::string_view word) const;

 private:
  [[nodiscard]] std::vector<std::string> splitVisible(std::string_view visible) const;
  void append(std::string_view word, std::vector<std::string>& words) const;

  const SymbolTable* words_;
  std::vector<bool> onTape_;  // by word
  bool byCharacter_ = true;
  std::map<std::string, WordId> typeset_;  // the words with look-alikes in them, as typed; kNone if two share that
};

}  // namespace zipwood

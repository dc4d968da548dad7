// Cuts an input into a tape's words, forgiving what a word processor did to the input or to the grammar.
#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/grammar.hpp"

namespace zipwood {

struct Input {
  std::vector<WordId> ids;           // kNone for a word that no rule puts on the tape
  std::vector<std::string> unknown;  // those words, in order
};

// The texts of an input's words.
std::vector<std::string> spell(const std::vector<WordId>& ids, const std::vector<std::string>& unknown,
                               const SymbolTable& words);

class InputWords {
 public:
  // The grammar must outlive it.
  InputWords(const Grammar& grammar, std::uint32_t tape);

  // Splits at white space, or into characters if every word on the tape is one character long. A word that the tape
  // lacks gives way to the one that differs from it only in typography, as n–1 does from n-1, if there is just one.
  [[nodiscard]] Input read(std::string_view text) const;

  // kNone for a word that no rule puts on the tape.
  [[nodiscard]] WordId find(std::string_view word) const;

 private:
  [[nodiscard]] Input readClean(std::string_view text) const;
  void appendUnfound(std::string_view word, Input& input) const;

  const SymbolTable* words_;
  std::vector<bool> onTape_;          // by word
  std::array<WordId, 256> byByte_{};  // the words of one byte, which need no hashing
  bool byCharacter_ = true;
  std::map<std::string, WordId> typeset_;  // the words with look-alikes in them, as typed; kNone if two share that
};

}  // namespace zipwood

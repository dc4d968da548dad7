// The words that a search uses, numbered alike for every block that takes part in it.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/grammar.hpp"

namespace zipwood::exercise {

// The words on each tape.
using TapeWords = std::array<std::vector<std::string>, 2>;

// A string is coded as one letter for each word. All letters have the same number of bytes and none is zero, so codes
// sort as the dictionary would have the strings. A pair is its input, a zero letter, and its output.
class Alphabet {
 public:
  explicit Alphabet(std::vector<std::string> words);

  // In alphabetical order.
  [[nodiscard]] const std::vector<std::string>& words() const { return words_; }

  // Of one letter, in bytes.
  [[nodiscard]] std::size_t width() const { return width_; }

  // Empty if the word is not in the alphabet.
  [[nodiscard]] std::string letterOf(const std::string& word) const;

  [[nodiscard]] TapeWords spell(std::string_view code) const;

  void sortLetters(std::string& code) const;

 private:
  [[nodiscard]] std::uint32_t read(const char* letter) const;
  void write(std::uint32_t number, char* letter) const;

  std::vector<std::string> words_;
  std::size_t width_ = 1;
};

// Two words are interchangeable if every rule with one of them has a twin with the other in that place, as after
// `N -> cat | dog`. Swapping them changes neither whether a string is derived nor in how many ways, so a search needs
// only the first of each class. Here they must be interchangeable in all the grammars.
Alphabet representativeWords(const std::vector<const Grammar*>& grammars);

}  // namespace zipwood::exercise

// How names and words are spelled so that they read back as what they are.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/document.hpp"

namespace zipwood::notation {

// The name as one bare symbol: marks that the block reserves give way to look-alikes, so <q, r> becomes ⟨q·r⟩.
std::string safeName(std::string_view name, BlockKind block);

// Safe names, all distinct and in the same order. A name that was safe already is never changed.
SymbolTable safeNames(const std::vector<std::string>& names, BlockKind block);

// The word, in quotes if it would be taken for a mark, for ε, or for one of the `names`.
std::string wordText(const std::string& word, BlockKind block, const SymbolTable& names);

// Variables are x1, x2, … on the input tape and y1, y2, … on the output tape, with other letters if those are words.
class VariableStems {
 public:
  explicit VariableStems(const SymbolTable& words);

  // By child, then by component.
  [[nodiscard]] std::vector<std::vector<std::string>> variablesOf(const Grammar& grammar, const Rule& rule) const;

 private:
  std::array<std::string, 2> stems_;
};

// " [0.5]", or nothing for a weight of 1.
std::string weightSuffix(double weight);

// The symbols with spaces between them, or ε if there are none.
std::string sequenceText(const std::vector<std::string>& symbols);

}  // namespace zipwood::notation

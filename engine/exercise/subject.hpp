// What can be compared: blocks, and the sorts of language that they have.
#pragma once

#include <memory>
#include <string>

#include "core/document.hpp"

namespace zipwood::exercise {

// Only languages of one sort can be compared.
enum class Sort { Strings, Pairs, Readings, Sentences };

// Whether its language is of strings or pairs. An analysis block reads a tape too, but is there for its readings.
inline bool hasStrings(const Block& block) { return tapesOf(block) > 0 && block.kind != BlockKind::Analysis; }

inline bool givesReadings(const Block& block) {
  return block.kind == BlockKind::Packed || block.kind == BlockKind::Analysis;
}

// A block that has a language. That of transfer rules is their target, for one source.
struct Subject {
  const Block* block = nullptr;
  const Block* source = nullptr;  // a packed or analysis block; only for transfer rules

  // Where readings come from: the source, or else the block itself.
  [[nodiscard]] const Block& origin() const { return source != nullptr ? *source : *block; }
  [[nodiscard]] Sort sort() const;
};

// Completes "it …": "reads one tape".
std::string describe(Sort sort);

// The grammar of a block's strings, pairs or sentences, without a word processor's look-alikes. It may point into the
// block.
std::shared_ptr<const Grammar> stringGrammarOf(const Block& block);

}  // namespace zipwood::exercise

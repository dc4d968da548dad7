// What a search through languages looks at, what it finds, and how it ends early with what it has.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/document.hpp"

namespace zipwood::exercise {

inline constexpr std::uint32_t kDefaultMaxLength = 8;

// Only languages of one sort can be compared.
enum class Sort { Strings, Pairs, Readings, Sentences };

// Whether its language is of strings or pairs. An analysis block reads a tape too, but is there for its readings.
inline bool hasStrings(const Block& block) { return tapesOf(block) > 0 && block.kind != BlockKind::Analysis; }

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

struct Example {
  std::string input;
  std::optional<std::string> output;
  std::optional<std::vector<std::string>> reading;
  std::optional<std::vector<std::string>> source;
  std::optional<std::string> sentence;
};

// In quotes, and cut short if it is long.
std::string shownText(const std::string& text);

// Says that a block has the example, or lacks it: "accepts “a b”", "does not translate “a” to “x”".
std::string claim(const Example& example, bool has);

struct Search {
  std::optional<std::uint32_t> maxLength;
  std::int32_t checkedLength = -1;
  bool stopped = false;
  std::string message;
};

// "strings of up to 7 words"
std::string extent(Sort sort, std::optional<std::uint32_t> length);

// Runs `work` for at most this share of the time that is left, so that there is still time to answer. If a limit ends
// it, gives the words that say so: "Stopped at the time limit".
std::optional<std::string> attempt(double share, const std::function<void()>& work);

// The share that a search takes.
inline constexpr double kSearchShare = 0.9;

}  // namespace zipwood::exercise

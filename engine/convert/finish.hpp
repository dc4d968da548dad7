// The last step of every construction: names are made distinct, weights become numbers that can be written, and each
// rule gets a comment on where it came from.
#pragma once

#include <string>
#include <vector>

#include "convert/draft.hpp"

namespace zipwood {

// The blocks that a construction was given, which Source::block counts.
using Arguments = std::vector<const Block*>;

class Credits {
 public:
  explicit Credits(const Arguments& arguments);

  // "line 4: S -> a S b; with lines 6, 7", or without the rule's text.
  [[nodiscard]] std::string comment(const std::vector<Source>& sources, bool quotes = true) const;

 private:
  [[nodiscard]] std::uint32_t lineOf(Source source) const;

  Arguments arguments_;
  std::vector<std::vector<std::string>> texts_;
};

// Nobody reads a result of more rules than this, so it is written briefly, to stay within the size of a document.
inline constexpr std::size_t kMostRulesSpelledOut = 20'000;

// Hands out names, with primes where one is taken.
class DistinctNames {
 public:
  std::string take(std::string name);

 private:
  SymbolTable taken_;
};

// A rule that already has a comment keeps it. The explanation says so if some weight could not be kept.
Construction finished(Draft draft, BlockKind kind, std::string explanation, const Arguments& arguments);

// Gives the block its name, and a comment that opens with `title` and goes on with the explanation.
Construction titled(Construction construction, std::string name, const std::string& title);

}  // namespace zipwood

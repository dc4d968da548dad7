// What every construction gives: a new block, and where each of its rules came from.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/document.hpp"

namespace zipwood {

// A rule of one of the blocks that a construction was given.
struct Source {
  std::uint32_t block = 0;  // its place among the construction's arguments
  RuleId rule = 0;

  friend bool operator==(Source, Source) = default;
};

struct Product;

struct Construction {
  Block block;
  std::string explanation;                   // a sentence or two
  std::vector<std::vector<Source>> sources;  // for each rule; the main one first, at most limits::kSourcesPerRule

  // Of an intersection only: what compositionOf needs to work a rule out again.
  std::shared_ptr<const Product> product;
  std::vector<std::uint32_t> recipes;  // for each rule, an index into the product's recipes, or kNone
};

}  // namespace zipwood

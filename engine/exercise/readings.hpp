// Sets of readings, as packed blocks and transfers give them. Fresh nodes may have any names.
#pragma once

#include <optional>

#include "core/packed.hpp"
#include "exercise/example.hpp"
#include "forest/forest.hpp"

namespace zipwood::exercise {

class Layers;

// A packed block with the one reading that a text lists: "light(2) mod(2, 7)". Throws InputError if it is no such list.
Packed readReading(const std::string& text);

class ReadingSet {
 public:
  // The source's own readings, or with `rules` those of its target.
  ReadingSet(const Packed& source, const TransferRules* rules);

  [[nodiscard]] bool empty() const { return forest_.graph.empty(); }

  // `reading` is from readReading.
  [[nodiscard]] bool holds(const Packed& reading) const;

  // A smallest reading of at most `maxSize` elements that just one of the two has, and whether that is this one.
  // `checked` is as in difference.hpp.
  std::optional<std::pair<Example, bool>> firstDifference(const ReadingSet& other, double maxSize,
                                                          double& checked) const;

  // A smallest reading with two derivations.
  std::optional<Example> firstAmbiguous(double maxSize, double& checked) const;

 private:
  [[nodiscard]] std::vector<std::string> keys(const ReadingSet& comparedWith) const;
  [[nodiscard]] Example exampleOf(const Layers& layers, const std::string& code) const;

  Forest forest_;
  std::vector<Element> elements_;                   // by word
  std::optional<SymbolTable> named_;                // for a target: the nodes that are not fresh
  std::vector<std::vector<std::string>> consumed_;  // for a target, by rule: the source elements that it translates
};

}  // namespace zipwood::exercise

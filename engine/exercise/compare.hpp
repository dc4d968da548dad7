// Equivalence and ambiguity, up to a length. A limit ends either search with a verdict on how far it got.
#pragma once

#include "exercise/search.hpp"

namespace zipwood::exercise {

struct Counterexample : Example {
  std::string_view in;  // "first" or "second"
};

struct Comparison : Search {
  std::string first;
  std::string second;
  std::optional<bool> equal;
  std::optional<Counterexample> counterexample;
};

struct DerivationIndex {
  std::string index;
};

struct AmbiguityWitness : Example {
  std::vector<DerivationIndex> derivations;
};

struct Ambiguity : Search {
  std::string block;
  std::optional<bool> ambiguous;
  std::optional<AmbiguityWitness> witness;
};

struct Scope {
  std::optional<std::uint32_t> maxLength;  // if absent: no bound on readings, and kDefaultMaxLength on the rest
  std::optional<std::string> sentence;     // the only one that analysis blocks are given

  // With a sentence, an analysis block is just a set of readings.
  [[nodiscard]] Sort sortOf(const Subject& subject) const;
  [[nodiscard]] std::optional<std::uint32_t> boundFor(Sort sort) const;
};

// Throws InputError if the two are of different sorts. `names` are what the message calls them.
Comparison compare(const Subject& first, const Subject& second, const Scope& scope,
                   const std::array<std::string, 2>& names);

Ambiguity findAmbiguity(const Subject& subject, const Scope& scope, const std::string& name);

}  // namespace zipwood::exercise

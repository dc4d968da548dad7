// Parses a sentence straight into a packed source, with one derivation for each parse.
#pragma once

#include <string_view>

#include "analysis/instances.hpp"
#include "parse/parser.hpp"

namespace zipwood::analysis {

struct Sentence : Instances {
  std::vector<std::string> words;
};

class Analyser {
 public:
  // `block` is where an unknown word is reported.
  explicit Analyser(const Analysis& analysis, Span block = {});

  // The source has no rules if the sentence has no parse. Throws InputError for a word that no rule has, for a cycle
  // that gives endless parses, and for a reading that holds an element twice.
  Sentence analyse(std::string_view text);

 private:
  Steps steps_;
  std::uint32_t writtenNonterminals_;
  Parser parser_;
  Span block_;
};

}  // namespace zipwood::analysis

// What a teacher asks of an answer. An exercise holds no rules of its own: it names blocks of its document.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/span.hpp"

namespace zipwood {

// One string or pair of an `accept` or `reject` line.
struct ExerciseTest {
  bool accept = true;
  std::string input;
  std::optional<std::string> output;
  Span span;
};

struct Requirement {
  std::string name;                   // one of notation/requirement_names.hpp
  std::optional<std::uint32_t> most;  // for a measure such as `fanout`
  Span span;
};

struct Exercise {
  std::string name;
  Span span;
  std::string prompt;
  std::vector<std::string> hints;

  // Names of blocks, or empty. Unless the exercise has an error, the last two are in the document.
  std::string answer;
  std::string reference;
  std::string source;  // what transfer rules are run on

  std::string starter;  // the answer block's text
  Span starterSpan;     // with the comments below it
  Span referenceSpan;   // with the comments above and below it

  std::vector<ExerciseTest> tests;
  std::vector<Requirement> requirements;
  std::optional<std::uint32_t> maxLength;
};

}  // namespace zipwood

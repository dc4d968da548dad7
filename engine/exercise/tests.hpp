// Runs the `accept` and `reject` lines of an exercise on an answer.
#pragma once

#include <optional>

#include "exercise/reader.hpp"

namespace zipwood::exercise {

// Throws InputError, at the test, unless it can be put to a block like this one.
void requireFitting(const ExerciseTest& test, const Subject& subject);

struct Trial {
  Example example;
  bool accepted = false;
  std::string predicate;  // completes "the answer …"
};

class Tester {
 public:
  // Strings are cut into words as the reference would cut them, so that a stray word of the answer changes no test.
  Tester(const Subject& answer, const Block* reference);

  Trial run(const ExerciseTest& test);

 private:
  Trial runOnStrings(const ExerciseTest& test, Parser& parser);
  Trial runOnReadings(const ExerciseTest& test, Reader& reader);

  Sort sort_;
  std::optional<Parser> parser_;
  std::optional<Parser> referenceParser_;
  std::optional<Reader> reader_;
  std::optional<ReadingSet> readings_;  // of the packed source, once needed
};

}  // namespace zipwood::exercise

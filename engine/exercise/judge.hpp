// Holds an answer against an exercise: its tests, its requirements, and its reference.
#pragma once

#include "exercise/compare.hpp"

namespace zipwood::exercise {

struct TestInfo {
  std::string_view expect;  // "accept" or "reject"
  std::string input;
  std::optional<std::string> output;
  Span span;
};

struct RequirementInfo {
  std::string text;
  Span span;
};

TestInfo infoOf(const ExerciseTest& test);
RequirementInfo infoOf(const Requirement& requirement);

// A state is "passed", "failed" or "undecided"; that of a whole judgement may also be "invalid".
struct Outcome {
  std::string_view state = "undecided";
  std::string message;
};

struct TestResult : TestInfo, Outcome {};

struct RequirementResult : RequirementInfo, Outcome {
  std::optional<AmbiguityWitness> witness;
};

struct Mistake : Example {
  std::string_view expect;
};

struct Verdict : Outcome {
  std::string exercise;
  std::optional<std::string> answer;
  bool passed = false;
  std::vector<TestResult> tests;
  std::vector<RequirementResult> requirements;
  std::optional<Comparison> comparison;
  std::optional<Mistake> counterexample;
  std::vector<Diagnostic> errors;  // in the answer
};

struct JudgeOptions {
  const Document* submission = nullptr;  // if null, the answer is in the exercise's own document
  bool reference = false;                // judges the reference instead
  bool testsOnly = false;                // skips the two searches
};

// Throws InputError if the exercise itself is at fault. Whatever the answer is, it gets a verdict within the budget.
Verdict judge(const Document& document, const Exercise& exercise, const JudgeOptions& options);

}  // namespace zipwood::exercise

// Comparisons, ambiguity and exercises.
#pragma once

#include "exercise/judge.hpp"
#include "report/outline.hpp"

namespace zipwood::exercise {

BOOST_DESCRIBE_STRUCT(Example, (), (input, output, reading, source, sentence))
BOOST_DESCRIBE_STRUCT(Search, (), (maxLength, checkedLength, stopped, message))
BOOST_DESCRIBE_STRUCT(Counterexample, (Example), (in))
BOOST_DESCRIBE_STRUCT(Comparison, (Search), (first, second, equal, counterexample))
BOOST_DESCRIBE_STRUCT(DerivationIndex, (), (index))
BOOST_DESCRIBE_STRUCT(AmbiguityWitness, (Example), (derivations))
BOOST_DESCRIBE_STRUCT(Ambiguity, (Search), (block, ambiguous, witness))
BOOST_DESCRIBE_STRUCT(TestInfo, (), (expect, input, output, span))
BOOST_DESCRIBE_STRUCT(RequirementInfo, (), (text, span))
BOOST_DESCRIBE_STRUCT(Outcome, (), (state, message))
BOOST_DESCRIBE_STRUCT(TestResult, (TestInfo, Outcome), ())
BOOST_DESCRIBE_STRUCT(RequirementResult, (RequirementInfo, Outcome), (witness))
BOOST_DESCRIBE_STRUCT(Mistake, (Example), (expect))
BOOST_DESCRIBE_STRUCT(Verdict, (Outcome), (exercise, answer, passed, tests, requirements, comparison, counterexample))

}  // namespace zipwood::exercise

namespace zipwood::report {

struct CompareQuery {
  std::optional<std::string> first;
  std::optional<std::string> second;
  std::optional<std::string> other;
  std::optional<std::uint32_t> maxLength;
  std::optional<std::string> source;
  std::optional<std::string> sentence;
};
BOOST_DESCRIBE_STRUCT(CompareQuery, (), (first, second, other, maxLength, source, sentence))

struct AmbiguityOptions {
  std::optional<std::string> block;
  std::optional<std::uint32_t> maxLength;
};
BOOST_DESCRIBE_STRUCT(AmbiguityOptions, (), (block, maxLength))

struct ReferenceInfo {
  std::string name;
  Span span;
};
BOOST_DESCRIBE_STRUCT(ReferenceInfo, (), (name, span))

struct AnswerInfo : ReferenceInfo {
  std::string_view kind;
  std::string text;
};
BOOST_DESCRIBE_STRUCT(AnswerInfo, (ReferenceInfo), (kind, text))

struct ExerciseInfo {
  std::string name;
  Span span;
  std::string prompt;
  std::vector<std::string> hints;
  std::optional<AnswerInfo> answer;
  std::optional<ReferenceInfo> reference;
  std::optional<std::string> source;
  std::vector<exercise::TestInfo> tests;
  std::vector<exercise::RequirementInfo> requirements;
  std::optional<std::uint32_t> maxLength;
};
BOOST_DESCRIBE_STRUCT(ExerciseInfo, (),
                      (name, span, prompt, hints, answer, reference, source, tests, requirements, maxLength))

struct JudgeQuery {
  std::optional<std::string> exercise;
  std::optional<std::string> submission;
  std::optional<bool> reference;
  std::optional<bool> testsOnly;
};
BOOST_DESCRIBE_STRUCT(JudgeQuery, (), (exercise, submission, reference, testsOnly))

struct Judgement : exercise::Verdict {
  std::vector<DiagnosticInfo> diagnostics;
};
BOOST_DESCRIBE_STRUCT(Judgement, (exercise::Verdict), (diagnostics))

exercise::Comparison compare(const OpenDocument& open, const CompareQuery& query);
exercise::Ambiguity ambiguity(const OpenDocument& open, const AmbiguityOptions& options);
std::vector<ExerciseInfo> exercises(const OpenDocument& open);
Judgement judge(const OpenDocument& open, const JudgeQuery& query);

}  // namespace zipwood::report

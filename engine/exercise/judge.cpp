#include "exercise/judge.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "exercise/advice.hpp"
#include "exercise/requirements.hpp"
#include "exercise/task.hpp"
#include "exercise/tests.hpp"
#include "forest/log_weight.hpp"
#include "notation/reporter.hpp"

namespace zipwood::exercise {
namespace {

// No check may take all the time that is left, or one that never ends would cost the verdict of those after it.
constexpr double kShareOfAllTests = 0.5;
constexpr double kShareOfOneTest = 0.5;

// Once an answer has failed, a search can only add detail.
constexpr double kSecondsAfterFailing = 2;

std::string_view expectation(bool accept) { return accept ? "accept" : "reject"; }

bool isAboutAmbiguity(const Requirement& requirement) { return requirement.name == "unambiguous"; }

const char* shouldInstead(const Example& example, bool accepted) {
  if (example.reading || example.output) return accepted ? ", but it should not." : ", but it should.";
  return accepted ? ", but it should reject it." : ", but it should accept it.";
}

class Judge {
 public:
  Judge(const Document& document, const Exercise& exercise, const JudgeOptions& options)
      : document_(document),
        exercise_(exercise),
        options_(options),
        task_(document, exercise),
        reference_(task_.reference()),
        name_(options.reference ? "The reference" : "The answer") {
    verdict_.exercise = exercise.name;
    for (const ExerciseTest& test : exercise.tests) verdict_.tests.push_back({infoOf(test)});
    for (const Requirement& one : exercise.requirements) verdict_.requirements.push_back({infoOf(one)});
  }

  Verdict run() {
    task_.requireSound();
    if (options_.reference && reference_ == nullptr) throw InputError("The exercise has no reference.", exercise_.span);
    try {
      judge(findAnswer());
      conclude();
    } catch (const InputError& error) {
      verdict_.state = "invalid";
      verdict_.message = error.what();
    }
    return std::move(verdict_);
  }

 private:
  Subject findAnswer() {
    const Document& home = options_.submission != nullptr && !options_.reference ? *options_.submission : document_;
    const Block* block = options_.reference ? reference_ : task_.answerIn(home);
    if (block != nullptr) verdict_.answer = block->name;
    if (block != nullptr) verdict_.errors = errorsIn(home, block->span);
    if (home.blocks.empty()) verdict_.errors = errorsIn(home);
    if (!verdict_.errors.empty()) {
      const Diagnostic& first = verdict_.errors[0];
      throw InputError("Line " + std::to_string(first.span.line) + ": " + first.message);
    }
    if (block == nullptr) {
      throw InputError(home.blocks.empty()        ? "There is no answer: the document has no blocks."
                       : exercise_.answer.empty() ? "The answer must be the only block of its document."
                                                  : "There is no block named " + exercise_.answer + ".");
    }
    warning_ = firstWarningOn(*block, home);
    return task_.admit(*block);
  }

  void settle(Outcome& outcome, bool passed, const std::string& message) {
    outcome = {passed ? "passed" : "failed", message};
    if (!passed && !failure_) failure_ = message;
  }

  void leaveOpen(Outcome& outcome, const std::string& message) {
    outcome.message = message;
    if (!doubt_) doubt_ = message;
  }

  std::string blame(const Example& example, bool accepted, const std::string& predicate) {
    if (!verdict_.counterexample) verdict_.counterexample = {example, expectation(!accepted)};
    const std::string message = name_ + ' ' + predicate + shouldInstead(example, accepted);
    return accepted && reference_ != nullptr && warning_.empty() ? message + noteOnGluedWords(example, *reference_)
                                                                 : message;
  }

  void runTests(const Subject& answer) {
    const Budget budget({kShareOfAllTests * Budget::secondsLeft(), kInfinity});
    std::optional<Tester> tester;
    for (std::size_t i = 0; i < exercise_.tests.size(); ++i) {
      const ExerciseTest& test = exercise_.tests[i];
      TestResult& result = verdict_.tests[i];
      const auto stop = attempt(kShareOfOneTest, [&] {
        if (!tester) tester.emplace(answer, reference_);
        const auto [example, accepted, predicate] = tester->run(test);
        const bool passed = accepted == test.accept;
        settle(result, passed, passed ? name_ + ' ' + predicate + '.' : blame(example, accepted, predicate));
      });
      if (!stop) continue;
      tester.reset();
      leaveOpen(result, *stop + ", on the test " + shownText(test.input) + '.');
    }
  }

  // Gives a search this share of the time, or tells why it is not run.
  void search(Outcome& outcome, double share, const std::function<void()>& work) {
    if (options_.testsOnly) return leaveOpen(outcome, "Only the tests have been run.");
    const double seconds = share * Budget::secondsLeft();
    const Budget budget({failure_ ? std::min(seconds, kSecondsAfterFailing) : seconds, kInfinity});
    work();
  }

  // Readings are finitely many, and a bound on their size could only hide a difference.
  [[nodiscard]] Scope scopeFor(const Subject& answer) const {
    return {answer.sort() == Sort::Readings ? std::nullopt : exercise_.maxLength};
  }

  void checkRequirement(const Subject& answer, const Requirement& requirement, RequirementResult& result) {
    if (!isAboutAmbiguity(requirement)) {
      const auto stop = attempt(kShareOfOneTest, [&] {
        const Finding finding = examine(*answer.block, requirement);
        settle(result, finding.met, name_ + ' ' + finding.predicate + '.');
      });
      if (stop) leaveOpen(result, *stop + ", on the requirement " + result.text + '.');
      return;
    }
    search(result, 1, [&] {
      const Ambiguity found = findAmbiguity(answer, scopeFor(answer), name_);
      result.witness = found.witness;
      found.stopped ? leaveOpen(result, found.message) : settle(result, !found.witness, found.message);
    });
  }

  void compareWithReference(const Subject& answer, double share) {
    Outcome outcome;
    const std::uint32_t maxLength = exercise_.maxLength.value_or(kDefaultMaxLength);
    if (options_.reference && task_.sort() != Sort::Readings) {
      attempt(kShareOfOneTest, [&] {
        if (!outgrows(answer.origin(), maxLength)) return;
        settle(outcome, false, "The reference has no " + extent(task_.sort(), maxLength) + ", so raise max-length.");
      });
    }
    search(outcome, share, [&] {
      const Comparison& found =
          verdict_.comparison.emplace(compare(answer, {reference_, task_.source()}, scopeFor(answer),
                                              {name_, options_.reference ? "itself" : "the reference"}));
      if (found.stopped) leaveOpen(outcome, found.message);
    });
    if (!verdict_.comparison || !verdict_.comparison->counterexample) return;
    const Counterexample& example = *verdict_.comparison->counterexample;
    const bool accepted = example.in == "first";
    settle(outcome, false, blame(example, accepted, claim(example, accepted)));
  }

  // Cheap checks go first, and ambiguity last: it matters only once the language is right.
  void judge(const Subject& answer) {
    const auto& requirements = exercise_.requirements;
    const auto checkRequirements = [&](bool ambiguity) {
      for (std::size_t i = 0; i < requirements.size(); ++i) {
        if (isAboutAmbiguity(requirements[i]) == ambiguity)
          checkRequirement(answer, requirements[i], verdict_.requirements[i]);
      }
    };
    runTests(answer);
    checkRequirements(false);
    if (reference_ != nullptr) {
      compareWithReference(answer, std::any_of(requirements.begin(), requirements.end(), isAboutAmbiguity) ? 0.6 : 1);
    }
    checkRequirements(true);
  }

  [[nodiscard]] std::string praise() const {
    std::vector<std::string> parts;
    if (!exercise_.tests.empty()) parts.push_back("passes " + notation::counted(exercise_.tests.size(), "test"));
    if (!exercise_.requirements.empty())
      parts.push_back("meets " + notation::counted(exercise_.requirements.size(), "requirement"));
    if (verdict_.comparison && !options_.reference) {
      parts.push_back("agrees with the reference on all " + extent(task_.sort(), verdict_.comparison->maxLength));
    }
    const std::string done = name_ + ' ' + (parts.empty() ? "has no errors" : listed(parts, "and")) + '.';
    return reference_ != nullptr ? done : done + " There is no reference to compare it with.";
  }

  void conclude() {
    verdict_.passed = !failure_ && !doubt_;
    verdict_.state = failure_ ? "failed" : doubt_ ? "undecided" : "passed";
    verdict_.message = failure_ ? *failure_ + warning_ : doubt_ ? *doubt_ : praise();
  }

  const Document& document_;
  const Exercise& exercise_;
  const JudgeOptions& options_;
  Task task_;
  const Block* reference_;
  std::string name_;
  std::string warning_;
  Verdict verdict_;
  std::optional<std::string> failure_;  // the first of each
  std::optional<std::string> doubt_;
};

}  // namespace

TestInfo infoOf(const ExerciseTest& test) { return {expectation(test.accept), test.input, test.output, test.span}; }

RequirementInfo infoOf(const Requirement& requirement) { return {requirementText(requirement), requirement.span}; }

Verdict judge(const Document& document, const Exercise& exercise, const JudgeOptions& options) {
  return Judge(document, exercise, options).run();
}

}  // namespace zipwood::exercise

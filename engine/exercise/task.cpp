#include "exercise/task.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "exercise/tests.hpp"

namespace zipwood::exercise {
namespace {

const Block* sourceOf(const Exercise& exercise, const Document& document) {
  if (!exercise.source.empty()) return findBlock(document, exercise.source);
  for (const Block& block : document.blocks) {
    spend();
    if (givesReadings(block) && block.name != exercise.answer && block.name != exercise.reference) return &block;
  }
  return nullptr;
}

// What an answer must have in common with the reference.
std::string natureOf(const Block& block) {
  return hasStrings(block) ? describe(Subject{&block}.sort())
                           : "is of the kind " + shownText(std::string(kindName(block.kind)));
}

// A zipper has two tapes only once it has a slash, so an empty one could be meant to have either number.
bool isBlankZipper(const Block* block) {
  return block != nullptr && block->kind == BlockKind::Zipper && tapesOf(*block) == 1 &&
         std::get<Grammar>(block->body).words.size() == 0;
}

}  // namespace

const Block* findBlock(const Document& document, const std::string& name) {
  spend(document.blocks.size());
  const auto found = std::find_if(document.blocks.begin(), document.blocks.end(),
                                  [&](const Block& block) { return block.name == name; });
  return found == document.blocks.end() ? nullptr : &*found;
}

std::vector<Diagnostic> errorsIn(const Document& document, Span span) {
  std::vector<Diagnostic> errors;
  for (const Diagnostic& diagnostic : document.diagnostics) {
    spend();
    const bool inside = span.line == 0 || (span.from <= diagnostic.span.from && diagnostic.span.from <= span.to);
    if (diagnostic.severity == Severity::Error && inside) errors.push_back(diagnostic);
  }
  return errors;
}

Task::Task(const Document& document, const Exercise& exercise)
    : document_(document),
      exercise_(exercise),
      reference_(findBlock(document, exercise.reference)),
      source_(sourceOf(exercise, document)),
      model_(reference_ != nullptr ? reference_ : findBlock(document, exercise.answer)) {
  if (reference_ == nullptr && isBlankZipper(model_)) model_ = nullptr;
}

void Task::requireSound() const {
  std::vector<Span> spans{exercise_.span};
  for (const Block* block : {reference(), source()}) {
    if (block != nullptr) spans.push_back(block->span);
  }
  for (const Span span : spans) {
    const std::vector<Diagnostic> errors = errorsIn(document_, span);
    if (!errors.empty()) throw InputError(errors[0].message, errors[0].span);
  }
  if (model_ != nullptr) static_cast<void>(admit(*model_));
}

const Block* Task::answerIn(const Document& submission) const {
  if (const Block* named = findBlock(submission, exercise_.answer)) return named;
  SymbolTable given;
  for (const Exercise& copy : submission.exercises) {
    spend();
    given.intern(copy.reference);
    given.intern(exercise_.reference);
  }
  if (const Block* theSource = source()) given.intern(theSource->name);
  const Block* only = nullptr;
  for (const Block& block : submission.blocks) {
    spend();
    if (given.find(block.name) != kNone) continue;
    if (only != nullptr) return nullptr;
    only = &block;
  }
  return only;
}

Subject Task::admit(const Block& block) const {
  if (model_ != nullptr && natureOf(block) != natureOf(*model_)) {
    throw InputError("The answer " + natureOf(block) + ", but the exercise asks for a block that " + natureOf(*model_) +
                     '.');
  }
  Subject subject{&block};
  if (block.kind == BlockKind::Transfer) {
    if (source_ == nullptr) {
      throw InputError("The exercise has no packed or analysis block to run transfer rules on.", exercise_.span);
    }
    if (const auto* packed = std::get_if<Packed>(&source_->body); packed != nullptr && packed->repeats) {
      throw InputError("The block " + source_->name + " says “repeats”, so it cannot be a source.", source_->span);
    }
    subject.source = source_;
  }
  for (const ExerciseTest& test : exercise_.tests) requireFitting(test, subject);
  return subject;
}

}  // namespace zipwood::exercise

// An exercise with its blocks looked up, and what it takes for a block to answer it.
#pragma once

#include "exercise/subject.hpp"

namespace zipwood::exercise {

// Null if there is none of that name.
const Block* findBlock(const Document& document, const std::string& name);

// The errors on the lines of a block or an exercise; without a span, those of the whole document.
std::vector<Diagnostic> errorsIn(const Document& document, Span span = {});

class Task {
 public:
  Task(const Document& document, const Exercise& exercise);

  // Throws InputError if the exercise, its reference or its source is at fault. The starter may be.
  void requireSound() const;

  // Each is null if there is none.
  [[nodiscard]] const Block* reference() const { return reference_; }
  [[nodiscard]] const Block* source() const { return asksForRules() ? source_ : nullptr; }

  // Of the reference, or else the starter. Strings if there is neither.
  [[nodiscard]] Sort sort() const { return model_ != nullptr ? Subject{model_, source()}.sort() : Sort::Strings; }

  // The block with the answer's name, or else the only one. A reference or a source that a submission brings along
  // with its copy of the exercise is never the answer. Null if there is none.
  [[nodiscard]] const Block* answerIn(const Document& submission) const;

  // Throws InputError if the exercise cannot be put to this block.
  [[nodiscard]] Subject admit(const Block& block) const;

 private:
  [[nodiscard]] bool asksForRules() const { return model_ != nullptr && model_->kind == BlockKind::Transfer; }

  const Document& document_;
  const Exercise& exercise_;
  const Block* reference_;
  const Block* source_;
  const Block* model_;  // shows what sort of block is asked for
};

}  // namespace zipwood::exercise

// What can be said of an exercise only once the whole document is read.
#pragma once

#include <array>

#include "notation/reporter.hpp"

namespace zipwood::notation {

// A line that names a block.
struct Mention {
  Lexeme name;
  Edit removal;
};

// The lines that an exercise has at most once.
enum Setting : std::uint8_t { kAnswer, kReference, kSource, kMaxLength };

struct ExerciseDraft {
  Exercise exercise;
  std::array<std::optional<Mention>, 4> settings;
  bool faulty = false;
};

// Looks up the blocks that the drafts name. `text` is the whole document.
std::vector<Exercise> finishExercises(std::vector<ExerciseDraft> drafts, const std::vector<Block>& blocks,
                                      std::string_view text, Reporter& reporter);

}  // namespace zipwood::notation

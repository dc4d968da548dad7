// Exercise blocks, whose lines all start with a keyword. The blocks that they name may come later in the document.
#pragma once

#include "notation/exercise_checks.hpp"

namespace zipwood::notation {

class ExerciseReader {
 public:
  explicit ExerciseReader(Reporter& reporter) : reporter_(reporter) {}

  [[nodiscard]] bool isOpen() const { return open_; }
  void open(const std::string& name, const Line& header);
  void close() { open_ = false; }

  // A line of the open exercise that is not blank.
  void read(Line& line);

  // `text` is the whole document.
  std::vector<Exercise> finish(const std::vector<Block>& blocks, std::string_view text);

 private:
  std::string_view keywordOf(const Line& line);
  bool requireTexts(Symbol first, std::string_view keyword);
  void readProse(Symbol first, std::string_view keyword, bool continued);
  void readTests(Symbol first, std::string_view keyword);
  void readSetting(const Line& line, Symbol value, std::string_view keyword);

  Reporter& reporter_;
  std::vector<ExerciseDraft> drafts_;
  SymbolTable names_;
  std::string_view previous_;  // the keyword of the line before
  bool open_ = false;
};

}  // namespace zipwood::notation

// Gives the readings of a packed, transfer or analysis block.
#pragma once

#include <functional>
#include <optional>

#include "analysis/analyser.hpp"
#include "exercise/readings.hpp"
#include "exercise/subject.hpp"

namespace zipwood::exercise {

class Reader {
 public:
  explicit Reader(const Subject& subject);

  // Null unless the subject is a transfer block.
  [[nodiscard]] const TransferRules* rules() const { return std::get_if<TransferRules>(&subject_.block->body); }

  // The sentence counts only if the readings come from an analysis block.
  ReadingSet readings(const std::string& sentence);

 private:
  Subject subject_;
  std::optional<Parser> words_;
  std::optional<analysis::Analyser> analyser_;
};

// Calls `visit` with each sentence that some subject parses, shortest first, until it returns true. `checked` is as in
// difference.hpp.
void forEachSentence(const std::vector<Subject>& subjects, double maxLength, double& checked,
                     const std::function<bool(const std::string&)>& visit);

}  // namespace zipwood::exercise

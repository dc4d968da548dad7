#pragma once

#include "report/run.hpp"

namespace zipwood::report {

struct ForestSummary {
  std::string block;
  bool accepted = false;
  std::string derivations;
  std::optional<double> logWeight;
  std::optional<double> bestLogWeight;
  std::optional<std::vector<std::string>> input;
  std::optional<std::vector<std::string>> output;
  std::vector<std::string> unknownWords;
  std::optional<std::string> reason;
};
BOOST_DESCRIBE_STRUCT(ForestSummary, (),
                      (block, accepted, derivations, logWeight, bestLogWeight, input, output, unknownWords, reason))

ForestSummary summary(const Run& run);

}  // namespace zipwood::report

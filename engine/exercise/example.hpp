// What a search or a test finds, and the words for it.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace zipwood::exercise {

struct Example {
  std::string input;
  std::optional<std::string> output;
  std::optional<std::vector<std::string>> reading;
  std::optional<std::vector<std::string>> source;
  std::optional<std::string> sentence;
};

// In quotes, and cut short if it is long.
std::string shownText(const std::string& text);

// Says that a block has the example, or lacks it: "accepts “a b”", "does not translate “a” to “x”".
std::string claim(const Example& example, bool has);

}  // namespace zipwood::exercise

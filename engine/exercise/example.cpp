#include "exercise/example.hpp"

#include "notation/reporter.hpp"

namespace zipwood::exercise {

std::string shownText(const std::string& text) {
  constexpr std::size_t kMostCodePoints = 400;
  return text.empty() ? "ε" : notation::shown(text, kMostCodePoints);
}

std::string claim(const Example& example, bool has) {
  const std::string input = shownText(example.input);
  if (example.reading) {
    const std::string reading = example.input.empty() ? "the empty reading" : "the reading " + input;
    if (example.sentence) return (has ? "gives " : "does not give ") + shownText(*example.sentence) + ' ' + reading;
    return (has ? "has " : "does not have ") + reading;
  }
  if (example.output) {
    return (has ? "translates " : "does not translate ") + input + " to " + shownText(*example.output);
  }
  return (has ? "accepts " : "rejects ") + (example.input.empty() ? "the empty string" : input);
}

}  // namespace zipwood::exercise

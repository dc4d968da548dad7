#include "exercise/advice.hpp"

#include "core/text.hpp"
#include "forest/yields.hpp"
#include "parse/parser.hpp"

namespace zipwood::exercise {

std::string firstWarningOn(const Block& block, const Document& document) {
  for (const auto& [severity, span, message, fixes] : document.diagnostics) {
    if (block.span.from <= span.from && span.from <= block.span.to) {
      return " See line " + std::to_string(span.line) + ": " + message;
    }
  }
  return "";
}

std::string noteOnGluedWords(const Example& example, const Block& reference) {
  if (!hasStrings(reference)) return "";
  const Parser parser(stringGrammarOf(reference));
  for (const std::uint32_t tape : {kInputTape, kOutputTape}) {
    for (const std::string& word : splitAtSpaces(tape == kInputTape ? example.input : example.output.value_or(""))) {
      if (parser.split(word, tape).size() == 1) continue;
      return " Here " + shownText(word) + " is one word: spaces part the symbols of a rule.";
    }
  }
  return "";
}

bool outgrows(const Block& block, std::uint32_t maxLength) {
  const Forest forest = forestOf(std::make_shared<const BinaryGrammar>(stringGrammarOf(block)));
  return !forest.graph.empty() && distinctYields(forest, {.limit = 0, .maxLength = maxLength}).complete;
}

}  // namespace zipwood::exercise

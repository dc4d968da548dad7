#include "exercise/search.hpp"

#include <algorithm>
#include <map>

#include <limits>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/reporter.hpp"

namespace zipwood::exercise {
namespace {

constexpr std::size_t kShownCodePoints = 400;

// With each word as a keyboard would give it, unless the grammar has another word that looks the same.
std::shared_ptr<const Grammar> typed(std::shared_ptr<const Grammar> grammar) {
  const std::vector<std::string>& written = grammar->words.texts();
  spend(written.size());
  if (std::all_of(written.begin(), written.end(), [](const std::string& word) { return lookalikeIn(word).empty(); })) {
    return grammar;
  }
  std::map<std::string, std::uint32_t> spellings;
  for (const std::string& word : written) ++spellings[asTyped(word)];
  Grammar copy{grammar->tapes, {}, grammar->nonterminals, grammar->rules, grammar->start};
  for (const std::string& word : written) copy.words.intern(spellings[asTyped(word)] == 1 ? asTyped(word) : word);
  return std::make_shared<const Grammar>(std::move(copy));
}

}  // namespace

Sort Subject::sort() const {
  if (hasStrings(*block)) return tapesOf(*block) == 1 ? Sort::Strings : Sort::Pairs;
  return origin().kind == BlockKind::Analysis ? Sort::Sentences : Sort::Readings;
}

std::string describe(Sort sort) {
  constexpr std::array<const char*, 4> kTexts{"reads one tape", "has an input and an output", "is a set of readings",
                                              "gives readings to sentences"};
  return kTexts[static_cast<std::size_t>(sort)];
}

std::shared_ptr<const Grammar> stringGrammarOf(const Block& block) {
  if (const auto* sst = std::get_if<Sst>(&block.body))
    return typed(std::make_shared<const Grammar>(grammarOfRuns(*sst)));
  const auto* analysis = std::get_if<Analysis>(&block.body);
  return typed({std::shared_ptr<void>(), analysis != nullptr ? &analysis->grammar : &std::get<Grammar>(block.body)});
}

std::string shownText(const std::string& text) {
  if (text.empty()) return "ε";
  std::size_t end = 0;
  for (std::size_t count = 0; count < kShownCodePoints && end < text.size(); ++count) nextCodePoint(text, end);
  return "“" + text.substr(0, end) + (end < text.size() ? "…”" : "”");
}

std::string claim(const Example& example, bool has) {
  const std::string input = shownText(example.input);
  if (example.reading) {
    const std::string reading = example.input.empty() ? "the empty reading" : "the reading " + input;
    if (example.sentence) return (has ? "gives " : "does not give ") + shownText(*example.sentence) + ' ' + reading;
    return (has ? "has " : "does not have ") + reading;
  }
  if (example.output)
    return (has ? "translates " : "does not translate ") + input + " to " + shownText(*example.output);
  return (has ? "accepts " : "rejects ") + (example.input.empty() ? "the empty string" : input);
}

std::string extent(Sort sort, std::optional<std::uint32_t> length) {
  constexpr std::array<const char*, 4> kNouns{"strings", "pairs", "readings", "readings for sentences"};
  std::string noun = kNouns[static_cast<std::size_t>(sort)];
  if (!length) return noun;
  return noun + " of up to " + notation::counted(*length, sort == Sort::Readings ? "element" : "word") +
         (sort == Sort::Pairs ? " a side" : "");
}

std::optional<std::string> attempt(double share, const std::function<void()>& work) {
  const Budget budget({share * Budget::secondsLeft(), std::numeric_limits<double>::infinity()});
  try {
    Budget::checkClock();
    work();
    return std::nullopt;
  } catch (const LimitReached&) {
    if (Budget::secondsLeft() == 0) return "Stopped at the time limit";
  } catch (const std::bad_alloc&) {
  } catch (const std::length_error&) {
  }
  return "Stopped at the memory limit";
}

}  // namespace zipwood::exercise

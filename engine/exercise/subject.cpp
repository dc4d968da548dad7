#include "exercise/subject.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/typography.hpp"

namespace zipwood::exercise {
namespace {

// With each word as a keyboard would give it, unless the grammar has another word that looks the same.
std::shared_ptr<const Grammar> typed(std::shared_ptr<const Grammar> grammar) {
  const std::vector<std::string>& written = grammar->words.texts();
  spend(written.size());
  if (std::all_of(written.begin(), written.end(), [](const std::string& word) { return lookalikeIn(word).empty(); })) {
    return grammar;
  }
  SymbolTable spellings;
  std::vector<std::uint32_t> words(written.size());  // by spelling
  for (const std::string& word : written) ++words[spellings.intern(asTyped(word))];
  Grammar copy{grammar->tapes, {}, grammar->nonterminals, grammar->rules, grammar->start};
  for (const std::string& word : written)
    copy.words.intern(words[spellings.find(asTyped(word))] == 1 ? asTyped(word) : word);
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
  if (const auto* sst = std::get_if<Sst>(&block.body)) {
    return typed(std::make_shared<const Grammar>(grammarOfRuns(*sst)));
  }
  const auto* analysis = std::get_if<Analysis>(&block.body);
  return typed({std::shared_ptr<void>(), analysis != nullptr ? &analysis->grammar : &std::get<Grammar>(block.body)});
}

}  // namespace zipwood::exercise

#include "exercise/compare.hpp"

#include <cmath>

#include "core/errors.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "exercise/difference.hpp"
#include "exercise/reader.hpp"

namespace zipwood::exercise {
namespace {

using Found = std::optional<std::pair<Example, bool>>;  // and whether the first side has it

constexpr double kAnySize = limits::kYieldWords;

Example exampleOf(const TapeWords& words, Sort sort) {
  Example example{joined(words[kInputTape], " ")};
  if (sort == Sort::Pairs) example.output = joined(words[kOutputTape], " ");
  return example;
}

Found compareStrings(const Subject& first, const Subject& second, double maxLength, double& checked) {
  const std::array grammars{stringGrammarOf(*first.block), stringGrammarOf(*second.block)};
  const Alphabet alphabet = representativeWords({grammars[0].get(), grammars[1].get()});
  const std::array forests{forestOf(std::make_shared<const BinaryGrammar>(grammars[0])),
                           forestOf(std::make_shared<const BinaryGrammar>(grammars[1]))};
  Layers a(forests[0], grammars[0]->words.texts(), alphabet, {maxLength});
  Layers b(forests[1], grammars[1]->words.texts(), alphabet, {maxLength});
  const std::optional<Difference> found = firstDifference(a, b, checked);
  return found ? Found({exampleOf(alphabet.spell(found->code), first.sort()), found->inFirst}) : std::nullopt;
}

std::optional<Example> ambiguousString(const Subject& subject, double maxLength, double& checked) {
  const auto grammar = stringGrammarOf(*subject.block);
  const Alphabet alphabet = representativeWords({grammar.get()});
  const Forest forest = forestOf(std::make_shared<const BinaryGrammar>(grammar));
  Layers layers(forest, grammar->words.texts(), alphabet, {.maxLength = maxLength, .copies = 2});
  const std::optional<std::string> code = firstRepeated(layers, checked);
  return code ? std::optional(exampleOf(alphabet.spell(*code), subject.sort())) : std::nullopt;
}

// Asks about the one set of readings that is in scope, or about those of every sentence.
Found searchReadings(const std::vector<Subject>& subjects, const Scope& scope, double maxLength, double& checked,
                     const std::function<Found(const std::string& sentence, double maxSize, double& checked)>& ask) {
  Found found;
  const auto visit = [&](const std::string& sentence, double maxSize, double& checkedSize) {
    found = ask(sentence, maxSize, checkedSize);
    return found.has_value();
  };
  std::optional<std::string> last = scope.sentence;
  if (scope.sortOf(subjects[0]) == Sort::Readings) {
    visit(last.value_or(""), maxLength, checked);
  } else {
    forEachSentence(subjects, maxLength, checked, [&](const std::string& sentence) {
      double checkedSize = -1;
      return visit(last.emplace(sentence), kAnySize, checkedSize);
    });
  }
  if (found) found->first.sentence = last;
  return found;
}

// Runs a search and fills in how far it went. Unless it finds something, the message is `inOrder` with that extent.
Found search(Search& result, Sort sort, const Scope& scope, const std::string& inOrder,
             const std::function<Found(double maxLength, double& checked)>& run) {
  result.maxLength = scope.boundFor(sort);
  const double maxLength = result.maxLength ? *result.maxLength : kAnySize;
  double checked = -1;
  Found found;
  const std::optional<std::string> stop = attempt(kSearchShare, [&] { found = run(maxLength, checked); });
  result.stopped = stop.has_value();
  // Pairs come by the length of both sides together.
  if (sort == Sort::Pairs) checked = std::floor(checked / 2);
  result.checkedLength =
      static_cast<std::int32_t>(stop || found || !result.maxLength ? std::min(checked, maxLength) : maxLength);
  if (stop && checked < 0) {
    result.message = *stop + ", before anything was checked.";
  } else if (stop) {
    result.message = *stop + ". " + inOrder + extent(sort, result.checkedLength) + ", and the rest were not checked.";
  } else if (!found) {
    result.message =
        inOrder + extent(sort, result.maxLength) + (result.maxLength ? ". Longer ones were not checked." : ".");
  }
  return found;
}

}  // namespace

Sort Scope::sortOf(const Subject& subject) const {
  return sentence && subject.sort() == Sort::Sentences ? Sort::Readings : subject.sort();
}

std::optional<std::uint32_t> Scope::boundFor(Sort sort) const {
  return sort == Sort::Readings ? maxLength : maxLength.value_or(kDefaultMaxLength);
}

Comparison compare(const Subject& first, const Subject& second, const Scope& scope,
                   const std::array<std::string, 2>& names) {
  const Sort sort = scope.sortOf(first);
  if (sort != scope.sortOf(second)) {
    throw InputError(names[0] + ' ' + describe(sort) + " and " + names[1] + ' ' + describe(scope.sortOf(second)) +
                     ", so they cannot be compared.");
  }
  Comparison result{{}, first.block->name, second.block->name};
  const std::string inOrder = names[0] + " and " + names[1] + " have the same ";
  const Found found = search(result, sort, scope, inOrder, [&](double maxLength, double& checked) {
    if (hasStrings(*first.block)) return compareStrings(first, second, maxLength, checked);
    Reader a(first);
    Reader b(second);
    return searchReadings({first, second}, scope, maxLength, checked,
                          [&](const std::string& sentence, double maxSize, double& checkedSize) {
                            return a.readings(sentence).firstDifference(b.readings(sentence), maxSize, checkedSize);
                          });
  });
  if (!result.stopped) result.equal = !found;
  if (found) {
    const auto& [example, inFirst] = *found;
    result.counterexample = {example, inFirst ? "first" : "second"};
    result.message =
        names[0] + ' ' + claim(example, inFirst) + ", unlike " + names[1] + ". Nothing shorter tells them apart.";
  }
  return result;
}

Ambiguity findAmbiguity(const Subject& subject, const Scope& scope, const std::string& name) {
  // An analysis block is ambiguous as any grammar is: where a sentence has two parses.
  const bool ofStrings = hasStrings(*subject.block) || subject.block->kind == BlockKind::Analysis;
  const Sort sort = subject.block->kind == BlockKind::Analysis ? Sort::Strings : scope.sortOf(subject);
  const auto flagged = [](const std::optional<Example>& example) {
    return example ? Found({*example, true}) : Found();
  };
  Ambiguity result{{}, subject.block->name};
  const Found found = search(result, sort, scope, name + " is unambiguous on ", [&](double maxLength, double& checked) {
    if (ofStrings) return flagged(ambiguousString(subject, maxLength, checked));
    Reader reader(subject);
    return searchReadings({subject}, scope, maxLength, checked,
                          [&](const std::string& sentence, double maxSize, double& checkedSize) {
                            return flagged(reader.readings(sentence).firstAmbiguous(maxSize, checkedSize));
                          });
  });
  if (!result.stopped) result.ambiguous = found.has_value();
  if (found) {
    result.witness = {found->first, {}};
    if (ofStrings) result.witness->derivations = {{"0"}, {"1"}};
    result.message = name + ' ' + claim(found->first, true) + " in more than one way.";
  }
  return result;
}

}  // namespace zipwood::exercise

#include "report/strings.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "parse/origins.hpp"

namespace zipwood::report {
namespace {

std::string textOf(const Grammar& grammar, const Words& words) {
  spend(words.size());
  std::string text;
  for (const WordId word : words) text.append(text.empty() ? "" : " ").append(grammar.words[word]);
  return text;
}

// Strings of one length come as the dictionary would have them.
Yields sortedYields(const Forest& forest, const YieldQuery& query) {
  Yields found = distinctYields(forest, query);
  const SymbolTable& texts = forest.grammar->written().words;
  const auto before = [&](const Words& a, const Words& b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(),
                                        [&](WordId x, WordId y) { return x != y && texts[x] < texts[y]; });
  };
  std::sort(found.yields.begin(), found.yields.end(), [&](const Yield& a, const Yield& b) {
    const std::array lengths{a[0].size() + a[1].size(), b[0].size() + b[1].size()};
    if (lengths[0] != lengths[1]) return lengths[0] < lengths[1];
    return a[0] != b[0] ? before(a[0], b[0]) : before(a[1], b[1]);
  });
  return found;
}

void addOrigins(const Forest& pair, std::size_t limit, Translation& translation) {
  Yields mappings = distinctOrigins(pair, limit);
  auto& origins = translation.origins.emplace();
  for (Yield& mapping : mappings.yields) origins.push_back(std::move(mapping[kOutputTape]));
  std::sort(origins.begin(), origins.end());
  translation.originsComplete = mappings.complete;
}

Translations translationsOf(const Run& run, std::uint32_t target, std::size_t limit) {
  const Yields found =
      sortedYields(run.view.forest(), {.tapes = {target == kInputTape, target == kOutputTape}, .limit = limit});
  Translations result{run.view.derivations(), {}, found.complete};
  const bool withOrigins = hasOrigins(*run.block);
  // With one output, the forest of the input is already that of the pair.
  const bool isPair = target == kOutputTape && found.complete && found.yields.size() == 1;
  for (const Yield& yield : found.yields) {
    Translation& translation = result.outputs.emplace_back(Translation{textOf(run.view.grammar(), yield[target])});
    if (withOrigins && isPair) {
      addOrigins(run.view.forest(), limit, translation);
    } else if (withOrigins) {
      Tapes pair = run.tapes;
      pair[target] = yield[target];
      addOrigins(run.parser->parse(pair).forest, limit, translation);
    }
  }
  return result;
}

}  // namespace

Translations translations(const Run& run, std::optional<std::size_t> limit) {
  if (tapesOf(*run.block) != 2) throw InputError(run.block->name + " has no output to translate to.", run.block->span);
  if (!run.tapes[kInputTape] && !run.tapes[kOutputTape]) throw InputError("Give an input or an output to translate.");
  return translationsOf(run, run.tapes[kInputTape] ? kOutputTape : kInputTape, limit.value_or(limits::kDefaultListed));
}

Translations translate(const OpenDocument& open, const std::string& text, const TranslateOptions& options) {
  Query query{open.block(options.block, needsTwoTapes())->name};
  (options.reverse.value_or(false) ? query.output : query.input) = text;
  return translations(parse(open, query), options.limit);
}

Strings generate(const OpenDocument& open, const GenerateOptions& options) {
  const Forest forest = open.parser(open.block(options.block, needsStrings()))->parse({}).forest;
  const Grammar& grammar = forest.grammar->written();
  const Yields found =
      sortedYields(forest, {.limit = options.limit.value_or(limits::kDefaultListed), .maxLength = options.maxLength});
  Strings result{.complete = found.complete};
  for (const auto& [input, output] : found.yields) {
    if (grammar.tapes == 1) {
      result.strings.emplace_back(textOf(grammar, input));
    } else {
      result.strings.emplace_back(std::array{textOf(grammar, input), textOf(grammar, output)});
    }
  }
  return result;
}

}  // namespace zipwood::report

#include "report/verdict.hpp"

#include "core/text.hpp"
#include "forest/log_weight.hpp"
#include "forest/weights.hpp"
#include "report/register_run.hpp"
#include "report/zipper_run.hpp"

namespace zipwood::report {
namespace {

std::vector<std::string> unknownWordsOf(const Run& run) {
  SymbolTable unknown;
  for (const std::vector<std::string>& words : run.unknown) {
    for (const std::string& word : words) unknown.intern(word);
  }
  return unknown.texts();
}

std::string reasonAt(const Run& run, const DeadEnd& deadEnd) {
  const std::string tape(kTapeNames[deadEnd.tape]);
  std::vector<std::string> options;
  options.reserve(deadEnd.expected.size() + 1);
  for (const WordId word : deadEnd.expected) options.push_back(quotedText(run.view.grammar().words[word]));
  if (deadEnd.couldEnd) options.insert(options.begin(), "the end of the " + tape);
  const std::string expected = options.empty() ? "" : " Expected " + listed(options, "or") + ".";
  const std::vector<std::string> words = *run.wordsOn(deadEnd.tape);
  if (deadEnd.position == words.size()) {
    return options.empty() ? "No derivation has this " + tape + "." : "The " + tape + " ends too soon." + expected;
  }
  return "No derivation goes on with " + quotedText(words[deadEnd.position]) + ", word " +
         std::to_string(deadEnd.position + 1) + " of the " + tape + "." + expected;
}

std::optional<std::string> reasonOf(const Run& run) {
  const Grammar& grammar = run.view.grammar();
  const bool couldGoOn = run.deadEnd && !run.deadEnd->expected.empty();
  if (!couldGoOn && !productiveNonterminals(grammar)[grammar.start])
    return run.block->name + " has no derivations at all.";
  if (run.block->kind == BlockKind::Sst && (run.tapes[kInputTape] || !run.deadEnd)) return whyRegistersStop(run);
  // An analysis is never shown as a zipper, even if it was parsed as one.
  const bool parseAgain = run.block->kind == BlockKind::Analysis && run.parser->zipper() != nullptr;
  const auto deadEnd = parseAgain ? ChartParser(run.view.forest().grammar).parse(run.tapes).deadEnd : run.deadEnd;
  if (deadEnd) return reasonAt(run, *deadEnd);
  return runsAsZipper(*run.block) ? whyZipperStops(run) : std::nullopt;
}

}  // namespace

ForestSummary summary(const Run& run) {
  ForestSummary result{.block = run.block->name,
                       .accepted = run.accepted(),
                       .derivations = run.view.derivations(),
                       .input = run.wordsOn(kInputTape),
                       .output = run.wordsOn(kOutputTape),
                       .unknownWords = unknownWordsOf(run)};
  if (result.accepted && !run.view.forest().grammar->weighted()) {
    const Count& count = run.view.count();
    result.logWeight = count ? logOf(*count) : kInfinity;
    result.bestLogWeight = 0;
  } else if (result.accepted) {
    result.logWeight = totalLogWeights(run.view.forest())[kRoot];
    result.bestLogWeight = bestLogWeight(run.view.forest());
  } else {
    result.reason = reasonOf(run).value_or("No derivation fits, and it would take long to find where they fail.");
  }
  return result;
}

}  // namespace zipwood::report

#include "report/passes.hpp"

#include "analysis/analyser.hpp"
#include "core/budget.hpp"
#include "notation/print.hpp"
#include "passes/target.hpp"
#include "transfer/element_text.hpp"
#include "transfer/transfer.hpp"

namespace zipwood::report {

Passes::Passes(const OpenDocument& document, const PassesQuery& query)
    : subject_(subjectOf(document, query)), traced_(query.trace) {
  const Packed& source = *subject_.source;
  passes::Options options{.trace = query.trace};
  for (const std::string& given : query.order) {
    spend(16);
    const std::string text = elementText(transfer::readElement(given));
    if (const WordId element = source.grammar.words.find(text); element != kNone) {
      options.first.push_back(element);
    } else {
      unknown_.push_back(text);
    }
  }
  result_ = passes::run(rules(), source, transfer::selectedBags(source, {query.require, query.forbid}), options);
}

PassesSummary Passes::summary() const {
  PassesSummary summary{.source = {countText(result_.source.derivations), result_.source.size},
                        .unknown = unknown_,
                        .stopped = result_.stopped};
  for (const WordId element : result_.order) summary.order.push_back(subject_.source->grammar.words[element]);
  for (const passes::Tally& tally : result_.tallies) {
    spend(8);
    summary.passes.push_back({summary.order[summary.passes.size()], tally.rules, tally.requested, tally.size});
    if (traced_) summary.passes.back().derivations = countText(tally.derivations);
  }
  if (!result_.stopped) {
    summary.target = {countText(passes::countDerivations(result_.last)),
                      passes::stageSize(result_.last, result_.grounding.rules)};
  }
  return summary;
}

PassContext Passes::traceContext() const {
  if (!traced_) throw InputError("These passes were not recorded. Ask for them with `trace: true`.");
  return {*subject_.source, rules(), result_, subject_.sentence ? &subject_.sentence->written : nullptr};
}

void Passes::requireFinished() const {
  if (result_.stopped) throw LimitReached(*result_.stopped);
}

PassView Passes::pass(std::uint32_t index) const {
  const PassContext context = traceContext();
  if (index >= result_.trace.size()) {
    throw InputError("There is no pass at index " + std::to_string(index) + ": the trace has " +
                     std::to_string(result_.trace.size()) + ", counted from 0.");
  }
  return passView(context, index);
}

std::vector<PassNonterminal> Passes::target() const {
  requireFinished();
  return lastGrammar(traceContext());
}

ForestText Passes::text() const {
  requireFinished();
  return {
      printBlock({BlockKind::Packed, subject_.targetName, passes::targetOf(result_, *subject_.source, rules())}).text};
}

Passes runPasses(const OpenDocument& document, const PassesQuery& query) { return {document, query}; }

}  // namespace zipwood::report

#include "report/transfer.hpp"

#include <algorithm>
#include <utility>

#include "analysis/analyser.hpp"
#include "classify/properties.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "forest/yields.hpp"
#include "notation/print.hpp"
#include "transfer/twins.hpp"

namespace zipwood::report {
namespace {

Yields distinctReadings(const ForestView& view, std::optional<std::size_t> limit, bool bestFirst) {
  return distinctYields(view.forest(), {.tapes = {true, false},
                                        .limit = limit.value_or(limits::kDefaultListed),
                                        .ignoreOrder = true,
                                        .bestFirst = bestFirst});
}

std::vector<std::string> sortedTexts(const Yield& reading, const Grammar& grammar) {
  std::vector<std::string> texts = textsOf(reading[kInputTape], grammar);
  std::sort(texts.begin(), texts.end());
  return texts;
}

// The grammar with only the `limit` rules nearest its start.
Grammar nearestRules(const Grammar& grammar, std::size_t limit) {
  if (grammar.rules.size() <= limit) return grammar;
  Grammar part{grammar.tapes, grammar.words, grammar.nonterminals, {}, grammar.start};
  const auto byHead = rulesByHead(grammar);
  std::vector<bool> reached(byHead.size());
  std::vector<NonterminalId> heads{grammar.start};
  for (std::size_t next = 0; next < heads.size(); ++next) {
    for (const RuleId id : byHead[heads[next]]) {
      if (part.rules.size() == limit) return part;
      for (const NonterminalId child : part.rules.emplace_back(grammar.rules[id]).children) {
        spend();
        if (!reached[child]) heads.push_back(child);
        reached[child] = true;
      }
    }
  }
  return part;
}

}  // namespace

GraphElement graphElement(const Element& element) {
  spend(4 + element.arguments.size());
  return {elementText(element), element.label, element.arguments};
}

bool isTarget(const std::string& side) {
  if (side != "source" && side != "target") {
    throw InputError(R"(A transfer's sides are "source" and "target", not )" + quotedText(side) + ".");
  }
  return side == "target";
}

Transfer::Transfer(Subject subject, transfer::Result result)
    : subject_(std::move(subject)),
      result_(std::move(result)),
      source_(std::move(result_.source)),
      target_(std::move(result_.target)),
      sourceNodes_(source_.forest().grammar->nonterminalCount(), kNone) {
  const Forest& forest = source_.forest();
  for (NodeId node = 0; node < forest.graph.nodeCount(); ++node) sourceNodes_[forest.nonterminalOf(node)] = node;
}

const std::vector<BigInt>& Transfer::firingCounts() const {
  if (!firingCounts_) firingCounts_ = transfer::firingCounts(result_, target_.forest(), target_.counts());
  return *firingCounts_;
}

TransferSummary Transfer::summary() const {
  TransferSummary summary{{subject_.block->name, source_.derivations(), transfer::packedSize(source_.grammar())},
                          {std::nullopt, target_.derivations(), transfer::packedSize(target_.grammar())},
                          subject_.rules->name,
                          isWeighted(target_.grammar()),
                          subject_.sentence ? std::optional(subject_.sentence->words) : std::nullopt,
                          subject_.reason};
  if (summary.rules.empty()) return summary;
  summary.lost = textsOf(result_.lost, source_.grammar());
  summary.blamed = textsOf(result_.blamed.elements, source_.grammar());
  summary.blamedComplete = result_.blamed.complete;
  return summary;
}

Readings Transfer::readings(std::optional<std::size_t> limit) const {
  const Yields found = distinctReadings(target_, limit, false);
  Readings result{{}, found.complete};
  for (const Yield& yield : found.yields) result.readings.push_back(sortedTexts(yield, target_.grammar()));
  return result;
}

BestReadings Transfer::bestReadings(std::optional<std::size_t> limit) const {
  const Yields found = distinctReadings(target_, limit, true);
  BestReadings result{{}, found.complete};
  for (std::size_t i = 0; i < found.yields.size(); ++i) {
    result.readings.push_back({sortedTexts(found.yields[i], target_.grammar()), found.logWeights[i]});
  }
  return result;
}

// A covering uses up its reading exactly, so the firings alone say what the source reading was.
TransferredReading Transfer::reading(const Choice& choice) const {
  const Chosen chosen = target_.choose(choice, std::nullopt);
  struct Application {
    const transfer::GroundRule* rule;
    std::vector<WordId> writes;
  };
  std::vector<Application> applications;
  std::vector<WordId> consumed;
  for (const WrittenNode& node : chosen.nodes) {
    auto piece = target_.grammar().rules[node.rule].components[0].begin();
    for (const transfer::GroundId id : result_.fired[node.rule]) {
      const transfer::GroundRule& rule = result_.grounding.rules[id];
      spend(rule.left.size() + rule.right.size());
      consumed.insert(consumed.end(), rule.left.begin(), rule.left.end());
      std::vector<WordId>& writes = applications.emplace_back(Application{&rule}).writes;
      for (; writes.size() < rule.right.size(); ++piece) {
        if (piece->isWord()) writes.push_back(piece->index);
      }
    }
  }

  // In the order in which the source block mentions them, which stays the same from one reading to the next.
  std::sort(consumed.begin(), consumed.end());
  std::sort(applications.begin(), applications.end(),
            [](const Application& a, const Application& b) { return a.rule->left[0] < b.rule->left[0]; });
  TransferredReading result{chosen.index.value_or("0"), chosen.logWeight};
  for (const WordId element : consumed) result.source.push_back(graphElement(written().elements[element]));
  for (const Application& application : applications) {
    Firing& firing = result.firings.emplace_back(Firing{application.rule->rule});
    for (const WordId element : application.rule->left) {
      const auto place = std::lower_bound(consumed.begin(), consumed.end(), element) - consumed.begin();
      firing.source.push_back(static_cast<std::uint32_t>(place));
    }
    for (const WordId word : application.writes) {
      firing.target.push_back(sizeOf(result.target));
      result.target.push_back(graphElement(result_.targetElements[word]));
    }
  }
  return result;
}

std::vector<RuleId> Transfer::rulesFiredBy(RuleId targetRule) const {
  std::vector<RuleId> rules;
  for (const transfer::GroundId id : result_.fired[targetRule]) rules.push_back(result_.grounding.rules[id].rule);
  transfer::sortAndDeduplicate(rules);
  return rules;
}

std::vector<ForestNode> Transfer::nodes(const std::string& side, const std::vector<NodeId>& ids,
                                        std::optional<std::size_t> limit) const {
  const bool ofTarget = isTarget(side);
  std::vector<ForestNode> nodes = (ofTarget ? target_ : source_).nodes(ids, limit);
  for (ForestNode& node : nodes) {
    for (ForestAlternative& alternative : node.alternatives) {
      const RuleId rule = std::exchange(alternative.rule, std::nullopt).value_or(0);
      if (ofTarget) {
        alternative.fired = rulesFiredBy(rule);
      } else {
        const RuleId packed = result_.sourceRules[rule];
        alternative.rule = subject_.sentence ? subject_.sentence->written[packed] : packed;
      }
    }
    const NonterminalId translates = ofTarget ? result_.translates[target_.forest().nonterminalOf(node.id)] : kNone;
    if (translates != kNone) node.source = sourceNodes_[translates];
  }
  return nodes;
}

ForestText Transfer::text(const std::string& side, std::optional<std::size_t> limit) const {
  const bool ofTarget = isTarget(side);
  const Grammar& grammar = (ofTarget ? target_ : source_).grammar();
  const std::size_t most = limit.value_or(grammar.rules.size());
  const Block block{
      BlockKind::Packed, ofTarget ? subject_.targetName : subject_.block->name,
      transfer::withTwinsMarked({nearestRules(grammar, most), ofTarget ? result_.targetElements : written().elements,
                                 ofTarget && !result_.repeatable.empty()})};
  const bool complete = grammar.rules.size() <= most;
  return {(complete ? printBlock(block) : printExcerpt(block)).text, complete};
}

Transfer runTransfer(const OpenDocument& document, const TransferQuery& query) {
  Subject subject = subjectOf(document, query);
  transfer::Result result = transfer::run(std::get<TransferRules>(subject.rules->body), subject.source,
                                          {query.require, query.forbid}, {query.requireTarget, query.forbidTarget});
  return {std::move(subject), std::move(result)};
}

}  // namespace zipwood::report

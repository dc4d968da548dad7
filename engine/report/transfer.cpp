#include "report/transfer.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "forest/yields.hpp"
#include "notation/print.hpp"

namespace zipwood::report {
namespace {

GraphElement graphElement(const Element& element) {
  spend(4 + element.arguments.size());
  return {elementText(element), element.label, element.arguments};
}

std::vector<std::string> textsOf(const std::vector<WordId>& words, const Grammar& grammar) {
  spend(words.size());
  std::vector<std::string> texts;
  texts.reserve(words.size());
  for (const WordId word : words) texts.push_back(grammar.words[word]);
  return texts;
}

bool isTarget(const std::string& side) {
  if (side != "source" && side != "target") {
    throw InputError(R"(A transfer's sides are "source" and "target", not )" + quotedText(side) + ".");
  }
  return side == "target";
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

Transfer::Transfer(std::shared_ptr<const Block> source, std::string rulesName, std::string targetName,
                   transfer::Result result)
    : block_(std::move(source)),
      rulesName_(std::move(rulesName)),
      targetName_(std::move(targetName)),
      result_(std::move(result)),
      source_(std::move(result_.source)),
      target_(std::move(result_.target)),
      sourceNodes_(source_.forest().grammar->nonterminalCount(), kNone) {
  const Forest& forest = source_.forest();
  for (NodeId node = 0; node < forest.graph.nodeCount(); ++node) sourceNodes_[forest.nonterminalOf(node)] = node;
}

TransferSummary Transfer::summary() const {
  TransferSummary summary{{block_->name, source_.derivations(), transfer::packedSize(source_.grammar())},
                          {std::nullopt, target_.derivations(), transfer::packedSize(target_.grammar())},
                          rulesName_,
                          textsOf(result_.lost, source_.grammar()),
                          textsOf(result_.blamed.elements, source_.grammar()),
                          result_.blamed.complete};
  // Most elements of a long rule have one and the same count, which is slow to spell.
  std::string count;
  for (WordId element = 0; element < written().elements.size(); ++element) {
    const BigInt& holding = result_.holding[element];
    if (element == 0 || holding != result_.holding[element - 1]) count = countText(holding);
    summary.elements.push_back({graphElement(written().elements[element]), count});
  }
  return summary;
}

Readings Transfer::readings(std::optional<std::size_t> limit) const {
  const Yields found = distinctYields(
      target_.forest(), {.tapes = {true, false}, .limit = limit.value_or(limits::kDefaultListed), .ignoreOrder = true});
  Readings result{{}, found.complete};
  for (const Yield& yield : found.yields) {
    auto& reading = result.readings.emplace_back(textsOf(yield[kInputTape], target_.grammar()));
    std::sort(reading.begin(), reading.end());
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
      const transfer::GroundRule& rule = result_.groundRules[id];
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
  TransferredReading result{chosen.index.value_or("0")};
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
  for (const transfer::GroundId id : result_.fired[targetRule]) rules.push_back(result_.groundRules[id].rule);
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
        alternative.rule = result_.sourceRules[rule];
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
  const Block block{BlockKind::Packed, ofTarget ? targetName_ : block_->name,
                    Packed{nearestRules(grammar, most), ofTarget ? result_.targetElements : written().elements,
                           ofTarget && result_.repeats}};
  const bool complete = grammar.rules.size() <= most;
  return {(complete ? printBlock(block) : printExcerpt(block)).text, complete};
}

Transfer runTransfer(const OpenDocument& document, const TransferQuery& query) {
  const auto source =
      document.block(query.source, {"holds packed readings (a \"packed\" block)",
                                    [](const Block& block) { return block.kind == BlockKind::Packed; }});
  const auto rules =
      document.block(query.rules, {"holds transfer rules (a \"transfer\" block)",
                                   [](const Block& block) { return block.kind == BlockKind::Transfer; }});
  const auto& packed = std::get<Packed>(source->body);
  if (packed.repeats) {
    throw InputError("The block " + source->name +
                         " says \"repeats\", so it cannot be a source: a source reading holds each element once.",
                     source->span);
  }
  std::vector<std::string> names;
  for (const Block& block : document.document().blocks) names.push_back(block.name);
  return {source, rules->name, primedUntilNew("Target", names),
          transfer::run(std::get<TransferRules>(rules->body), packed, {query.require, query.forbid})};
}

}  // namespace zipwood::report

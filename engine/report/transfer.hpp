// A packed source, transferred.
#pragma once

#include "core/budget.hpp"
#include "report/forest_view.hpp"
#include "report/transfer_subject.hpp"
#include "transfer/transfer.hpp"

namespace zipwood::report {

struct TransferQuery : TransferSubject {
  std::vector<std::string> requireTarget;
  std::vector<std::string> forbidTarget;
};
BOOST_DESCRIBE_STRUCT(TransferQuery, (TransferSubject), (requireTarget, forbidTarget))

struct GraphElement {
  std::string text;
  std::string label;
  std::vector<std::string> arguments;
};
BOOST_DESCRIBE_STRUCT(GraphElement, (), (text, label, arguments))

GraphElement graphElement(const Element& element);

struct SideSummary {
  std::optional<std::string> block;
  std::string derivations;
  std::size_t size = 0;
};
BOOST_DESCRIBE_STRUCT(SideSummary, (), (block, derivations, size))

struct TransferSummary {
  SideSummary source;
  SideSummary target;
  std::string rules;
  bool weighted = false;
  std::optional<std::vector<std::string>> words;
  std::optional<std::string> reason;
  std::vector<std::string> lost;
  std::vector<std::string> blamed;
  bool blamedComplete = true;
};
BOOST_DESCRIBE_STRUCT(TransferSummary, (),
                      (source, target, rules, weighted, words, reason, lost, blamed, blamedComplete))

struct Readings {
  std::vector<std::vector<std::string>> readings;
  bool complete = true;
};
BOOST_DESCRIBE_STRUCT(Readings, (), (readings, complete))

struct WeightedReading {
  std::vector<std::string> elements;
  double logWeight = 0;
};
BOOST_DESCRIBE_STRUCT(WeightedReading, (), (elements, logWeight))

struct BestReadings {
  std::vector<WeightedReading> readings;
  bool complete = true;
};
BOOST_DESCRIBE_STRUCT(BestReadings, (), (readings, complete))

struct Firing {
  RuleId rule = 0;
  std::vector<std::uint32_t> source;
  std::vector<std::uint32_t> target;
};
BOOST_DESCRIBE_STRUCT(Firing, (), (rule, source, target))

struct TransferredReading {
  std::string index;
  double logWeight = 0;
  std::vector<GraphElement> source;
  std::vector<GraphElement> target;
  std::vector<Firing> firings;
};
BOOST_DESCRIBE_STRUCT(TransferredReading, (), (index, logWeight, source, target, firings))

class Transfer {
 public:
  Transfer(Subject subject, transfer::Result result);

  [[nodiscard]] const Packed& written() const { return *subject_.source; }
  [[nodiscard]] const transfer::Result& result() const { return result_; }
  [[nodiscard]] const ForestView& source() const { return source_; }
  [[nodiscard]] const ForestView& target() const { return target_; }

  // By ground rule. Worked out on first use.
  [[nodiscard]] const std::vector<BigInt>& firingCounts() const;

  [[nodiscard]] TransferSummary summary() const;
  [[nodiscard]] Readings readings(std::optional<std::size_t> limit) const;
  [[nodiscard]] BestReadings bestReadings(std::optional<std::size_t> limit) const;
  [[nodiscard]] TransferredReading reading(const Choice& choice) const;

  // `side` is "source" or "target".
  [[nodiscard]] std::vector<ForestNode> nodes(const std::string& side, const std::vector<NodeId>& ids,
                                              std::optional<std::size_t> limit) const;
  [[nodiscard]] ForestText text(const std::string& side, std::optional<std::size_t> limit) const;

 private:
  [[nodiscard]] std::vector<RuleId> rulesFiredBy(RuleId targetRule) const;

  Subject subject_;
  transfer::Result result_;  // its two forests have moved to the views
  ForestView source_;
  ForestView target_;
  std::vector<NodeId> sourceNodes_;  // by nonterminal of the source
  mutable std::optional<std::vector<BigInt>> firingCounts_;
};

// Whether `side` is "target" rather than "source".
bool isTarget(const std::string& side);

// The texts of words that are elements.
template <class Words>
std::vector<std::string> textsOf(const Words& words, const Grammar& grammar) {
  spend(words.size());
  std::vector<std::string> texts;
  texts.reserve(words.size());
  for (const WordId word : words) texts.push_back(grammar.words[word]);
  return texts;
}

// Not named `transfer`, which would hide that namespace here.
Transfer runTransfer(const OpenDocument& document, const TransferQuery& query);

}  // namespace zipwood::report

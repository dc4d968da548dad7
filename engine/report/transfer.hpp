// A packed source, transferred.
#pragma once

#include "report/document.hpp"
#include "report/forest_view.hpp"
#include "transfer/transfer.hpp"

namespace zipwood::report {

struct TransferQuery {
  std::optional<std::string> source;
  std::optional<std::string> rules;
  std::vector<std::string> require;
  std::vector<std::string> forbid;
};
BOOST_DESCRIBE_STRUCT(TransferQuery, (), (source, rules, require, forbid))

struct GraphElement {
  std::string text;
  std::string label;
  std::vector<std::string> arguments;
};
BOOST_DESCRIBE_STRUCT(GraphElement, (), (text, label, arguments))

struct CountedElement : GraphElement {
  std::string derivations;
};
BOOST_DESCRIBE_STRUCT(CountedElement, (GraphElement), (derivations))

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
  std::vector<std::string> lost;
  std::vector<std::string> blamed;
  bool blamedComplete = true;
  std::vector<CountedElement> elements;
};
BOOST_DESCRIBE_STRUCT(TransferSummary, (), (source, target, rules, lost, blamed, blamedComplete, elements))

struct Readings {
  std::vector<std::vector<std::string>> readings;
  bool complete = true;
};
BOOST_DESCRIBE_STRUCT(Readings, (), (readings, complete))

struct Firing {
  RuleId rule = 0;
  std::vector<std::uint32_t> source;
  std::vector<std::uint32_t> target;
};
BOOST_DESCRIBE_STRUCT(Firing, (), (rule, source, target))

struct TransferredReading {
  std::string index;
  std::vector<GraphElement> source;
  std::vector<GraphElement> target;
  std::vector<Firing> firings;
};
BOOST_DESCRIBE_STRUCT(TransferredReading, (), (index, source, target, firings))

class Transfer {
 public:
  Transfer(std::shared_ptr<const Block> source, std::string rulesName, std::string targetName, transfer::Result result);

  [[nodiscard]] TransferSummary summary() const;
  [[nodiscard]] Readings readings(std::optional<std::size_t> limit) const;
  [[nodiscard]] TransferredReading reading(const Choice& choice) const;

  // `side` is "source" or "target".
  [[nodiscard]] std::vector<ForestNode> nodes(const std::string& side, const std::vector<NodeId>& ids,
                                              std::optional<std::size_t> limit) const;
  [[nodiscard]] ForestText text(const std::string& side, std::optional<std::size_t> limit) const;

 private:
  [[nodiscard]] const Packed& written() const { return std::get<Packed>(block_->body); }
  [[nodiscard]] std::vector<RuleId> rulesFiredBy(RuleId targetRule) const;

  std::shared_ptr<const Block> block_;
  std::string rulesName_;
  std::string targetName_;
  transfer::Result result_;  // its two forests have moved to the views
  ForestView source_;
  ForestView target_;
  std::vector<NodeId> sourceNodes_;  // by nonterminal of the source
};

// Not named `transfer`, which would hide that namespace here.
Transfer runTransfer(const OpenDocument& document, const TransferQuery& query);

}  // namespace zipwood::report

// A transfer by the paper's algorithm.
#pragma once

#include "report/forest_view.hpp"
#include "report/pass_view.hpp"
#include "report/transfer_subject.hpp"

namespace zipwood::report {

struct PassesQuery : TransferSubject {
  std::vector<std::string> order;
  bool trace = false;
};
BOOST_DESCRIBE_STRUCT(PassesQuery, (TransferSubject), (order, trace))

struct GrammarMeasure {
  std::string derivations;
  std::size_t size = 0;
};
BOOST_DESCRIBE_STRUCT(GrammarMeasure, (), (derivations, size))

struct PassSummary {
  std::string element;
  std::size_t rules = 0;
  std::size_t agenda = 0;
  std::size_t size = 0;
  std::optional<std::string> derivations;
};
BOOST_DESCRIBE_STRUCT(PassSummary, (), (element, rules, agenda, size, derivations))

struct PassesSummary {
  GrammarMeasure source;
  std::optional<GrammarMeasure> target;
  std::vector<std::string> order;
  std::vector<std::string> unknown;
  std::vector<PassSummary> passes;
  std::optional<std::string> stopped;
};
BOOST_DESCRIBE_STRUCT(PassesSummary, (), (source, target, order, unknown, passes, stopped))

class Passes {
 public:
  Passes(const OpenDocument& document, const PassesQuery& query);

  [[nodiscard]] PassesSummary summary() const;
  [[nodiscard]] PassView pass(std::uint32_t index) const;
  [[nodiscard]] std::vector<PassNonterminal> target() const;
  [[nodiscard]] ForestText text() const;

 private:
  [[nodiscard]] const TransferRules& rules() const { return std::get<TransferRules>(subject_.rules->body); }
  [[nodiscard]] PassContext traceContext() const;
  void requireFinished() const;

  Subject subject_;
  bool traced_;
  std::vector<std::string> unknown_;
  passes::Result result_;
};

Passes runPasses(const OpenDocument& document, const PassesQuery& query);

}  // namespace zipwood::report

// Constructions on a document's blocks, and their results as text.
#pragma once

#include "convert/construction.hpp"
#include "report/document.hpp"

namespace zipwood::report {

struct ConversionOffer {
  std::string to;
  std::string title;
  std::optional<std::string> obstacle;
};
BOOST_DESCRIBE_STRUCT(ConversionOffer, (), (to, title, obstacle))

struct RuleSource {
  std::string block;
  RuleId rule = 0;
};
BOOST_DESCRIBE_STRUCT(RuleSource, (), (block, rule))

struct ConvertedRule {
  Span span;
  std::vector<RuleSource> sources;
};
BOOST_DESCRIBE_STRUCT(ConvertedRule, (), (span, sources))

struct ConversionSummary {
  std::string name;
  std::string kind;
  std::string text;
  std::string explanation;
  std::vector<ConvertedRule> rules;
};
BOOST_DESCRIBE_STRUCT(ConversionSummary, (), (name, kind, text, explanation, rules))

struct AssignmentPiece {
  std::string text;
  std::string role;
};
BOOST_DESCRIBE_STRUCT(AssignmentPiece, (), (text, role))

using AssignmentText = std::vector<std::vector<AssignmentPiece>>;

struct CompositionStep {
  std::string text;
  std::string role;
  std::string state;
  AssignmentText assignment;
};
BOOST_DESCRIBE_STRUCT(CompositionStep, (), (text, role, state, assignment))

struct Composition {
  std::string from;
  std::string to;
  std::vector<CompositionStep> steps;
  AssignmentText composed;
  AssignmentText pattern;
  AssignmentText residue;
};
BOOST_DESCRIBE_STRUCT(Composition, (), (from, to, steps, composed, pattern, residue))

struct RuleComposition {
  std::vector<std::string> registers;
  std::vector<Composition> arguments;
};
BOOST_DESCRIBE_STRUCT(RuleComposition, (), (registers, arguments))

class Conversion {
 public:
  // `arguments` names the blocks that the construction was given.
  Conversion(Construction construction, std::vector<std::string> arguments);

  [[nodiscard]] ConversionSummary summary() const;
  [[nodiscard]] RuleComposition composition(std::uint32_t rule) const;

 private:
  Construction construction_;
  std::vector<std::string> arguments_;
};

std::vector<ConversionOffer> conversions(const OpenDocument& open, const std::string& block);

// With no block named, the first that the conversion is meant for.
Conversion convert(const OpenDocument& open, const std::string& to, const std::optional<std::string>& block);

Conversion intersect(const OpenDocument& open, const std::string& sst, const std::string& grammar);

}  // namespace zipwood::report

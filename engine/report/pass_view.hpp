// The grammars and the steps of the paper's algorithm, spelled out.
#pragma once

#include <boost/describe/class.hpp>
#include <optional>
#include <string>
#include <vector>

#include "passes/passes.hpp"

namespace zipwood::report {

struct PassOperator {
  std::string kind;
  std::string text;
  std::vector<std::string> left;
  std::vector<std::string> right;
  std::optional<RuleId> rule;
  std::optional<double> weight;
};
BOOST_DESCRIBE_STRUCT(PassOperator, (), (kind, text, left, right, rule, weight))

struct PassSymbol {
  std::optional<std::uint32_t> nonterminal;
  std::optional<std::string> source;
  std::optional<std::string> target;
  std::optional<RuleId> rule;
};
BOOST_DESCRIBE_STRUCT(PassSymbol, (), (nonterminal, source, target, rule))

struct PassRule {
  std::vector<PassSymbol> symbols;
  RuleId origin = 0;
  std::optional<double> logWeight;
  bool useless = false;
};
BOOST_DESCRIBE_STRUCT(PassRule, (), (symbols, origin, logWeight, useless))

struct PassNonterminal {
  std::string name;
  std::string stem;
  std::optional<std::string> version;
  std::optional<std::uint32_t> of;
  std::optional<std::uint32_t> operator_;
  std::optional<std::string> renamed;
  std::vector<PassRule> rules;
  std::optional<std::string> useless;
};
BOOST_DESCRIBE_STRUCT(PassNonterminal, (), (name, stem, version, of, operator_, renamed, rules, useless))

struct PassRewrite {
  std::uint32_t from = 0;
  std::uint32_t operator_ = 0;
  std::vector<std::uint32_t> steps;
  std::optional<std::uint32_t> result;
};
BOOST_DESCRIBE_STRUCT(PassRewrite, (), (from, operator_, steps, result))

struct PassDefinition {
  std::uint32_t nonterminal = 0;
  std::vector<PassRewrite> rewrites;
  std::vector<std::uint32_t> requests;
};
BOOST_DESCRIBE_STRUCT(PassDefinition, (), (nonterminal, rewrites, requests))

struct PassView {
  std::string element;
  std::vector<std::uint32_t> group;
  std::vector<PassOperator> operators;
  std::vector<PassNonterminal> nonterminals;
  std::vector<PassDefinition> definitions;
};
BOOST_DESCRIBE_STRUCT(PassView, (), (element, group, operators, nonterminals, definitions))

// What the ids in a result refer to.
struct PassContext {
  const Packed& source;
  const TransferRules& rules;
  const passes::Result& result;
  const std::vector<RuleId>* written;  // by rule of a sentence's source: that of the analysis block; else null
};

// `index` is a place in the result's trace.
PassView passView(const PassContext& context, std::uint32_t index);

std::vector<PassNonterminal> lastGrammar(const PassContext& context);

}  // namespace zipwood::report

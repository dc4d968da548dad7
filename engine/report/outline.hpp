// What an editor shows of a document before anything is run.
#pragma once

#include "report/document.hpp"

namespace zipwood {

BOOST_DESCRIBE_STRUCT(Edit, (), (from, to, insert))
BOOST_DESCRIBE_STRUCT(QuickFix, (), (title, edits))
BOOST_DESCRIBE_STRUCT(SavedInput, (), (block, input, output, span))

}  // namespace zipwood

namespace zipwood::report {

struct DiagnosticInfo : Span {
  std::string_view severity;
  std::string message;
  std::vector<QuickFix> fixes;
};
BOOST_DESCRIBE_STRUCT(DiagnosticInfo, (Span), (severity, message, fixes))

struct BlockInfo {
  std::string name;
  std::string_view kind;
  std::string class_;
  std::vector<std::string> properties;
  std::uint32_t rules = 0;
  std::uint32_t rank = 0;
  std::uint32_t fanout = 0;
  std::string complexity;
  std::uint32_t tapes = 0;
  bool linear = false;
  bool origins = false;
  Span span;
};
BOOST_DESCRIBE_STRUCT(BlockInfo, (),
                      (name, kind, class_, properties, rules, rank, fanout, complexity, tapes, linear, origins, span))

struct CheckResult {
  std::vector<DiagnosticInfo> diagnostics;
  std::vector<BlockInfo> blocks;
  std::vector<SavedInput> tries;
};
BOOST_DESCRIBE_STRUCT(CheckResult, (), (diagnostics, blocks, tries))

struct TokenInfo {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  std::string_view role;
};
BOOST_DESCRIBE_STRUCT(TokenInfo, (), (from, to, role))

struct Vocabulary {
  std::string block;
  std::vector<std::string> nonterminals;
  std::vector<std::string> words;
  std::vector<std::string> registers;
};
BOOST_DESCRIBE_STRUCT(Vocabulary, (), (block, nonterminals, words, registers))

struct RuleInfo {
  std::string text;
  Span span;
};
BOOST_DESCRIBE_STRUCT(RuleInfo, (), (text, span))

struct RulePlace {
  RuleId rule = 0;
  Span span;
};
BOOST_DESCRIBE_STRUCT(RulePlace, (), (rule, span))

struct PlaceQuery {
  std::uint32_t from = 0;
  std::uint32_t to = kNone;
  std::uint32_t limit = kNone;
};
BOOST_DESCRIBE_STRUCT(PlaceQuery, (), (from, to, limit))

std::vector<DiagnosticInfo> diagnosticInfos(const std::vector<Diagnostic>& diagnostics);

CheckResult check(const OpenDocument& open);
std::vector<TokenInfo> tokens(const OpenDocument& open);
std::vector<Vocabulary> vocabulary(const OpenDocument& open);

// An sst's transitions are followed by its final states and its start, as in its grammarOfRuns.
std::vector<RuleInfo> rules(const OpenDocument& open, const std::string& name,
                            const std::optional<std::vector<RuleId>>& ids = std::nullopt);

// The rules whose spans reach into a stretch of the text or touch it, in the order of the text.
std::vector<RulePlace> findRules(const OpenDocument& open, const std::string& name, const PlaceQuery& query);

}  // namespace zipwood::report

#include "report/outline.hpp"

#include "classify/classify.hpp"
#include "core/budget.hpp"
#include "notation/print.hpp"

namespace zipwood::report {
namespace {

constexpr std::array<std::string_view, 9> kRoleNames{"keyword",  "name",   "nonterminal", "input",  "output",
                                                     "variable", "weight", "punctuation", "comment"};

Vocabulary vocabularyOf(const Grammar& grammar) {
  Vocabulary names{.words = grammar.words.texts()};
  for (const Nonterminal& nonterminal : grammar.nonterminals) names.nonterminals.push_back(nonterminal.name);
  return names;
}

Vocabulary vocabularyOf(const Sst& sst) {
  return {.nonterminals = sst.states, .words = sst.words.texts(), .registers = sst.registers};
}

Vocabulary vocabularyOf(const Packed& packed) {
  Vocabulary names = vocabularyOf(packed.grammar);
  SymbolTable labels;
  for (const Element& element : packed.elements) labels.intern(element.label);
  names.words = labels.texts();
  return names;
}

Vocabulary vocabularyOf(const TransferRules& transfer) {
  SymbolTable labels;
  for (const TransferRule& rule : transfer.rules) {
    for (const ElementPattern& pattern : rule.left) labels.intern(pattern.label);
    for (const ElementPattern& pattern : rule.right) labels.intern(pattern.label);
  }
  return {.words = labels.texts()};
}

Vocabulary vocabularyOf(const Analysis& analysis) { return vocabularyOf(analysis.grammar); }

}  // namespace

std::vector<DiagnosticInfo> diagnosticInfos(const std::vector<Diagnostic>& diagnostics) {
  std::vector<DiagnosticInfo> infos;
  infos.reserve(diagnostics.size());
  for (const auto& [severity, span, message, fixes] : diagnostics) {
    infos.push_back({span, severity == Severity::Error ? "error" : "warning", message, fixes});
  }
  return infos;
}

CheckResult check(const OpenDocument& open) {
  CheckResult result{diagnosticInfos(open.document().diagnostics), {}, open.document().tries};
  for (const Block& block : open.document().blocks) {
    spend();
    const Classification found = classify(block);
    result.blocks.push_back({block.name, kindName(block.kind), found.className, found.properties, found.rules,
                             found.rank, found.fanout, found.complexity, tapesOf(block), runsAsZipper(block),
                             hasOrigins(block), block.span});
  }
  return result;
}

std::vector<TokenInfo> tokens(const OpenDocument& open) {
  std::vector<TokenInfo> infos;
  infos.reserve(open.document().tokens.size());
  for (const auto [from, to, role] : open.document().tokens) {
    infos.push_back({from, to, kRoleNames[static_cast<std::size_t>(role)]});
  }
  return infos;
}

std::vector<Vocabulary> vocabulary(const OpenDocument& open) {
  std::vector<Vocabulary> all;
  for (const Block& block : open.document().blocks) {
    all.push_back(std::visit([](const auto& body) { return vocabularyOf(body); }, block.body));
    all.back().block = block.name;
  }
  return all;
}

std::vector<RuleInfo> rules(const OpenDocument& open, const std::string& name) {
  const auto block = open.block(name);
  std::vector<std::string> texts = ruleTexts(*block);
  std::vector<RuleInfo> infos;
  const auto add = [&](const auto& written) {
    for (const auto& rule : written) infos.push_back({std::move(texts[infos.size()]), rule.span});
  };
  if (const auto* sst = std::get_if<Sst>(&block->body)) {
    add(sst->transitions);
    for (const auto& [state, span] : sst->finals) infos.push_back({"final " + sst->states[state], span});
    infos.push_back({"start " + sst->states[sst->start]});
  } else if (const auto* packed = std::get_if<Packed>(&block->body)) {
    add(packed->grammar.rules);
  } else if (const auto* transfer = std::get_if<TransferRules>(&block->body)) {
    add(transfer->rules);
  } else if (const auto* analysis = std::get_if<Analysis>(&block->body)) {
    add(analysis->grammar.rules);
  } else {
    add(std::get<Grammar>(block->body).rules);
  }
  return infos;
}

}  // namespace zipwood::report

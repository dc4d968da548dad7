#include "report/outline.hpp"

#include <algorithm>
#include <tuple>

#include "classify/classify.hpp"
#include "core/budget.hpp"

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

// By rule number. A rule that is written nowhere has line 0.
std::vector<Span> ruleSpans(const Block& block) {
  std::vector<Span> spans;
  const auto add = [&](const auto& written) {
    for (const auto& rule : written) spans.push_back(rule.span);
  };
  if (const auto* sst = std::get_if<Sst>(&block.body)) {
    add(sst->transitions);
    add(sst->finals);
    spans.emplace_back();
  } else if (const auto* packed = std::get_if<Packed>(&block.body)) {
    add(packed->grammar.rules);
  } else if (const auto* transfer = std::get_if<TransferRules>(&block.body)) {
    add(transfer->rules);
  } else if (const auto* analysis = std::get_if<Analysis>(&block.body)) {
    add(analysis->grammar.rules);
  } else {
    add(std::get<Grammar>(block.body).rules);
  }
  return spans;
}

std::string ruleText(const OpenDocument& open, const Block& block, RuleId id) {
  const auto* sst = std::get_if<Sst>(&block.body);
  if (sst == nullptr || id < sst->transitions.size()) return open.textsOfRules(block)[id];
  const std::size_t place = id - sst->transitions.size();
  return place < sst->finals.size() ? "final " + sst->states[sst->finals[place].state]
                                    : "start " + sst->states[sst->start];
}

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

std::vector<RuleInfo> rules(const OpenDocument& open, const std::string& name,
                            const std::optional<std::vector<RuleId>>& ids) {
  const auto block = open.block(name);
  const std::vector<Span> spans = ruleSpans(*block);
  std::vector<RuleInfo> infos;
  for (RuleId place = 0; place < (ids ? ids->size() : spans.size()); ++place) {
    spend();
    const RuleId id = ids ? (*ids)[place] : place;
    if (id >= spans.size()) {
      throw InputError(block->name + " has no rule " + std::to_string(id) +
                       ". Its rules are numbered from 0, and it has " + std::to_string(spans.size()) + ".");
    }
    infos.push_back({ruleText(open, *block, id), spans[id]});
  }
  return infos;
}

std::vector<RulePlace> findRules(const OpenDocument& open, const std::string& name, const PlaceQuery& query) {
  const std::vector<Span> spans = ruleSpans(*open.block(name));
  std::vector<RulePlace> found;
  for (RuleId id = 0; id < spans.size(); ++id) {
    if (spans[id].line > 0 && spans[id].from <= query.to && query.from <= spans[id].to)
      found.push_back({id, spans[id]});
  }
  std::sort(found.begin(), found.end(), [](const RulePlace& a, const RulePlace& b) {
    return std::tie(a.span.from, a.rule) < std::tie(b.span.from, b.rule);
  });
  if (found.size() > query.limit) found.resize(query.limit);
  return found;
}

}  // namespace zipwood::report

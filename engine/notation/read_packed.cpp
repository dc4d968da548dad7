// Packed blocks and transfer rules, whose items are graph elements.
#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "notation/packed_checks.hpp"
#include "notation/patterns.hpp"
#include "notation/slips.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

Element elementOf(const Term& term) {
  term.name->role = Role::Input;
  Element element{term.name->text};
  for (Symbol argument : term.arguments) {
    argument->role = Role::Input;
    element.arguments.push_back(argument->text);
  }
  return element;
}

bool isVariable(Symbol argument) { return argument->kind == Kind::Bare && isCapitalised(argument->text); }

Duplicates::Key keyOf(const TransferRule& rule, SymbolTable& texts) {
  SymbolTable variables;
  Duplicates::Key key{rule.keeps ? kNone : sizeOf(rule.left)};
  appendKey(rule.left, texts, variables, key);
  appendKey(rule.right, texts, variables, key);
  return key;
}

}  // namespace

Packed readPacked(const Draft& draft, Reporter& reporter) {
  const Names names(draft);
  Packed packed{.grammar = {.start = names.start()}, .repeats = draft.repeats};
  Grammar& grammar = packed.grammar;
  for (const std::string& name : names.table().texts()) grammar.nonterminals.push_back({name});
  Duplicates duplicates;
  Symbols opaque;
  forEachAlternative(draft, [&](const Place& place) {
    Rule rule{names.defined(place.statement.head.name), {}, std::vector<Component>(1)};
    for (const Term& term : place.alternative.terms) {
      spend();
      if (const NonterminalId child = term.arguments.empty() ? names.defined(term.name) : kNone; child != kNone) {
        rule.components[0].push_back(Piece::variable(sizeOf(rule.children), 0));
        rule.children.push_back(child);
      } else {
        rule.components[0].push_back(Piece::word(packed.intern(elementOf(term))));
        if (term.arguments.empty()) opaque.push_back(term.name);
      }
    }
    addRule(std::move(rule), place, grammar, duplicates, reporter);
  });
  const std::vector<NonterminalId> bottomUp = removeRecursion(grammar, reporter);
  if (!packed.repeats) removeRepetition(grammar, bottomUp, reporter);
  warnOfUselessNames(grammar, names, draft, reporter, warnOfSuspectWords(opaque, names, false, reporter));
  return packed;
}

TransferRules readTransfer(const Draft& draft, Reporter& reporter) {
  std::vector<std::pair<TransferRule, QuickFix>> written;
  forEachAlternative(draft, [&](const Place& place) {
    spend(place.statement.head.pattern.size() + place.alternative.terms.size());
    TransferRule rule{patternsOf(place.statement.head.pattern, Role::Input, isVariable),
                      patternsOf(place.alternative.terms, Role::Output, isVariable), false, 1, place.span()};
    if (const std::optional<double> weight = weightOf(place.alternative.weight, reporter)) {
      rule.weight = *weight;
      written.emplace_back(std::move(rule), place.removal());
    }
  });
  const auto rules = static_cast<std::ptrdiff_t>(written.size());
  Symbol lineWeight = nullptr;
  std::optional<double> weight = 1;
  for (const Kept& kept : draft.kept) {
    if (std::exchange(lineWeight, kept.weight) != kept.weight) weight = weightOf(kept.weight, reporter);
    if (!weight) continue;
    written.emplace_back(TransferRule{{{kept.label->text}}, {}, true, *weight, kept.label->span},
                         removing(*kept.label));
  }
  std::inplace_merge(written.begin(), written.begin() + rules, written.end(),
                     [](const auto& a, const auto& b) { return a.first.span.from < b.first.span.from; });

  TransferRules transfer;
  Duplicates duplicates;
  SymbolTable texts;
  for (auto& entry : written) {
    TransferRule& rule = entry.first;
    const auto removal = [&] { return entry.second; };
    if (duplicates.admit(keyOf(rule, texts), rule.span, removal, reporter)) transfer.rules.push_back(std::move(rule));
  }
  return transfer;
}

}  // namespace zipwood::notation

#include "notation/rule_list.hpp"

#include <cmath>
#include <cstdlib>

#include "core/budget.hpp"

namespace zipwood::notation {

Names::Names(const Draft& draft) {
  for (const Statement& statement : draft.statements) {
    spend();
    if (statement.head.name != nullptr) declare(statement.head.name);
  }
  heads_ = table_.size();
  if (draft.start != nullptr) {
    start_ = declare(draft.start);
  } else if (heads_ == 0 && !draft.finals.empty()) {
    declare(draft.finals[0]);
  } else if (heads_ == 0) {
    table_.intern(draft.isMachine() ? "q" : "S");
    mentions_.push_back(nullptr);
  }
  for (const Statement& statement : draft.statements) {
    if (statement.head.target != nullptr) declare(statement.head.target);
    for (Line* line : statement.lines) {
      if (!line->faulty || draft.isMachine()) continue;
      for (Lexeme& lexeme : line->lexemes) defined(&lexeme);
    }
  }
}

NonterminalId Names::declare(Symbol name) {
  spend();
  name->role = Role::Nonterminal;
  const NonterminalId id = table_.intern(name->text);
  if (id == mentions_.size()) mentions_.push_back(name);
  return id;
}

NonterminalId Names::defined(Symbol symbol) const {
  spend();
  const NonterminalId id = symbol->kind == Kind::Bare ? table_.find(symbol->text) : kNone;
  if (!hasRule(id)) return kNone;
  symbol->role = Role::Nonterminal;
  return id;
}

std::vector<Sst::Final> readFinals(const Draft& draft, Names& names, Reporter& reporter) {
  std::vector<Sst::Final> finals;
  std::vector<bool> isFinal;
  for (Symbol name : draft.finals) {
    const StateId state = names.declare(name);
    isFinal.resize(names.table().size());
    if (isFinal[state]) {
      reporter.warn(name->span, shown(name->text) + " is already final.", {removing(*name)});
    } else {
      finals.push_back({state, name->span});
    }
    isFinal[state] = true;
  }
  return finals;
}

Span Place::span() const {
  const Head& head = statement.head;
  const bool plain = head.open == nullptr && head.target == nullptr && head.pattern.empty();
  const Lexeme* first = alternative.begin == alternative.end ? alternative.begin - 1 : alternative.begin;
  if (!plain && statement.alternatives.size() == 1) first = alternative.line->lexemes.data();
  return spanning(first->span, alternative.end[-1].span);
}

QuickFix Place::removal() const {
  const Line& line = *alternative.line;
  const Lexeme* before = alternative.begin - 1;
  Edit edit{line.span.from, line.next, ""};
  if (before->kind == Kind::Bar && before != line.lexemes.data()) {
    edit = {before[-1].span.to, alternative.end[-1].span.to, ""};
  } else if (alternative.end->kind == Kind::Bar) {
    edit = {before->span.to, alternative.end->span.to, ""};
  } else if (before->kind != Kind::Bar && statement.lines.size() > 1) {
    edit = {before->span.to, statement.lines[1]->lexemes[0].span.to, ""};
  }
  return {"Remove this one", {edit}};
}

std::optional<double> weightOf(Symbol weight, Reporter& reporter) {
  if (weight == nullptr) return 1;
  const std::string& text = weight->text;
  const double value = std::strtod(text.c_str() + 1, nullptr);
  if (value < 0) {
    reporter.error(weight->span, "A weight cannot be negative.", {replacing(weight->span, '[' + text.substr(2))});
  } else if (std::isinf(value)) {
    reporter.error(weight->span, "This weight is too large. The largest is about 1e308.");
  } else if (value == 0 && text.find_first_of("123456789") < text.find_first_of("eE")) {
    reporter.error(weight->span, "This weight is too small to tell from 0. The smallest is about 1e-323.");
  } else {
    return std::fabs(value);
  }
  return std::nullopt;
}

void appendWords(const Symbols& symbols, std::uint32_t tape, SymbolTable& words, Component& component) {
  for (Symbol symbol : symbols) {
    spend();
    if (symbol->kind == Kind::Empty) continue;
    symbol->role = tape == kInputTape ? Role::Input : Role::Output;
    component.push_back(Piece::word(words.intern(symbol->text)));
  }
}

Duplicates::Key Duplicates::keyOf(const Rule& rule) {
  Key key;
  key.reserve(5 + 3 * rule.children.size());
  key.push_back(rule.head);
  key.push_back(sizeOf(rule.children));
  for (const NonterminalId child : rule.children) key.push_back(child);
  for (const Component& component : rule.components) {
    key.push_back(sizeOf(component));
    for (const Piece piece : component) {
      key.push_back(piece.child);
      key.push_back(piece.index);
    }
  }
  return key;
}

std::optional<std::uint32_t> Duplicates::lineOfEarlier(Key key, std::uint32_t line) {
  spend(key.size());
  const auto [first, fresh] = lines_.try_emplace(std::move(key), line);
  return fresh ? std::nullopt : std::optional(first->second);
}

void Duplicates::warn(std::uint32_t earlier, Span span, const QuickFix& removal, Reporter& reporter) {
  const std::string where = earlier == span.line ? "this line" : "line " + std::to_string(earlier);
  reporter.warn(span, "This rule is written twice. It counts once, as it first stands on " + where + ".", {removal});
}

void addRule(Rule rule, const Place& place, Grammar& grammar, Duplicates& duplicates, Reporter& reporter) {
  const std::optional<double> weight = weightOf(place.alternative.weight, reporter);
  if (!weight) return;
  rule.weight = *weight;
  rule.span = place.span();
  const auto removal = [&] { return place.removal(); };
  if (duplicates.admit(Duplicates::keyOf(rule), rule.span, removal, reporter)) grammar.rules.push_back(std::move(rule));
}

}  // namespace zipwood::notation

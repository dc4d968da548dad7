// The right side of a tuple rule binds the variables. Every other symbol in the head is a word.
#include <algorithm>
#include <map>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/rule_forms.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

class TupleRule {
 public:
  TupleRule(Names& names, SymbolTable& words, Reporter& reporter) : names_(names), words_(words), reporter_(reporter) {}

  std::optional<Rule> read(const Place& place) {
    for (const Term& child : place.alternative.terms) {
      const std::uint32_t index = sizeOf(rule_.children);
      rule_.children.push_back(names_.declare(child.name));
      std::uint32_t component = 0;
      for (Symbol name : child.arguments) bind(name, Piece::variable(index, component++), kInputTape);
      for (Symbol name : child.outputs) bind(name, Piece::variable(index, component++), kOutputTape);
    }
    for (const Symbols& argument : place.statement.head.inputs) compose(argument, kInputTape);
    for (const Symbols& argument : place.statement.head.outputs) compose(argument, kOutputTape);
    if (failed_) return std::nullopt;
    if (&place.alternative == place.statement.alternatives.data()) warnOfSuspectWords();
    return std::move(rule_);
  }

 private:
  struct Variable {
    Piece piece;
    std::uint32_t tape = kInputTape;
    bool used = false;
  };

  // One error is enough for a rule: the others tend to follow from it.
  void fail(Span span, std::string message, Fixes fixes = {}) {
    if (!failed_) reporter_.error(span, std::move(message), std::move(fixes));
    failed_ = true;
  }

  void bind(Symbol name, Piece piece, std::uint32_t tape) {
    spend();
    name->role = Role::Variable;
    if (variables_.try_emplace(name->text, Variable{piece, tape}).second) return;
    fail(name->span, "The variable " + shown(name->text) + " is bound twice. Each argument needs a name of its own.");
  }

  void compose(const Symbols& argument, std::uint32_t tape) {
    Component& component = rule_.components.emplace_back();
    for (Symbol symbol : argument) {
      spend();
      const auto found = symbol->kind == Kind::Bare ? variables_.find(symbol->text) : variables_.end();
      if (found == variables_.end()) {
        appendWords({symbol}, tape, words_, component);
        if (symbol->kind == Kind::Bare) bareWords_.push_back(symbol);
        continue;
      }
      Variable& variable = found->second;
      symbol->role = Role::Variable;
      if (variable.tape != tape) {
        fail(symbol->span,
             "The variable " + shown(symbol->text) + " is bound on the " + (tape == kInputTape ? "output" : "input") +
                 " side, and must stay on that side of the “;”.",
             {removing(*symbol), quoting(*symbol)});
      } else if (variable.used) {
        fail(symbol->span, "The variable " + shown(symbol->text) + " is used twice. A rule may delete, but never copy.",
             {removing(*symbol), quoting(*symbol)});
      }
      variable.used = true;
      component.push_back(variable.piece);
    }
  }

  // A variable that is deleted beside a word that looks like it was probably mistyped.
  void warnOfSuspectWords() {
    std::vector<std::string> unused;
    for (const auto& [name, variable] : variables_) {
      if (!variable.used) unused.emplace_back(name);
    }
    const auto isUnused = [&](std::string_view name) { return std::binary_search(unused.begin(), unused.end(), name); };
    const auto isPlausible = [&](const std::string& part) { return part.size() == 1 || isUnused(part); };
    for (Symbol word : bareWords_) {
      const auto parts = unused.empty() ? std::vector<std::string>{} : splitAroundNames(word->text, isUnused);
      const bool joinedUp = !parts.empty() && std::all_of(parts.begin(), parts.end(), isPlausible);
      Fixes fixes = joinedUp ? Fixes{replacing(word->span, joined(parts, " "))} : reporter_.respellings(*word, unused);
      if (fixes.empty() && !(names_.hasRule(word->text) && isCapitalised(word->text))) continue;
      const std::string cause =
          fixes.empty() ? "a nonterminal goes on the right side, and hands its text up in a variable."
                        : "the right side does not bind it. Did you mean " + shown(fixes[0].edits[0].insert) + "?";
      fixes.push_back(quoting(*word));
      reporter_.warn(word->span, shown(word->text) + " is a word here: " + cause, std::move(fixes));
    }
  }

  Names& names_;
  SymbolTable& words_;
  Reporter& reporter_;
  Rule rule_;
  std::map<std::string_view, Variable> variables_;
  Symbols bareWords_;
  bool failed_ = false;
};

}  // namespace

std::optional<Rule> readTupleRule(const Place& place, Names& names, SymbolTable& words, Reporter& reporter) {
  return TupleRule(names, words, reporter).read(place);
}

}  // namespace zipwood::notation

// Elements with variables in them, as transfer rules and analysis rules have.
#pragma once

#include "notation/rule_list.hpp"

namespace zipwood::notation {

// Highlights the variables as such, and the rest with `role`.
template <class IsVariable>
std::vector<ElementPattern> patternsOf(const std::vector<Term>& terms, Role role, IsVariable isVariable) {
  std::vector<ElementPattern> patterns;
  for (const Term& term : terms) {
    term.name->role = role;
    patterns.push_back({term.name->text});
    for (Symbol argument : term.arguments) {
      const bool variable = isVariable(argument);
      argument->role = variable ? Role::Variable : role;
      patterns.back().arguments.push_back({argument->text, variable});
    }
  }
  return patterns;
}

// Variables are numbered as they appear, so that their names make no difference.
inline void appendKey(const std::vector<ElementPattern>& patterns, SymbolTable& texts, SymbolTable& variables,
                      Duplicates::Key& key) {
  for (const ElementPattern& pattern : patterns) {
    key.insert(key.end(), {texts.intern(pattern.label), sizeOf(pattern.arguments)});
    for (const auto& [text, isVariable] : pattern.arguments) {
      key.push_back(isVariable ? kNone - variables.intern(text) : texts.intern(text));
    }
  }
}

}  // namespace zipwood::notation

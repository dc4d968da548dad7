#include "classify/properties.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/budget.hpp"
#include "core/symbols.hpp"

namespace zipwood {
namespace {

// How many words a transition reads at the two ends of the input.
using Reach = std::pair<std::size_t, std::size_t>;

std::size_t variablesIn(const std::vector<Component>& components) {
  std::size_t variables = 0;
  for (const Component& component : components) {
    spend(component.size() + 1);
    for (const Piece piece : component) variables += piece.isWord() ? 0 : 1;
  }
  return variables;
}

// The words within reach of both ends, as a key.
std::string outermost(Ends ends, Reach reach) {
  spend(reach.first + reach.second + 1);
  std::string words;
  for (const auto side : {ends.left.first(reach.first), ends.right.last(reach.second)}) {
    for (const Piece piece : side) words += std::to_string(piece.index) + ' ';
  }
  return words;
}

// Two transitions compete if they agree as far as both read.
bool anyCompete(const std::map<Reach, std::vector<Ends>>& transitions) {
  for (auto first = transitions.begin(); first != transitions.end(); ++first) {
    for (auto second = first; second != transitions.end(); ++second) {
      const Reach shared{std::min(first->first.first, second->first.first),
                         std::min(first->first.second, second->first.second)};
      SymbolTable seen;
      for (const Ends ends : first->second) seen.intern(outermost(ends, shared));
      const auto isSeen = [&](Ends ends) { return seen.find(outermost(ends, shared)) != kNone; };
      if (first == second ? seen.size() < first->second.size()
                          : std::any_of(second->second.begin(), second->second.end(), isSeen)) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

std::size_t wordsIn(const Rule& rule) {
  std::size_t pieces = 0;
  for (const Component& component : rule.components) pieces += component.size();
  return pieces - variablesIn(rule.components);
}

bool deletes(const Grammar& grammar, const Rule& rule) {
  std::size_t bound = 0;
  for (const NonterminalId child : rule.children) bound += grammar.nonterminals[child].components();
  return variablesIn(rule.components) < bound;
}

bool isRightLinear(const Rule& rule) {
  const auto endsInWord = [](const Component& component) { return !component.empty() && component.back().isWord(); };
  return rule.children.empty() || std::none_of(rule.components.begin(), rule.components.end(), endsInWord);
}

bool isLeftLinear(const Rule& rule) {
  const auto startsWithWord = [](const Component& component) { return !component.empty() && component[0].isWord(); };
  return rule.children.empty() || std::none_of(rule.components.begin(), rule.components.end(), startsWithWord);
}

bool isWeighted(const Grammar& grammar) {
  return std::any_of(grammar.rules.begin(), grammar.rules.end(), [](const Rule& rule) { return rule.weight != 1; });
}

bool isWeighted(const Sst& sst) {
  return std::any_of(sst.transitions.begin(), sst.transitions.end(),
                     [](const Sst::Transition& transition) { return transition.weight != 1; });
}

bool isNondeleting(const Grammar& grammar) {
  return std::none_of(grammar.rules.begin(), grammar.rules.end(),
                      [&](const Rule& rule) { return deletes(grammar, rule); });
}

bool isNondeleting(const Sst& sst) {
  return std::all_of(sst.transitions.begin(), sst.transitions.end(), [&](const Sst::Transition& transition) {
    return variablesIn(transition.assignment) == sst.registers.size();
  });
}

bool isInNormalForm(const Grammar& grammar) {
  const auto isShort = [](const Component& component) {
    const Ends ends = endsOf(component);
    return ends.left.size() <= 1 && ends.right.size() <= 1;
  };
  return isLinear(grammar) && std::all_of(grammar.rules.begin(), grammar.rules.end(), [&](const Rule& rule) {
           return rule.children.empty() == (wordsIn(rule) == 0) &&
                  std::all_of(rule.components.begin(), rule.components.end(), isShort);
         });
}

bool isUniLexicalized(const Grammar& grammar) {
  if (grammar.tapes == 2) return hasOrigins(grammar);
  return std::all_of(grammar.rules.begin(), grammar.rules.end(), [&](const Rule& rule) {
    const std::size_t words = wordsIn(rule);
    return words == 1 || (words == 0 && rule.head == grammar.start && rule.children.empty());
  });
}

bool isDeterministic(const Grammar& machine) {
  std::vector<std::map<Reach, std::vector<Ends>>> byState(machine.nonterminals.size());
  for (const Rule& rule : machine.rules) {
    if (rule.children.empty()) continue;
    const Ends ends = endsOf(rule.components[kInputTape]);
    if (ends.left.empty() && ends.right.empty()) return false;
    byState[rule.head][{ends.left.size(), ends.right.size()}].push_back(ends);
  }
  return std::none_of(byState.begin(), byState.end(), anyCompete);
}

bool isDeterministic(const Sst& sst) {
  SymbolTable seen;
  for (const Sst::Transition& transition : sst.transitions) {
    spend(2);
    seen.intern(std::to_string(transition.from) + ' ' + std::to_string(transition.word));
  }
  return seen.size() == sst.transitions.size();
}

}  // namespace zipwood

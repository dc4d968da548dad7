// A grammar under construction. Each step of a construction takes a trimmed draft and gives one.
//
// Until it is trimmed a draft may repeat a rule, and a rule may list kNone for a child that it no longer has. Names
// need not be distinct until the draft is finished.
#pragma once

#include <string>
#include <vector>

#include "convert/construction.hpp"

namespace zipwood {

// What a new rule inherits from the written rules that it stands for.
struct Lineage {
  double logWeight = 0;  // infinite where a sum diverges
  std::vector<Source> sources;
  std::uint32_t recipe = kNone;

  void credit(const std::vector<Source>& more);

  // For a rule that does the work of both.
  [[nodiscard]] Lineage times(const Lineage& other) const;
};

struct Draft {
  Grammar grammar;                // its rules' own weights mean nothing
  std::vector<Lineage> lineages;  // by RuleId
  bool weighted = false;          // if not, the result gets no weights, and no sums are worked out

  NonterminalId add(Nonterminal nonterminal);
  void add(Rule rule, Lineage lineage);

  // Whether a rule with this lineage will have a weight other than 1.
  [[nodiscard]] bool weighs(const Lineage& lineage) const;

  [[nodiscard]] Draft withoutRules() const;

  // Only the words and tapes. The first nonterminal to be added is the start.
  [[nodiscard]] Draft blank() const;
};

// Trimmed. `block` is the grammar's place among the construction's arguments.
Draft draftOf(const Grammar& grammar, std::uint32_t block = 0);

// Without useless rules and nonterminals. Each rule lists its children in the order in which it uses them, and rules
// that are then equal become one, with the sum of their weights.
Draft trimmed(Draft draft);

// Nonterminals in the order in which the start symbol reaches them, each with its rules in the order of their sources.
Draft inReadingOrder(Draft draft);

// For each nonterminal, the total weight of its derivations. All 0 for an unweighted draft.
std::vector<double> totalLogWeights(const Draft& draft);

// "A¬2" for an A that lacks its second component.
std::string nameWithout(std::string name, const std::vector<bool>& kept);

}  // namespace zipwood

// What the readers of all kinds of block share: names, weights, places, and rules that count once.
#pragma once

#include <optional>
#include <vector>

#include "core/hash.hpp"
#include "notation/draft.hpp"

namespace zipwood::notation {

// A block's nonterminals or states. Those that head a rule come first, in order.
class Names {
 public:
  // Declares the heads and the start, and highlights the heads' names on lines with errors.
  explicit Names(const Draft& draft);

  NonterminalId declare(Symbol name);

  // The nonterminal that a bare symbol stands for because a rule defines it, or kNone.
  NonterminalId defined(Symbol symbol) const;

  [[nodiscard]] bool hasRule(std::string_view name) const { return table_.find(name) < heads_; }
  [[nodiscard]] bool hasRule(NonterminalId id) const { return id < heads_; }
  [[nodiscard]] NonterminalId start() const { return start_; }
  [[nodiscard]] const SymbolTable& table() const { return table_; }

  // Where it was declared. Null only for the start that a block with nothing in it is given.
  [[nodiscard]] Symbol mention(NonterminalId id) const { return mentions_[id]; }

 private:
  SymbolTable table_;
  Symbols mentions_;
  std::uint32_t heads_ = 0;
  NonterminalId start_ = 0;
};

// The distinct final states, each where it is first declared.
std::vector<Sst::Final> readFinals(const Draft& draft, Names& names, Reporter& reporter);

// An alternative within its statement.
struct Place {
  const Statement& statement;
  const Alternative& alternative;

  // With the head, if that says part of what the rule does and belongs to no other alternative.
  [[nodiscard]] Span span() const;

  [[nodiscard]] QuickFix removal() const;
};

template <class Visit>
void forEachAlternative(const Draft& draft, Visit&& visit) {
  for (const Statement& statement : draft.statements) {
    for (const Alternative& alternative : statement.alternatives) visit(Place{statement, alternative});
  }
}

// 1 if there is no weight. A bad one is reported, and gives nothing.
std::optional<double> weightOf(Symbol weight, Reporter& reporter);

// Adds the words among the symbols to a component, and highlights them as the tape's.
void appendWords(const Symbols& symbols, std::uint32_t tape, SymbolTable& words, Component& component);

class Duplicates {
 public:
  using Key = std::vector<std::uint32_t>;

  static Key keyOf(const Rule& rule);

  void reserve(std::size_t rules) { lines_.reserve(rules); }

  // Whether the key is new. If it is not, warns that the rule is written twice.
  template <class MakeRemoval>
  bool admit(Key key, Span span, MakeRemoval removal, Reporter& reporter) {
    const std::optional<std::uint32_t> earlier = lineOfEarlier(std::move(key), span.line);
    if (earlier) warn(*earlier, span, removal(), reporter);
    return !earlier;
  }

 private:
  std::optional<std::uint32_t> lineOfEarlier(Key key, std::uint32_t line);
  static void warn(std::uint32_t earlier, Span span, const QuickFix& removal, Reporter& reporter);

  HashMap<Key, std::uint32_t, HashOfIds> lines_;
};

// Gives a rule its weight and its place, and adds it unless the weight is bad or the rule is there already.
void addRule(Rule rule, const Place& place, Grammar& grammar, Duplicates& duplicates, Reporter& reporter);

}  // namespace zipwood::notation

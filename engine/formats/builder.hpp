// Gathers a reader's rules into a block that keeps the invariants of a Grammar.
#pragma once

#include "core/hash.hpp"
#include "formats/source.hpp"

namespace zipwood::formats {

class Builder {
 public:
  Builder(Source& source, BlockKind kind, std::uint32_t tapes) : source_(source), kind_(kind), grammar_{tapes} {}

  NonterminalId nonterminal(std::string_view name);

  // kNone if the name has not come up.
  [[nodiscard]] NonterminalId find(std::string_view name) const;

  // One that no rule has mentioned so far, named after `stem`.
  NonterminalId fresh(const std::string& stem);

  Nonterminal& operator[](NonterminalId id) { return grammar_.nonterminals[id]; }

  Piece word(std::string_view text) { return Piece::word(grammar_.words.intern(text)); }

  // An input is split at spaces, so a quoted text that holds some becomes several words, or none.
  void appendWords(std::string_view quoted, Component& component);

  // With one empty component for each tape.
  [[nodiscard]] Rule emptyRule(NonterminalId head) const { return {head, {}, std::vector<Component>(grammar_.tapes)}; }

  // The earlier rule that differs from this one in weight at most, if there is one.
  [[nodiscard]] const Rule* twinOf(const Rule& rule) const;

  // `written` is its place in the source. A rule that is there already is left out, with a notice.
  void add(Rule rule, std::string_view written);

  // Keeps a comment. Before the first rule it goes above the block; later, beside the next rule.
  void comment(std::string_view text);

  // Throws InputError if there is no start, as happens when there is no rule.
  Block finish(std::string name, NonterminalId start);

 private:
  Source& source_;
  BlockKind kind_;
  Grammar grammar_;
  SymbolTable names_;
  std::vector<std::uint32_t> lastSuffix_;  // by nonterminal, as the stem of fresh ones
  HashMap<std::vector<std::uint32_t>, RuleId, HashOfIds> known_;
  std::string heading_;
  std::string pendingComment_;
};

// For a reader of one block.
std::vector<Block> alone(Block block);

// Adds a line of comment to the others, on one line.
void appendComment(std::string& comment, std::string_view text);

}  // namespace zipwood::formats

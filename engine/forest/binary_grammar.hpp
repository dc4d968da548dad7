// A grammar in the form that parsers and forests use: flat, and with at most two children a rule.
//
// A longer rule is split from the left. A helper nonterminal stands for its first k children, and has one component for
// each stretch of the rule that mentions no other child. A helper has a single rule, shared by all rules that begin
// alike, so derivations correspond one to one. Written rules and nonterminals keep their ids, and helpers follow.
#pragma once

#include <memory>
#include <span>

#include "core/grammar.hpp"

namespace zipwood {

class BinaryGrammar {
 public:
  struct Rule {
    NonterminalId head = 0;
    std::array<NonterminalId, 2> children{kNone, kNone};  // kNone where there is none; the first is filled first
    std::uint32_t firstComponent = 0;
    double logWeight = 0;
  };

  explicit BinaryGrammar(std::shared_ptr<const Grammar> written);

  [[nodiscard]] const Grammar& written() const { return *written_; }
  [[nodiscard]] const std::vector<Rule>& rules() const { return rules_; }
  [[nodiscard]] std::uint32_t nonterminalCount() const { return sizeOf(written_->nonterminals) + sizeOf(helpers_); }
  [[nodiscard]] bool weighted() const { return weighted_; }
  [[nodiscard]] bool isHelper(NonterminalId id) const { return id >= written_->nonterminals.size(); }

  [[nodiscard]] const Nonterminal& nonterminal(NonterminalId id) const {
    return isHelper(id) ? helpers_[id - written_->nonterminals.size()] : written_->nonterminals[id];
  }

  [[nodiscard]] std::span<const Piece> component(RuleId rule, std::uint32_t index) const {
    const std::uint32_t id = rules_[rule].firstComponent + index;
    return {pieces_.data() + firstPiece_[id], pieces_.data() + firstPiece_[id + 1]};
  }

  // Of all rules together, which Rule::firstComponent numbers.
  [[nodiscard]] std::uint32_t componentCount() const { return sizeOf(firstPiece_) - 1; }

 private:
  class Splitter;

  Rule flatten(const zipwood::Rule& rule);
  void endComponent() { firstPiece_.push_back(sizeOf(pieces_)); }

  std::shared_ptr<const Grammar> written_;
  std::vector<Nonterminal> helpers_;
  std::vector<Rule> rules_;
  std::vector<std::uint32_t> firstPiece_{0};
  std::vector<Piece> pieces_;
  bool weighted_ = false;  // whether any weight is not 1
};

}  // namespace zipwood

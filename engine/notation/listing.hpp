// A block put into words, before it is laid out in lines.
#pragma once

#include <string>
#include <vector>

#include "core/document.hpp"

namespace zipwood::notation {

// A rule reads lead + body.
struct ListedRule {
  std::string lead;       // "S -> ", "q -> r : " or "final "; empty for a tuple rule
  std::string body;       // with its weight
  std::string separator;  // joins it to a neighbour with the same lead; empty if it needs a line of its own
  std::string comment;
  bool isSetting = false;  // it goes above the other rules
  bool isVoid = false;     // the notation cannot say it and no derivation uses it, so it is shown as a comment
};

struct Listing {
  BlockKind kind = BlockKind::Grammar;
  std::vector<std::string> settings;
  std::vector<ListedRule> rules;
};

// `kind` is a wish: a grammar that is not of a zipper's or an fst's shape is listed as the next more general kind.
// In an excerpt, a nonterminal without rules is written as if it had some.
Listing listGrammar(const Grammar& grammar, BlockKind kind, bool excerpt);
Listing listSst(const Sst& sst);
Listing listPacked(const Packed& packed, bool excerpt);
Listing listTransfer(const TransferRules& transfer);
Listing listAnalysis(const Analysis& analysis);

// Each rule as the label of a transition, without its weight.
std::vector<std::string> grammarLabels(const Grammar& grammar, BlockKind kind);
std::vector<std::string> sstLabels(const Sst& sst);

// The names of a grammar's nonterminals.
std::vector<std::string> namesOf(const Grammar& grammar);

}  // namespace zipwood::notation

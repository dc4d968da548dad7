// Parses any grammar, from left to right and filtered from the top down (Angelov 2009). At fanout 1 it is Earley's
// algorithm.
//
// A component is called at a position, as a procedure would be. Each way for it to end makes a category: the
// nonterminal narrowed to the derivations whose component lies just there. The caller goes on with that category in
// place of the child, so when it later calls another of the child's components, only those derivations are tried.
// Categories are the forest's nodes. A pair is read as the input's component and then the output's. A component that is
// never called, being deleted or on a tape that was not given, is simply left free.
//
// Right recursion makes long chains of tail calls, all of which end when the last does. As in Leo (1991), the parser
// skips to the top of such a chain, and spells out afterwards only the shortcuts that the whole parse uses.
#pragma once

#include <optional>

#include "forest/forest.hpp"
#include "parse/dotted_rules.hpp"
#include "parse/lookahead.hpp"
#include "parse/usable_rules.hpp"

namespace zipwood {

// The first place at which no derivation can go on.
struct DeadEnd {
  std::uint32_t tape = 0;
  std::uint32_t position = 0;
  std::vector<WordId> expected;  // in order of id; empty if finding them would take long
  bool couldEnd = false;
};

struct Parse {
  Forest forest;
  std::optional<DeadEnd> deadEnd;  // only for an empty forest, and only if it is quick to find
};

class ChartParser {
 public:
  explicit ChartParser(std::shared_ptr<const BinaryGrammar> grammar);

  Parse parse(const Tapes& tapes);

 private:
  std::shared_ptr<const BinaryGrammar> grammar_;
  Lookahead lookahead_;
  DottedRules dotted_;
  UsableRules usableRules_;
  std::vector<bool> productive_;  // by rule
};

}  // namespace zipwood

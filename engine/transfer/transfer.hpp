// Packed transfer (Dymetman and Tendeau 2000): rewrites all readings of a packed source at once.
//
// A covering splits a reading exactly into left sides of ground rules, and gives the union of their right sides. The
// target has one derivation for each source derivation and covering, which weighs the product of all rules used.
//
//   ground   binds the rules' variables          planner   finds where their elements meet, and splits long rules
//   cover    makes the one top-down pass         target    tidies its result into a packed block
//   flatten  lays long lattices side by side     contest   picks the source as written, or flattened
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/packed.hpp"
#include "forest/count.hpp"
#include "forest/forest.hpp"
#include "transfer/blame.hpp"
#include "transfer/ground.hpp"

namespace zipwood::transfer {

// Keeps only the readings with, and without, these elements. Each is a text like "mod(2, 7)".
struct Selection {
  std::vector<std::string> required;
  std::vector<std::string> forbidden;

  [[nodiscard]] bool empty() const { return required.empty() && forbidden.empty(); }
};

struct Result {
  Bags selected;
  Forest source;  // over only the rules of selected derivations; words and nonterminals keep their ids
  std::vector<RuleId> sourceRules;  // the id that each of those rules had in the block

  Forest target;                          // over a trimmed grammar
  std::vector<Element> targetElements;    // by its words
  std::vector<bool> repeatable;           // as in Target
  std::vector<NonterminalId> translates;  // by its nonterminals: that of the source, or kNone
  std::vector<Ids> fired;                 // by its rules: their words are these rules' right sides, in order
  Grounding grounding;                    // of the whole source; the rules that the selection allows come first

  std::vector<WordId> lost;  // elements of selected readings that match nothing on any left side
  Blame blamed;
};

// The readings of the source that the selection leaves. Throws InputError if a text in it is not an element.
Bags selectedBags(const Packed& source, const Selection& selection);

// The source is one without `repeats`. A selection of target readings is exact. It also takes from the source the
// readings that hold an element which none of them translates, or lack one which all of them do.
Result run(const TransferRules& rules, const std::shared_ptr<const Packed>& source, const Selection& ofSource = {},
           const Selection& ofTarget = {});

// By ground rule: how many derivations of the target it fires in. `inside` is the target's countsByNode.
std::vector<BigInt> firingCounts(const Result& result, const Forest& target, const std::vector<Count>& inside);

// The number of rules plus the number of right-hand symbols.
std::size_t packedSize(const Grammar& grammar);

}  // namespace zipwood::transfer

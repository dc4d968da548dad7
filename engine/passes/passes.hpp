// The transfer algorithm of Dymetman and Tendeau (2000, section 5), for study and for comparison with ../transfer,
// which gives the same derivations and weights.
//
// The source's elements are put in an order, and one pass for each rewrites the grammar so that the element is gone.
// A pass can multiply the grammar's size, so the whole can be exponential where ../transfer is not.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "passes/pass.hpp"

namespace zipwood::passes {

struct Options {
  std::vector<WordId> first;  // the elements to take before the rest, which go as written
  bool trace = false;
};

struct Tally {
  std::size_t rules = 0;      // in the group
  std::size_t requested = 0;  // new nonterminals, useless ones included

  // Of the grammar after the pass.
  std::size_t alternatives = 0;
  std::size_t size = 0;
  Count derivations;  // only when tracing
};

struct Result {
  transfer::Grounding grounding;
  std::vector<WordId> order;  // of the elements that occur in some reading
  Tally source;
  std::vector<Tally> tallies;          // of the passes that were finished
  std::vector<Pass> trace;             // the same passes, when tracing
  Stage last;                          // the grammar after them
  std::optional<std::string> stopped;  // why a trace ended early
};

// `bags` are those of `source`, narrowed or not. Without tracing, a grammar that grows too large throws LimitReached.
Result run(const TransferRules& rules, const Packed& source, const transfer::Bags& bags, const Options& options);

}  // namespace zipwood::passes

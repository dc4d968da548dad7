// Transfer by the letter of its definition: list the readings, try every binding, and list the coverings.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/packed.hpp"
#include "forest/count.hpp"

namespace zipwood::test {

// Elements as text, sorted.
using Graph = std::vector<std::string>;

struct Ways {
  BigInt derivations = 0;
  double weight = 0;  // of them all
  double best = 0;
};

using Graphs = std::map<Graph, Ways>;

Graphs naiveReadings(const Grammar& packed);

struct NaiveTransfer {
  Graphs source;  // after requiring and forbidding
  Graphs target;
  std::map<std::pair<Graph, Graph>, BigInt> pairs;  // how many derivations take a source graph to a target graph
  std::set<std::string> lost;
  std::set<std::string> blamed;
  bool dropsReading = false;
};

// The rules have no variable that is only on the right.
NaiveTransfer naiveTransfer(const Packed& source, const TransferRules& rules, const Graph& required,
                            const Graph& forbidden);

}  // namespace zipwood::test

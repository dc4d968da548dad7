// Says which elements are to blame for the readings that have no covering.
//
// Call an element needy if no ground rule translates it by itself. In one reading, the rules that apply and have a
// needy element tie elements into tangles, and the reading has a covering exactly when each tangle has one. The needy
// elements of a tangle with no covering are to blame. Most often that is one element, with no rule that applies.
#pragma once

#include <vector>

#include "forest/forest.hpp"
#include "transfer/bags.hpp"
#include "transfer/ground.hpp"

namespace zipwood::transfer {

struct Blame {
  std::vector<WordId> elements;        // rising
  std::vector<Constraints> witnesses;  // for each: what to ask someReading for, to get one that it spoils
  bool complete = true;                // finding them all is NP-hard, so the search stops after a fixed amount of work
};

// `forest` has the source's derivations. Every element of `rules` occurs in the source.
Blame blame(const Bags& source, const Forest& forest, GroundRules rules, Strain& strain);

}  // namespace zipwood::transfer

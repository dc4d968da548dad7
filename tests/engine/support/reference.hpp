// The definition of a grammar's language, computed by brute force and sharing no code with the engine.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/grammar.hpp"
#include "core/sst.hpp"

namespace zipwood::test {

// The words of each tape. The second is empty for one tape.
using Sentence = std::array<std::vector<std::string>, 2>;

struct Tally {
  double derivations = 0;       // infinity if there are infinitely many
  std::optional<double> total;  // the weight, not its logarithm; absent if the sum had not settled
  std::optional<double> best;
};

using Language = std::map<Sentence, Tally>;

// Every string or pair with at most `maxLength` words a tape. Absent if brute force would take too long.
std::optional<Language> naiveLanguage(const Grammar& grammar, std::size_t maxLength);

// The same for the strings that lie within `input`, which is not empty and may be much longer.
std::optional<Language> naiveSubstrings(const Grammar& grammar, const std::vector<WordId>& input);

struct NaiveRun {
  std::vector<std::string> output;
  std::vector<std::uint32_t> origins;  // counted from 1
  double weight = 1;
};

// Every accepting run, found by copying the registers at each step.
std::vector<NaiveRun> naiveRuns(const Sst& sst, const std::vector<std::string>& input);

// Every string over the alphabet of at most `maxLength` words.
std::vector<std::vector<std::string>> allStrings(const std::vector<std::string>& alphabet, std::size_t maxLength);

}  // namespace zipwood::test

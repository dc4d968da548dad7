// Parses a linear grammar from both ends of each tape inward, as a zipper does (Saers and Wu 2011). A configuration, a
// state with what is still unread, is a node of the forest: O(n²) of them for one tape and O(n⁴) for two.
#pragma once

#include <optional>

#include "core/ends.hpp"
#include "forest/forest.hpp"
#include "parse/lookahead.hpp"
#include "parse/tapes.hpp"

namespace zipwood {

class ZipperParser {
 public:
  // The grammar is linear.
  explicit ZipperParser(std::shared_ptr<const BinaryGrammar> grammar);

  Forest parse(const Tapes& tapes);

  // The rules of a shortest run among those that read the most words. Absent if finding it takes more configurations.
  [[nodiscard]] std::optional<std::vector<RuleId>> furthestRun(const Tapes& tapes, std::size_t maxConfigurations) const;

 private:
  struct Configuration;
  class Agenda;

  // A state's rules under the first word that they read at a tape's left end, or kNone.
  struct Keyed {
    WordId word = kNone;
    RuleId rule = 0;
  };

  template <class Visit>
  void forEachMove(const Configuration& from, const Tapes& tapes, Visit visit) const;
  bool promising(const Configuration& configuration, const Tapes& tapes);

  std::shared_ptr<const BinaryGrammar> grammar_;
  std::vector<std::array<Ends, 2>> ends_;  // by rule
  std::array<Buckets<Keyed>, 2> byState_;  // for each tape, in order of word
  std::uint32_t longestRule_ = 0;          // in words, on both tapes
  Lookahead fromLeft_;
  Lookahead fromRight_;
};

}  // namespace zipwood

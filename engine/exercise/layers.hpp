// The language of a forest, one length at a time, built from the bottom up.
//
// Each node collects the distinct tuples of strings that it derives. A node that needs at least k words around it to
// reach the root builds its tuples of n words in round n + k, so after round r the root has all its strings of r words,
// and nothing has been built that only longer strings need. Tuples whose components are equally long lie side by side
// in a batch. An edge joins two batches by copying bytes from fixed places, and joins each pair of batches once.
#pragma once

#include <map>
#include <queue>

#include "exercise/alphabet.hpp"
#include "forest/forest.hpp"
#include "forest/projection.hpp"

namespace zipwood::exercise {

struct LayerOptions {
  double maxLength = 0;     // of each tape
  bool unordered = false;   // whether strings with the same words in another order count as one
  std::uint8_t copies = 1;  // a string is listed once for each derivation, up to this many times
  bool traced = false;      // whether `rulesOf` will be asked
};

class Layers {
 public:
  // `words` has the alphabet's word for each of the forest's. Strings with a word that the alphabet lacks are left out.
  Layers(const Forest& forest, const std::vector<std::string>& words, const Alphabet& alphabet, LayerOptions options);

  // No string still to come is shorter, both tapes taken together. Infinite if there are none.
  [[nodiscard]] double nextLength() const;

  // The codes of the strings of this length, sorted. It is at most `nextLength`.
  std::vector<std::string> take(double length);

  // The rules of the forest's grammar in one derivation of a one-tape string that has been taken.
  [[nodiscard]] std::vector<RuleId> rulesOf(std::string_view code) const;

 private:
  using BatchId = std::uint32_t;
  using Lengths = std::vector<std::uint32_t>;  // in words, by component

  struct Join {
    double round = 0;
    NodeId head = 0;
    EdgeId edge = 0;
    std::array<BatchId, 2> tails{kNone, kNone};

    bool operator>(const Join& other) const;
  };

  struct Trace {
    Join join;
    std::array<std::uint32_t, 2> tuples{};
  };

  struct Batch {
    Lengths lengths;
    std::size_t tupleBytes = 0;
    std::uint32_t count = 0;
    std::string codes;
    std::vector<Trace> traces;

    [[nodiscard]] std::string_view tuple(std::uint32_t index) const {
      return std::string_view(codes).substr(index * tupleBytes, tupleBytes);
    }
  };

  struct Shape;

  void keepSpellableEdges(const std::vector<std::string>& words);
  void measureContexts();
  [[nodiscard]] std::array<double, 2> lengthsOf(EdgeId edge, std::array<BatchId, 2> tails) const;
  void propose(EdgeId edge, std::array<BatchId, 2> tails);
  void run(const Join& join, std::map<Lengths, Shape>& shapes);
  void publish(NodeId node, Batch batch);

  const Forest& forest_;
  const Alphabet& alphabet_;
  LayerOptions options_;
  Projection projection_;
  Hypergraph graph_;               // the projection's edges that can be spelled
  std::vector<NodeId> projected_;  // by node: the projection's
  std::vector<std::string> letters_;
  std::vector<bool> twofold_;                   // by edge: whether a tail that it deletes has several derivations
  std::array<std::vector<double>, 3> context_;  // by node: the fewest words around it on each tape, and on both
  std::vector<std::vector<std::pair<EdgeId, std::uint32_t>>> uses_;  // by node: the edges and sides that have it
  std::vector<Batch> batches_;
  std::vector<std::vector<BatchId>> batchesOf_;  // by node
  std::priority_queue<Join, std::vector<Join>, std::greater<>> agenda_;
};

}  // namespace zipwood::exercise

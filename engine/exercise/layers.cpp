#include "exercise/layers.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "core/limits.hpp"
#include "forest/cheapest.hpp"
#include "forest/log_weight.hpp"

namespace zipwood::exercise {
namespace {

constexpr std::uint32_t kBothTapes = 2;

// A stretch of bytes that a join takes from a tail's tuple.
struct Copy {
  std::size_t from = 0;
  std::size_t to = 0;
  std::size_t size = 0;
};

std::vector<bool> hasSeveralDerivations(const Hypergraph& graph) {
  std::vector<bool> several(graph.nodeCount());
  for (NodeId node = graph.nodeCount(); node-- > 0;) {
    spend();
    const auto edges = graph.edgesOf(node);
    // A tail that does not come later lies on a cycle.
    const auto isOpen = [&](NodeId tail) { return tail != kNone && (tail <= node || several[tail]); };
    const auto& tails = graph.edge(edges.front()).tails;
    several[node] = edges.size() > 1 || isOpen(tails[0]) || isOpen(tails[1]);
  }
  return several;
}

}  // namespace

// The tuples that one node gets in one round, of one set of lengths.
struct Layers::Shape {
  HashMap<std::string, std::uint8_t> copies;
  Batch unpublished;
};

// Tails have higher ids than their heads, so outside cycles a node is finished before it is used.
bool Layers::Join::operator>(const Join& other) const {
  return std::tie(round, other.head, edge, tails) > std::tie(other.round, head, other.edge, other.tails);
}

Layers::Layers(const Forest& forest, const std::vector<std::string>& words, const Alphabet& alphabet,
               LayerOptions options)
    : forest_(forest), alphabet_(alphabet), options_(options), projection_(forest, {true, true}) {
  keepSpellableEdges(words);
  measureContexts();
  const std::vector<bool> several = hasSeveralDerivations(forest.graph);
  uses_.resize(graph_.nodeCount());
  batchesOf_.resize(graph_.nodeCount());
  for (EdgeId id = 0; id < graph_.edges().size(); ++id) {
    const Edge& edge = graph_.edge(id);
    bool twofold = false;
    for (const std::uint32_t side : {0, 1}) {
      const NodeId written = forest.graph.edge(edge.label).tails[side];
      if (edge.tails[side] != kNone) uses_[edge.tails[side]].emplace_back(id, side);
      twofold = twofold || (edge.tails[side] == kNone && written != kNone && several[written]);
    }
    twofold_.push_back(twofold);
    if (edge.tails[0] == kNone && edge.tails[1] == kNone) propose(id, {kNone, kNone});
  }
}

void Layers::keepSpellableEdges(const std::vector<std::string>& words) {
  for (const std::string& word : words) letters_.push_back(alphabet_.letterOf(word));
  const Hypergraph& whole = projection_.graph();
  std::vector<Edge> edges;
  for (const Edge& edge : whole.edges()) {
    bool spellable = true;
    for (const std::uint32_t component : projection_.shown(edge.head)) {
      for (const Piece piece : forest_.grammar->component(forest_.graph.edge(edge.label).label, component)) {
        spend();
        spellable = spellable && !(piece.isWord() && letters_[piece.index].empty());
      }
    }
    if (spellable) edges.push_back(edge);
  }
  graph_ = Hypergraph(std::move(edges), whole.nodeCount(), whole.empty() ? kNone : kRoot, projected_);
}

void Layers::measureContexts() {
  std::array<std::vector<double>, 3> words;
  for (EdgeId id = 0; id < graph_.edges().size(); ++id) {
    const auto [input, output] = lengthsOf(id, {kNone, kNone});
    words[kInputTape].push_back(input);
    words[kOutputTape].push_back(output);
    words[kBothTapes].push_back(input + output);
  }
  for (std::uint32_t tape = 0; tape <= kBothTapes; ++tape) {
    const Cheapest shortest = cheapestDerivations(graph_, words[tape]);
    const std::vector<Detour> ways = detours(graph_, words[tape], shortest);
    for (NodeId node = 0; node < graph_.nodeCount(); ++node) {
      // Huge lengths are rounded, so they are not subtracted.
      const double through = shortest.cost[kRoot] + ways[node].surcharge;
      context_[tape].push_back(through <= 2 * options_.maxLength ? through - shortest.cost[node] : kInfinity);
    }
  }
}

// On each tape. A tail without a batch adds nothing.
std::array<double, 2> Layers::lengthsOf(EdgeId id, std::array<BatchId, 2> tails) const {
  const Edge& edge = graph_.edge(id);
  const Nonterminal& head = forest_.grammar->nonterminal(forest_.ruleOf(edge.label).head);
  std::array<double, 2> lengths{};
  for (const std::uint32_t component : projection_.shown(projected_[edge.head])) {
    double& length = lengths[head.tapeOf(component)];
    for (const Piece piece : forest_.grammar->component(forest_.graph.edge(edge.label).label, component)) {
      spend();
      if (piece.isWord()) {
        ++length;
      } else if (tails[piece.child] != kNone) {
        length += batches_[tails[piece.child]].lengths[piece.index];
      }
    }
  }
  return lengths;
}

void Layers::propose(EdgeId edge, std::array<BatchId, 2> tails) {
  spend();
  const NodeId head = graph_.edge(edge).head;
  const auto lengths = lengthsOf(edge, tails);
  for (const std::uint32_t tape : {kInputTape, kOutputTape}) {
    if (lengths[tape] + context_[tape][head] > options_.maxLength) return;
  }
  agenda_.push({lengths[0] + lengths[1] + context_[kBothTapes][head], head, edge, tails});
}

double Layers::nextLength() const {
  if (agenda_.empty()) return kInfinity;
  return agenda_.top().round;
}

void Layers::run(const Join& join, std::map<Lengths, Shape>& shapes) {
  const auto& shown = projection_.shown(projected_[join.head]);
  const std::size_t width = alphabet_.width();
  Lengths lengths(shown.back() + 1);
  std::string pattern;  // the edge's own words, with room for the copies
  std::array<std::vector<Copy>, 2> copies;
  for (const std::uint32_t component : shown) {
    const std::size_t start = pattern.size();
    const RuleId rule = forest_.graph.edge(graph_.edge(join.edge).label).label;
    for (const Piece piece : forest_.grammar->component(rule, component)) {
      spend();
      if (piece.isWord()) {
        pattern += letters_[piece.index];
        continue;
      }
      spend(piece.index / 8);
      const Lengths& below = batches_[join.tails[piece.child]].lengths;
      Copy& copy = copies[piece.child].emplace_back(Copy{0, pattern.size(), below[piece.index] * width});
      for (std::uint32_t before = 0; before < piece.index; ++before) copy.from += below[before] * width;
      pattern.resize(pattern.size() + copy.size);
    }
    lengths[component] = static_cast<std::uint32_t>((pattern.size() - start) / width);
  }

  Shape& shape = shapes[lengths];
  Batch& batch = shape.unpublished;
  batch.tupleBytes = pattern.size();
  const auto countOf = [&](std::uint32_t side) {
    return join.tails[side] == kNone ? 1 : batches_[join.tails[side]].count;
  };
  const auto fill = [&](std::uint32_t side, std::uint32_t index) {
    for (const auto [from, to, size] : copies[side]) {
      std::copy_n(batches_[join.tails[side]].tuple(index).data() + from, size, pattern.data() + to);
    }
  };
  std::string sorted;
  for (std::uint32_t left = 0; left < countOf(0); ++left) {
    fill(0, left);
    for (std::uint32_t right = 0; right < countOf(1); ++right) {
      spend(2 + pattern.size() / 32);
      fill(1, right);
      if (options_.unordered) alphabet_.sortLetters(sorted = pattern);
      const std::string& code = options_.unordered ? sorted : pattern;
      std::uint8_t& listed = shape.copies[code];
      for (int ways = twofold_[join.edge] ? 2 : 1; ways > 0 && listed < options_.copies; --ways, ++listed) {
        batch.codes += code;
        ++batch.count;
        if (options_.traced) batch.traces.push_back({join, {left, right}});
      }
    }
  }
}

void Layers::publish(NodeId node, Batch batch) {
  const BatchId id = sizeOf(batches_);
  batches_.push_back(std::move(batch));
  batchesOf_[node].push_back(id);
  for (const auto& [edge, side] : uses_[node]) {
    std::array<BatchId, 2> tails{kNone, kNone};
    tails[side] = id;
    const NodeId sibling = graph_.edge(edge).tails[1 - side];
    if (sibling == kNone) {
      propose(edge, tails);
      continue;
    }
    for (const BatchId other : batchesOf_[sibling]) {
      tails[1 - side] = other;
      if (other != id || side == 0) propose(edge, tails);
    }
  }
}

std::vector<std::string> Layers::take(double length) {
  if (length > limits::kYieldWords) throw LimitReached("The strings to compare are too long.");
  const BatchId firstNew = sizeOf(batches_);
  std::map<NodeId, std::map<Lengths, Shape>> shapes;
  while (nextLength() == length) {
    const NodeId node = agenda_.top().head;
    while (nextLength() == length && agenda_.top().head == node) {
      run(agenda_.top(), shapes[node]);
      agenda_.pop();
    }
    for (auto& [lengths, shape] : shapes[node]) {
      spend();
      if (shape.unpublished.count == 0) continue;
      shape.unpublished.lengths = lengths;
      publish(node, std::exchange(shape.unpublished, {}));
    }
  }
  shapes.clear();

  std::vector<std::string> codes;
  if (graph_.empty()) return codes;
  const auto& ofRoot = batchesOf_[kRoot];
  for (auto id = std::lower_bound(ofRoot.begin(), ofRoot.end(), firstNew); id != ofRoot.end(); ++id) {
    const Batch& batch = batches_[*id];
    for (std::uint32_t index = 0; index < batch.count; ++index) {
      spend();
      std::string& code = codes.emplace_back(batch.tuple(index));
      if (batch.lengths.size() == 2) code.insert(batch.lengths[0] * alphabet_.width(), alphabet_.width(), '\0');
    }
  }
  std::sort(codes.begin(), codes.end(), [](const std::string& a, const std::string& b) { return spend(), a < b; });
  return codes;
}

std::vector<RuleId> Layers::rulesOf(std::string_view code) const {
  std::vector<const Trace*> open;
  for (const BatchId id : batchesOf_[kRoot]) {
    for (std::uint32_t index = 0; index < batches_[id].count && open.empty(); ++index) {
      spend();
      if (batches_[id].tuple(index) == code) open.push_back(&batches_[id].traces[index]);
    }
  }
  std::vector<RuleId> rules;
  while (!open.empty()) {
    spend();
    const auto [join, tuples] = *open.back();
    open.pop_back();
    rules.push_back(forest_.graph.edge(graph_.edge(join.edge).label).label);
    for (const std::uint32_t side : {1, 0}) {
      if (join.tails[side] != kNone) open.push_back(&batches_[join.tails[side]].traces[tuples[side]]);
    }
  }
  return rules;
}

}  // namespace zipwood::exercise

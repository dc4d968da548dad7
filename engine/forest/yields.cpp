// Ranks derivations by the number of words that they show, and refuses one whose strings its node has had before.
// Strings are compared by fingerprint, and only those of the root are ever spelled out.
#include "forest/yields.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "core/limits.hpp"
#include "forest/fingerprint.hpp"
#include "forest/log_weight.hpp"
#include "forest/projection.hpp"
#include "forest/ranking.hpp"

namespace zipwood {
namespace {

class YieldLister {
 public:
  YieldLister(const Forest& forest, const YieldQuery& query)
      : forest_(forest), query_(query), projection_(forest, query.tapes), graph_(projection_.graph()) {}

  Yields list() {
    Yields result;
    if (graph_.empty()) return result;
    if (query_.maxLength) measureRoom(static_cast<double>(*query_.maxLength));
    std::vector<double> costs = query_.bestFirst ? weightCosts() : wordCounts({true, true});
    const Cheapest shortest = cheapestDerivations(graph_, costs);
    Ranking ranking(graph_, std::move(costs), shortest,
                    [this](const Ranking::Entry& entry, bool isFirst) { return admit(entry, isFirst); });
    const double tapes = sizeOf(projection_.shown(kRoot));
    const double spare =
        query_.maxLength ? tapes * static_cast<double>(*query_.maxLength) - shortest.cost[kRoot] : kInfinity;
    for (Ranking::EntryId id = ranking.next(); id != kNone; id = ranking.next(spare)) {
      if (!fits(kRoot, firstString_[id])) continue;
      if (result.yields.size() == query_.limit) {
        result.complete = false;
        break;
      }
      Yield& yield = result.yields.emplace_back();
      for (const std::uint32_t tape : projection_.shown(kRoot)) yield[tape] = spell(ranking, id, tape);
      if (query_.bestFirst) result.logWeights.push_back(logWeights_[id]);
    }
    return result;
  }

 private:
  struct String {
    Fingerprint fingerprint;
    double length = 0;
  };

  [[nodiscard]] const Nonterminal& nonterminalOf(const Edge& edge) const {
    return forest_.grammar->nonterminal(forest_.ruleOf(edge.label).head);
  }

  [[nodiscard]] std::span<const Piece> piecesOf(const Edge& edge, std::uint32_t component) const {
    return forest_.grammar->component(forest_.graph.edge(edge.label).label, component);
  }

  [[nodiscard]] WordId wordOf(const Edge& edge, Piece piece) const {
    return query_.replacement ? query_.replacement(edge.label) : piece.index;
  }

  [[nodiscard]] std::vector<double> wordCounts(std::array<bool, 2> tapes) const {
    std::vector<double> counts;
    counts.reserve(graph_.edges().size());
    for (const Edge& edge : graph_.edges()) {
      double& count = counts.emplace_back();
      for (const std::uint32_t component : projection_.shown(edge.head)) {
        if (!tapes[nonterminalOf(edge).tapeOf(component)]) continue;
        spend(1 + piecesOf(edge, component).size());
        for (const Piece piece : piecesOf(edge, component)) count += piece.isWord() ? 1 : 0;
      }
    }
    return counts;
  }

  [[nodiscard]] std::vector<double> weightCosts() const {
    std::vector<double> costs;
    costs.reserve(graph_.edges().size());
    for (const Edge& edge : graph_.edges()) costs.push_back(costOfWeight(forest_.ruleOf(edge.label).logWeight));
    return costs;
  }

  [[nodiscard]] double logWeightOf(const Ranking::Entry& entry) const {
    double total = forest_.ruleOf(graph_.edge(entry.edge).label).logWeight;
    for (const Ranking::EntryId tail : entry.tails) total = tail == kNone ? total : logTimes(total, logWeights_[tail]);
    return total;
  }

  // How many words each node may put on each tape, given the fewest that the rest of a derivation needs.
  void measureRoom(double maxLength) {
    room_.resize(graph_.nodeCount());
    for (const std::uint32_t tape : projection_.shown(kRoot)) {
      const std::vector<double> lengths = wordCounts({tape == kInputTape, tape == kOutputTape});
      const Cheapest shortest = cheapestDerivations(graph_, lengths);
      const std::vector<Detour> ways = detours(graph_, lengths, shortest);
      for (NodeId node = 0; node < graph_.nodeCount(); ++node) {
        const double spare = maxLength - shortest.cost[kRoot] - ways[node].surcharge;
        room_[node][tape] = spare < 0 ? -kInfinity : shortest.cost[node] + spare;
      }
    }
  }

  [[nodiscard]] bool fits(NodeId node, std::uint32_t firstString) const {
    if (room_.empty()) return true;
    const Nonterminal& nonterminal = nonterminalOf(graph_.edge(graph_.edgesOf(node).front()));
    std::array<double, 2> room = room_[node];
    for (const std::uint32_t component : projection_.shown(node)) {
      room[nonterminal.tapeOf(component)] -= strings_[firstString + component].length;
    }
    return room[0] >= 0 && room[1] >= 0;
  }

  bool admit(const Ranking::Entry& entry, bool isFirst) {
    const Edge& edge = graph_.edge(entry.edge);
    const std::uint32_t first = sizeOf(strings_);
    const auto& shown = projection_.shown(edge.head);
    strings_.resize(first + shown.back() + 1);
    Fingerprint all;
    for (const std::uint32_t component : shown) {
      String& string = strings_[first + component];
      for (const Piece piece : piecesOf(edge, component)) {
        spend();
        const String part = piece.isWord() ? String{{wordOf(edge, piece), query_.ignoreOrder}, 1}
                                           : strings_[firstString_[entry.tails[piece.child]] + piece.index];
        string.fingerprint.append(part.fingerprint);
        string.length += part.length;
      }
      all.append(string.fingerprint);
      all.append(separator_);
    }
    if ((isFirst || fits(edge.head, first)) && seen_.emplace(edge.head, all.digest()).second) {
      firstString_.push_back(first);
      if (query_.bestFirst) logWeights_.push_back(logWeightOf(entry));
      return true;
    }
    strings_.resize(first);
    return false;
  }

  Words spell(const Ranking& ranking, Ranking::EntryId root, std::uint32_t tape) {
    spelled_ += strings_[firstString_[root] + tape].length;
    if (spelled_ > limits::kYieldWords) {
      throw LimitReached("The strings to list have more than the limit of " + std::to_string(limits::kYieldWords) +
                         " words.");
    }
    Words words;
    // A word, or a variable whose `child` is an entry.
    for (std::vector<Piece> open{Piece::variable(root, tape)}; !open.empty();) {
      spend();
      const Piece top = open.back();
      open.pop_back();
      if (top.isWord()) {
        words.push_back(top.index);
      } else if (strings_[firstString_[top.child] + top.index].length > 0) {
        const Ranking::Entry& entry = ranking.entry(top.child);
        const Edge& edge = graph_.edge(entry.edge);
        const auto pieces = piecesOf(edge, top.index);
        std::transform(pieces.rbegin(), pieces.rend(), std::back_inserter(open), [&](Piece piece) {
          return piece.isWord() ? Piece::word(wordOf(edge, piece))
                                : Piece::variable(entry.tails[piece.child], piece.index);
        });
      }
    }
    return words;
  }

  const Forest& forest_;
  const YieldQuery& query_;
  const Projection projection_;
  const Hypergraph& graph_;
  const Fingerprint separator_{kNone, false};
  std::vector<std::array<double, 2>> room_;  // empty if there is no bound on length
  std::vector<std::uint32_t> firstString_;   // by entry; its components follow in `strings_`
  std::vector<double> logWeights_;           // by entry, if best first
  std::vector<String> strings_;
  HashSet<std::pair<NodeId, Fingerprint::Digest>> seen_;
  double spelled_ = 0;
};

}  // namespace

Yields distinctYields(const Forest& forest, const YieldQuery& query) { return YieldLister(forest, query).list(); }

}  // namespace zipwood

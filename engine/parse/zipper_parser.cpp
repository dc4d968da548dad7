#include "parse/zipper_parser.hpp"

#include <algorithm>
#include <bit>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood {

struct ZipperParser::Configuration {
  NonterminalId state = 0;      // kNone after a rule with no child
  std::array<Range, 2> unread;  // empty on a tape that was not given

  static Configuration initial(const Grammar& grammar, const Tapes& tapes) {
    const auto whole = [&](std::uint32_t tape) { return Range{0, tapes[tape] ? sizeOf(*tapes[tape]) : 0}; };
    return {grammar.start, {whole(kInputTape), whole(kOutputTape)}};
  }

  [[nodiscard]] std::uint32_t unreadWords() const {
    return unread[0].to - unread[0].from + unread[1].to - unread[1].from;
  }

  friend bool operator==(const Configuration&, const Configuration&) = default;
  friend std::size_t hash_value(const Configuration& configuration) {
    std::size_t hash = configuration.state;
    for (const Range range : configuration.unread) hash = hashStep(hashStep(hash, range.from), range.to);
    return hash;
  }
};

// Numbers configurations, and gives each out once, those with the most unread words first. No move adds words, so only
// the few levels that one move can reach need to be remembered, and they stay in the cache.
class ZipperParser::Agenda {
 public:
  std::vector<Configuration> configurations;  // by id

  Agenda(const Configuration& initial, std::uint32_t longestMove)
      : unread_(initial.unreadWords()), levels_(std::bit_ceil(std::min(longestMove, unread_) + 1)) {
    configurations.reserve(unread_ + 2);
    idOf(initial);
  }

  NodeId idOf(const Configuration& configuration) {
    Level& level = levelOf(configuration.unreadWords());
    const NodeId fresh = sizeOf(configurations);
    if (level.nodes.size() <= kMostScanned) {
      for (const NodeId known : level.nodes) {
        if (configurations[known] == configuration) return known;
      }
    } else if (const NodeId known = lookUp(level, configuration); known != fresh) {
      return known;
    }
    level.nodes.push_back(fresh);
    configurations.push_back(configuration);
    return fresh;
  }

  // kNone when all have been given.
  NodeId next() {
    if (given_ == configurations.size()) return kNone;
    for (; givenHere_ == levelOf(unread_).nodes.size(); givenHere_ = 0) {
      Level& done = levelOf(unread_--);
      done.nodes.clear();
      if (!done.ids.empty()) done.ids.clear();
    }
    ++given_;
    return levelOf(unread_).nodes[givenHere_++];
  }

 private:
  static constexpr std::size_t kMostScanned = 4;

  struct Level {
    std::vector<NodeId> nodes;
    HashMap<Configuration, NodeId> ids;  // empty while the nodes are few enough to scan
  };

  Level& levelOf(std::uint32_t unread) { return levels_[unread & (levels_.size() - 1)]; }

  NodeId lookUp(Level& level, const Configuration& configuration) {
    if (level.ids.empty()) {
      for (const NodeId known : level.nodes) level.ids.emplace(configurations[known], known);
    }
    return level.ids.try_emplace(configuration, sizeOf(configurations)).first->second;
  }

  std::uint32_t unread_;       // of the level in hand
  std::vector<Level> levels_;  // a ring, of a power of two
  std::size_t given_ = 0;
  std::size_t givenHere_ = 0;
};

namespace {

// Takes the words off both ends of `unread`, if they are there.
bool take(const Ends& ends, const std::vector<WordId>& words, Range& unread) {
  if (ends.left.size() + ends.right.size() > unread.to - unread.from) return false;
  const auto standsAt = [&](std::span<const Piece> pieces, std::uint32_t at) {
    return std::equal(pieces.begin(), pieces.end(), words.data() + at,
                      [](Piece piece, WordId word) { return piece.index == word; });
  };
  spend(ends.left.size() + ends.right.size());
  unread.to -= sizeOf(ends.right);
  if (!standsAt(ends.left, unread.from) || !standsAt(ends.right, unread.to)) return false;
  unread.from += sizeOf(ends.left);
  return true;
}

}  // namespace

ZipperParser::ZipperParser(std::shared_ptr<const BinaryGrammar> grammar)
    : grammar_(std::move(grammar)),
      fromLeft_(*grammar_, Lookahead::Direction::Forwards),
      fromRight_(*grammar_, Lookahead::Direction::Backwards) {
  const Grammar& written = grammar_->written();
  for (const Rule& rule : written.rules) {
    const auto& [input, output] = ends_.emplace_back(std::array{endsOf(rule, kInputTape), endsOf(rule, kOutputTape)});
    longestRule_ =
        std::max(longestRule_, sizeOf(input.left) + sizeOf(input.right) + sizeOf(output.left) + sizeOf(output.right));
  }
  for (std::uint32_t tape = 0; tape < written.tapes; ++tape) {
    std::vector<Keyed> keyed;
    for (RuleId id = 0; id < ends_.size(); ++id) {
      keyed.push_back({ends_[id][tape].left.empty() ? kNone : ends_[id][tape].left.front().index, id});
    }
    std::stable_sort(keyed.begin(), keyed.end(), [](Keyed a, Keyed b) { return a.word < b.word; });
    byState_[tape] = Buckets<Keyed>(sizeOf(written.nonterminals), [&](auto add) {
      for (const Keyed entry : keyed) add(written.rules[entry.rule].head, entry);
    });
  }
}

template <class Visit>
void ZipperParser::forEachMove(const Configuration& from, const Tapes& tapes, Visit visit) const {
  const std::uint32_t keyTape = tapes[kInputTape] ? kInputTape : kOutputTape;
  const auto rules = byState_[keyTape][from.state];
  const auto tryRulesUnder = [&](WordId word) {
    auto entry = std::partition_point(rules.begin(), rules.end(), [&](Keyed keyed) { return keyed.word < word; });
    for (; entry != rules.end() && entry->word == word; ++entry) {
      spend(2);
      Configuration to{grammar_->rules()[entry->rule].children[0], from.unread};
      const auto reads = [&](std::uint32_t tape) {
        return !tapes[tape] || take(ends_[entry->rule][tape], *tapes[tape], to.unread[tape]);
      };
      if (reads(kInputTape) && reads(kOutputTape)) visit(entry->rule, to);
    }
  };
  const Range unread = from.unread[keyTape];
  if (unread.from < unread.to && (*tapes[keyTape])[unread.from] != kNone) tryRulesUnder((*tapes[keyTape])[unread.from]);
  tryRulesUnder(kNone);
}

// Without this, a grammar that reads from the left and then from the right would try every place to change over.
bool ZipperParser::promising(const Configuration& configuration, const Tapes& tapes) {
  for (std::uint32_t tape = 0; tape < tapes.size(); ++tape) {
    if (!tapes[tape]) continue;
    const auto [from, to] = configuration.unread[tape];
    const Slot slot = fromLeft_.slot(configuration.state, tape);
    const bool fits = from == to ? fromLeft_.canBeEmpty(slot)
                                 : fromLeft_.before((*tapes[tape])[from]).opens[slot] &&
                                       fromRight_.before((*tapes[tape])[to - 1]).opens[slot];
    if (!fits) return false;
  }
  return true;
}

Forest ZipperParser::parse(const Tapes& tapes) {
  if (!tapes[kInputTape] && !tapes[kOutputTape]) return forestOf(grammar_);
  Agenda agenda(Configuration::initial(grammar_->written(), tapes), longestRule_);
  std::vector<Edge> edges;
  edges.reserve(agenda.configurations.capacity());
  std::vector<NodeId> visited;
  visited.reserve(agenda.configurations.capacity());
  for (NodeId node = agenda.next(); node != kNone; node = agenda.next()) {
    visited.push_back(node);
    forEachMove(Configuration(agenda.configurations[node]), tapes, [&](RuleId rule, const Configuration& next) {
      if (next.state == kNone) {
        if (next.unreadWords() == 0) edges.push_back({node, rule});
      } else if (promising(next, tapes)) {
        edges.push_back({node, rule, {agenda.idOf(next), kNone}});
      }
    });
  }
  // Backwards, the visits run from the bottom up, which is the order that a hypergraph takes fastest.
  std::reverse(visited.begin(), visited.end());
  std::reverse(edges.begin(), edges.end());
  std::vector<NodeId> placeOf(visited.size());
  for (NodeId place = 0; place < visited.size(); ++place) placeOf[visited[place]] = place;
  for (Edge& edge : edges) {
    edge.head = placeOf[edge.head];
    if (edge.tails[0] != kNone) edge.tails[0] = placeOf[edge.tails[0]];
  }
  std::vector<NodeId> oldIds;
  Hypergraph graph(std::move(edges), sizeOf(visited), placeOf[kRoot], oldIds);
  return makeForest(grammar_, std::move(graph), oldIds, [&](NodeId id, std::span<Range> ranges) {
    for (std::uint32_t tape = 0; tape < ranges.size(); ++tape) {
      if (tapes[tape]) ranges[tape] = agenda.configurations[visited[id]].unread[tape];
    }
  });
}

std::optional<std::vector<RuleId>> ZipperParser::furthestRun(const Tapes& tapes, std::size_t maxConfigurations) const {
  struct Visit {
    Configuration configuration;
    std::uint32_t previous;
    RuleId rule;
  };
  std::vector<RuleId> run;
  if (!tapes[kInputTape] && !tapes[kOutputTape]) return run;
  std::vector<Visit> visits{{Configuration::initial(grammar_->written(), tapes), kNone, kNone}};
  HashSet<Configuration> seen{visits.front().configuration};
  std::uint32_t furthest = 0;
  for (std::uint32_t id = 0; id < visits.size(); ++id) {
    if (id == maxConfigurations) return std::nullopt;
    const Configuration here = visits[id].configuration;
    if (here.unreadWords() < visits[furthest].configuration.unreadWords()) furthest = id;
    if (here.unreadWords() == 0) break;
    if (here.state == kNone) continue;
    forEachMove(here, tapes, [&](RuleId rule, const Configuration& next) {
      if (seen.insert(next).second) visits.push_back({next, id, rule});
    });
  }
  for (std::uint32_t id = furthest; id != 0; id = visits[id].previous) run.push_back(visits[id].rule);
  std::reverse(run.begin(), run.end());
  return run;
}

}  // namespace zipwood

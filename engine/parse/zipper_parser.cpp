#include "parse/zipper_parser.hpp"

#include <algorithm>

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
    for (const Range range : configuration.unread) hash = (hash * 0x9E3779B1 + range.from) * 0x85EBCA6B + range.to;
    return hash;
  }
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
  for (const Rule& rule : written.rules) ends_.push_back({endsOf(rule, kInputTape), endsOf(rule, kOutputTape)});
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
  std::vector<Configuration> configurations{Configuration::initial(grammar_->written(), tapes)};
  HashMap<Configuration, NodeId> ids{{configurations.front(), kRoot}};
  std::vector<Edge> edges;
  for (NodeId node = 0; node < configurations.size(); ++node) {
    forEachMove(Configuration(configurations[node]), tapes, [&](RuleId rule, const Configuration& next) {
      if (next.state == kNone) {
        if (next.unreadWords() == 0) edges.push_back({node, rule});
      } else if (promising(next, tapes)) {
        const auto [entry, isNew] = ids.try_emplace(next, sizeOf(configurations));
        if (isNew) configurations.push_back(next);
        edges.push_back({node, rule, {entry->second, kNone}});
      }
    });
  }
  ids = HashMap<Configuration, NodeId>();
  std::reverse(edges.begin(), edges.end());  // nearly from the bottom up, which trims fastest
  std::vector<NodeId> oldIds;
  Hypergraph graph(std::move(edges), sizeOf(configurations), kRoot, oldIds);
  return makeForest(grammar_, std::move(graph), oldIds, [&](NodeId id, std::span<Range> ranges) {
    for (std::uint32_t tape = 0; tape < ranges.size(); ++tape) {
      if (tapes[tape]) ranges[tape] = configurations[id].unread[tape];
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

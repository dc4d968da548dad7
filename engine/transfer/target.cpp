// A node of the draft becomes a nonterminal if it offers a choice, translates a nonterminal of the source, or is too
// large to repeat wherever it is used. The rest are written out in the rules that use them.
#include "transfer/target.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "core/budget.hpp"
#include "transfer/holdings.hpp"
#include "transfer/names.hpp"

namespace zipwood::transfer {
namespace {

// Bounds the firings and nodes that are copied with something shared, which may write no symbols at all.
constexpr std::uint64_t kMostCopiedEdges = 16;

// A rule's weight is a double. Gathering no more than twice this logarithm in one rule keeps it in range.
constexpr double kLargestLogWeight = 300;

// What writing a node out in place would add to a rule.
struct Bulk {
  std::uint64_t symbols = 0;
  std::uint64_t edges = 0;
  double logWeight = 0;  // in absolute value
};

// The right side of a rule in the making.
struct Body {
  std::vector<Item> symbols;  // children are nodes of the draft
  std::vector<GroundId> fired;
  double weight = 1;
  bool copied = false;  // whether any of it is also written out elsewhere
};

class Tidier {
 public:
  Tidier(Draft draft, const Packed& source, const TransferRules& rules, const Grounding& grounding)
      : draft_(std::move(draft)),
        source_(source),
        rules_(rules),
        grounding_(grounding),
        graph_(draft_.takeEdges(), draft_.nodeCount(), kRoot, draftIds_),
        uses_(graph_.nodeCount()),
        kept_(graph_.nodeCount()),
        nonterminalOf_(graph_.nodeCount(), kNone),
        wordOf_(grounding.vocabulary.elements.size(), kNone),
        names_(source, grounding.vocabulary.grammar.words) {}

  Target run() {
    if (graph_.empty()) {
      addNonterminal(source_.grammar.nonterminals[source_.grammar.start].name, source_.grammar.start);
      return std::move(target_);
    }
    chooseNonterminals();
    nonterminalFor(kRoot, source_.grammar.start);
    for (NonterminalId head = 0; head < pending_.size(); ++head) writeRules(head);
    return std::move(target_);
  }

 private:
  struct Pending {
    NodeId node = kNone;
    NonterminalId context = kNone;  // the source nonterminal that its parts are named after
  };

  [[nodiscard]] double weightOf(const Draft::Payload& payload) const {
    if (payload.fired != kNone) return rules_.rules[grounding_.rules[payload.fired].rule].weight;
    return payload.weighed == kNone ? 1 : source_.grammar.rules[payload.weighed].weight;
  }

  void chooseNonterminals() {
    for (const Edge& edge : graph_.edges()) {
      for (const NodeId tail : edge.tails) {
        if (tail != kNone) ++uses_[tail];
      }
    }
    std::vector<Bulk> bulks(graph_.nodeCount());
    for (NodeId node = graph_.nodeCount(); node-- > 0;) {
      spend(2);
      const Edge& edge = graph_.edge(graph_.edgesOf(node).front());
      const Draft::Payload& payload = draft_.payloadOf(edge);
      const double weight = weightOf(payload);
      Bulk bulk{payload.fired == kNone ? 0 : grounding_.rules[payload.fired].right.size(), 1,
                weight == 0 ? 0 : std::abs(std::log(weight))};
      for (const NodeId tail : edge.tails) {
        if (tail == kNone) continue;
        bulk = {bulk.symbols + bulks[tail].symbols, bulk.edges + bulks[tail].edges,
                bulk.logWeight + bulks[tail].logWeight};
      }
      kept_[node] = graph_.edgesOf(node).size() > 1 || bulk.logWeight > kLargestLogWeight ||
                    (payload.fired == kNone && deservesName(node, bulk));
      bulks[node] = kept_[node] ? Bulk{1, 1, 0} : bulk;
    }
  }

  [[nodiscard]] bool deservesName(NodeId node, const Bulk& bulk) const {
    const Draft::Origin* origin = draft_.originOf(draftIds_[node]);
    if (origin != nullptr && bulk.symbols > (origin->elements.empty() ? 0 : 1)) return true;
    const std::uint64_t uses = uses_[node];
    return uses > 1 && (uses * bulk.symbols > uses + bulk.symbols + 1 || bulk.edges > kMostCopiedEdges);
  }

  NonterminalId addNonterminal(std::string name, NonterminalId translates) {
    target_.packed.grammar.nonterminals.push_back({std::move(name)});
    target_.translates.push_back(translates);
    return sizeOf(target_.translates) - 1;
  }

  NonterminalId nonterminalFor(NodeId node, NonterminalId context) {
    if (nonterminalOf_[node] != kNone) return nonterminalOf_[node];
    const Draft::Origin* origin = draft_.originOf(draftIds_[node]);
    const NonterminalId translates = origin == nullptr ? kNone : origin->nonterminal;
    pending_.push_back({node, translates == kNone ? context : translates});
    return nonterminalOf_[node] =
               addNonterminal(origin == nullptr ? names_.partOf(context) : names_.of(*origin), translates);
  }

  void writeOut(EdgeId first, Body& body) {
    for (EdgeId id = first; id != kNone;) {
      spend(2);
      const Edge& edge = graph_.edge(id);
      const Draft::Payload& payload = draft_.payloadOf(edge);
      body.weight *= weightOf(payload);
      if (payload.fired != kNone) {
        body.fired.push_back(payload.fired);
        for (const WordId word : grounding_.rules[payload.fired].right) {
          body.symbols.push_back({Item::Kind::Element, word});
        }
      }
      if (edge.tails[1] != kNone) stack_.push_back(edge.tails[1]);
      if (edge.tails[0] != kNone) stack_.push_back(edge.tails[0]);
      for (id = kNone; id == kNone && !stack_.empty(); stack_.pop_back()) {
        const NodeId node = stack_.back();
        if (kept_[node]) {
          body.symbols.push_back({Item::Kind::Child, node});
        } else {
          id = graph_.edgesOf(node).front();
          body.copied = body.copied || (uses_[node] > 1 && graph_.edge(id).tails != Product{kUnit, kUnit});
        }
      }
    }
  }

  // Whether the body is only a choice that nothing else uses, whose alternatives can take its place.
  [[nodiscard]] bool isBareChoice(const Body& body) const {
    if (body.symbols.size() != 1 || !body.symbols[0].isChild()) return false;
    const NodeId node = body.symbols[0].id;
    const Draft::Origin* origin = draft_.originOf(draftIds_[node]);
    return uses_[node] == 1 && !body.copied && body.weight == 1 && body.fired.size() <= kMostCopiedEdges &&
           (origin == nullptr || origin->nonterminal == kNone);
  }

  void writeRules(NonterminalId head) {
    const Pending pending = pending_[head];
    std::vector<std::pair<EdgeId, std::vector<GroundId>>> open;
    const auto offer = [&](NodeId node, const std::vector<GroundId>& fired) {
      const auto edges = graph_.edgesOf(node);
      for (EdgeId id = edges.back() + 1; id-- > edges.front();) open.emplace_back(id, fired);
    };
    offer(pending.node, {});
    for (Body body; !open.empty();) {
      body.symbols.clear();
      body = {std::move(body.symbols), std::move(open.back().second)};
      writeOut(open.back().first, body);
      open.pop_back();
      if (isBareChoice(body)) {
        offer(body.symbols[0].id, body.fired);
      } else {
        addRule(head, body);
      }
    }
  }

  void addRule(NonterminalId head, Body& body) {
    spend(8 + 2 * body.symbols.size());
    Rule rule{head, {}, std::vector<Component>(1), body.weight};
    rule.components[0].reserve(body.symbols.size());
    for (const Item symbol : body.symbols) {
      if (symbol.isChild()) {
        rule.components[0].push_back(Piece::variable(sizeOf(rule.children), 0));
        rule.children.push_back(nonterminalFor(symbol.id, pending_[head].context));
        continue;
      }
      WordId& word = wordOf_[symbol.id];
      if (word == kNone) {
        word = target_.packed.grammar.words.intern(grounding_.vocabulary.grammar.words[symbol.id]);
        target_.packed.elements.push_back(grounding_.vocabulary.elements[symbol.id]);
      }
      rule.components[0].push_back(Piece::word(word));
    }
    target_.packed.grammar.rules.push_back(std::move(rule));
    target_.fired.push_back(std::move(body.fired));
  }

  Draft draft_;
  const Packed& source_;
  const TransferRules& rules_;
  const Grounding& grounding_;
  std::vector<NodeId> draftIds_;
  Hypergraph graph_;
  std::vector<std::uint32_t> uses_;
  std::vector<bool> kept_;
  std::vector<NonterminalId> nonterminalOf_;
  std::vector<WordId> wordOf_;  // by word of the vocabulary: its id in the target, which has only the words it uses
  Names names_;
  std::vector<Pending> pending_;  // by nonterminal
  std::vector<NodeId> stack_;
  Target target_;
};

// Empty if none is repeated. An element can only be repeated if it is written twice by one rule, or by rules that can
// fire together.
std::vector<bool> repeatableWords(const Target& target, const Grounding& grounding) {
  std::vector<std::optional<ElementSet>> commonLeft(grounding.vocabulary.elements.size());
  for (const GroundRule& rule : grounding.rules) {
    for (const WordId word : rule.right) {
      spend(rule.right.size());
      ElementSet common;
      const ElementSet& before = commonLeft[word].value_or(rule.left);
      if (std::count(rule.right.begin(), rule.right.end(), word) == 1) {
        std::set_intersection(before.begin(), before.end(), rule.left.begin(), rule.left.end(),
                              std::back_inserter(common));
      }
      commonLeft[word] = std::move(common);
    }
  }
  std::vector<bool> suspect;
  for (const std::string& text : target.packed.grammar.words.texts()) {
    spend(8);
    suspect.push_back(commonLeft[grounding.vocabulary.grammar.words.find(text)].value_or(ElementSet()).empty());
  }
  if (std::find(suspect.begin(), suspect.end(), true) == suspect.end()) return {};
  const Bags bags = bagsOf(target.packed.grammar);
  return Holdings(bags, suspect).repeats() ? suspect : std::vector<bool>();
}

}  // namespace

Target tidy(Draft draft, const Packed& source, const TransferRules& rules, const Grounding& grounding) {
  Target target = Tidier(std::move(draft), source, rules, grounding).run();
  target.repeatable = repeatableWords(target, grounding);
  target.packed.repeats = !target.repeatable.empty();
  return target;
}

}  // namespace zipwood::transfer

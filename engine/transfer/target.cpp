// A node of the draft becomes a nonterminal if it offers a choice, translates a nonterminal of the source, or is too
// large to repeat wherever it is used. The rest are written out in the rules that use them.
#include "transfer/target.hpp"

#include <cmath>
#include <utility>

#include "core/budget.hpp"
#include "transfer/holdings.hpp"
#include "transfer/names.hpp"

namespace zipwood::transfer {
namespace {

// Bounds the firings and nodes that are copied with something shared, which may write no symbols at all.
constexpr std::uint32_t kMostCopiedEdges = 16;

// A rule's weight is a double. Gathering no more than thrice this logarithm in one rule keeps it in range.
constexpr double kLargestLogWeight = 200;

// What writing a node out in place would add to a rule.
struct Bulk {
  std::uint32_t symbols = 0;
  std::uint32_t edges = 0;
  double logWeight = 0;  // in absolute value
};

// The right side of a rule in the making.
struct Body {
  std::vector<Item> symbols;  // children are nodes of the draft
  Ids fired;
  std::uint32_t children = 0;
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
        facts_(draft_.nodeCount()),
        wordOf_(grounding.vocabulary.elements.size(), kNone),
        names_(source, grounding.vocabulary.grammar.words) {}

  Target run() {
    const std::vector<NodeId> bottomUp = draft_.finish();
    if (bottomUp.empty()) {
      addNonterminal(source_.grammar.nonterminals[source_.grammar.start].name, source_.grammar.start);
      return std::move(target_);
    }
    countUses(bottomUp);
    chooseNonterminals(bottomUp);
    nonterminalFor(kRoot, source_.grammar.start);
    for (NonterminalId head = 0; head < pending_.size(); ++head) writeRules(head);
    return std::move(target_);
  }

 private:
  struct Facts {
    std::uint32_t uses = 0;
    std::uint32_t alternatives = 0;
    bool kept = false;  // as a nonterminal
    NonterminalId nonterminal = kNone;
    Bulk bulk;
  };

  // An alternative still to be written, after some firings that write nothing.
  struct Opening {
    NodeId node;
    Product product;
    Ids fired;
  };

  struct Pending {
    NodeId node = kNone;
    NonterminalId context = kNone;  // the source nonterminal that its parts are named after
  };

  [[nodiscard]] double weightOf(const Draft::Payload& payload) const {
    if (payload.fired != kNone) return rules_.rules[grounding_.rules[payload.fired].rule].weight;
    return payload.weighed == kNone ? 1 : source_.grammar.rules[payload.weighed].weight;
  }

  void countUses(const std::vector<NodeId>& bottomUp) {
    facts_[kRoot].uses = 1;
    for (auto node = bottomUp.rbegin(); node != bottomUp.rend(); ++node) {
      if (facts_[*node].uses == 0) continue;
      draft_.forEachAlternative(*node, [&](Product product) {
        ++facts_[*node].alternatives;
        for (const NodeId factor : product) {
          if (factor != kUnit) ++facts_[factor].uses;
        }
      });
    }
  }

  [[nodiscard]] Bulk bulkOf(NodeId node) const {
    const Draft::Payload& payload = draft_.payloadOf(node);
    const double weight = weightOf(payload);
    Bulk bulk{payload.fired == kNone ? 0 : sizeOf(grounding_.rules[payload.fired].right), 1,
              weight == 0 || weight == 1 ? 0 : std::abs(std::log(weight))};
    for (const NodeId factor : draft_.firstAlternative(node)) {
      if (factor == kUnit) continue;
      const Bulk& part = facts_[factor].bulk;
      bulk = {bulk.symbols + part.symbols, bulk.edges + part.edges, bulk.logWeight + part.logWeight};
    }
    return bulk;
  }

  void chooseNonterminals(const std::vector<NodeId>& bottomUp) {
    std::size_t nonterminals = 1;
    std::size_t rules = 1;
    for (const NodeId node : bottomUp) {
      spend(2);
      Facts& facts = facts_[node];
      if (facts.uses == 0) continue;
      const Bulk bulk = bulkOf(node);
      facts.kept = draft_.offersChoice(node) || bulk.logWeight > kLargestLogWeight ||
                   (draft_.payloadOf(node).fired == kNone && deservesName(node, bulk));
      facts.bulk = facts.kept ? Bulk{1, 1, 0} : bulk;
      if (!facts.kept) continue;
      ++nonterminals;
      rules += facts.alternatives;
    }
    names_.reserve(nonterminals);
    pending_.reserve(nonterminals);
    target_.translates.reserve(nonterminals);
    target_.packed.grammar.nonterminals.reserve(nonterminals);
    target_.packed.grammar.rules.reserve(rules);
    target_.fired.reserve(rules);
    target_.packed.grammar.words.reserve(wordOf_.size());
    target_.packed.elements.reserve(wordOf_.size());
  }

  [[nodiscard]] bool deservesName(NodeId node, const Bulk& bulk) const {
    const Draft::Origin* origin = draft_.originOf(node);
    if (origin != nullptr && bulk.symbols > (origin->elements.empty() ? 0 : 1)) return true;
    const std::uint64_t uses = facts_[node].uses;
    return uses > 1 && (uses * bulk.symbols > uses + bulk.symbols + 1 || bulk.edges > kMostCopiedEdges);
  }

  NonterminalId addNonterminal(std::string name, NonterminalId translates) {
    target_.packed.grammar.nonterminals.push_back({std::move(name)});
    target_.translates.push_back(translates);
    return sizeOf(target_.translates) - 1;
  }

  NonterminalId nonterminalFor(NodeId node, NonterminalId context) {
    NonterminalId& id = facts_[node].nonterminal;
    return id != kNone ? id : id = introduce(node, context);
  }

  NonterminalId introduce(NodeId node, NonterminalId context) {
    const Draft::Origin* origin = draft_.originOf(node);
    const NonterminalId translates = origin == nullptr ? kNone : origin->nonterminal;
    pending_.push_back({node, translates == kNone ? context : translates});
    return addNonterminal(origin == nullptr ? names_.partOf(context) : names_.of(*origin), translates);
  }

  void writePayload(NodeId node, Body& body) const {
    const Draft::Payload& payload = draft_.payloadOf(node);
    body.weight *= weightOf(payload);
    if (payload.fired == kNone) return;
    body.fired.push_back(payload.fired);
    for (const WordId word : grounding_.rules[payload.fired].right) body.symbols.push_back({Item::Kind::Element, word});
  }

  void writeOut(NodeId node, Body& body) {
    while (true) {
      spend();
      if (facts_[node].kept) {
        body.symbols.push_back({Item::Kind::Child, node});
        ++body.children;
      } else if (const Product inner = draft_.firstAlternative(node); isEmpty(inner)) {
        writePayload(node, body);
      } else {
        body.copied = body.copied || facts_[node].uses > 1;
        for (const NodeId factor : {inner[2], inner[1], inner[0]}) {
          if (factor != kUnit) stack_.push_back(factor);
        }
      }
      if (stack_.empty()) return;
      node = stack_.back();
      stack_.pop_back();
    }
  }

  // Whether the body is only a choice that nothing else uses, whose alternatives can take its place.
  [[nodiscard]] bool isBareChoice(const Body& body) const {
    if (body.symbols.size() != 1 || !body.symbols[0].isChild()) return false;
    const NodeId node = body.symbols[0].id;
    const Draft::Origin* origin = draft_.originOf(node);
    return facts_[node].uses == 1 && !body.copied && body.weight == 1 && body.fired.size() <= kMostCopiedEdges &&
           (origin == nullptr || origin->nonterminal == kNone);
  }

  void offer(NodeId node, const Ids& fired) {
    const auto before = static_cast<std::ptrdiff_t>(open_.size());
    draft_.forEachAlternative(node, [&](Product product) { open_.push_back({node, product, fired}); });
    std::reverse(open_.begin() + before, open_.end());
  }

  void writeRule(NonterminalId head, const Opening& opening) {
    body_.symbols.clear();
    body_ = {std::move(body_.symbols), opening.fired};
    writePayload(opening.node, body_);
    for (const NodeId factor : opening.product) {
      if (factor != kUnit) writeOut(factor, body_);
    }
    if (isBareChoice(body_)) {
      offer(body_.symbols[0].id, body_.fired);
    } else {
      addRule(head, body_);
    }
  }

  void writeRules(NonterminalId head) {
    const NodeId node = pending_[head].node;
    draft_.forEachAlternative(node, [&](Product product) {
      writeRule(head, {node, product});
      while (!open_.empty()) {
        const Opening opening = std::move(open_.back());
        open_.pop_back();
        writeRule(head, opening);
      }
    });
  }

  void addRule(NonterminalId head, Body& body) {
    spend(8 + 2 * body.symbols.size());
    Rule& rule = target_.packed.grammar.rules.emplace_back();
    rule.head = head;
    rule.weight = body.weight;
    std::vector<NonterminalId>(body.children).swap(rule.children);
    std::vector<Component>(1).swap(rule.components);
    Component(body.symbols.size()).swap(rule.components[0]);
    auto piece = rule.components[0].begin();
    std::uint32_t child = 0;
    for (const Item symbol : body.symbols) {
      if (symbol.isChild()) {
        *piece++ = Piece::variable(child, 0);
        rule.children[child++] = nonterminalFor(symbol.id, pending_[head].context);
        continue;
      }
      WordId& word = wordOf_[symbol.id];
      if (word == kNone) {
        word = target_.packed.grammar.words.intern(grounding_.vocabulary.grammar.words[symbol.id]);
        target_.packed.elements.push_back(grounding_.vocabulary.elements[symbol.id]);
      }
      *piece++ = Piece::word(word);
    }
    target_.fired.push_back(std::move(body.fired));
  }

  Draft draft_;
  const Packed& source_;
  const TransferRules& rules_;
  const Grounding& grounding_;
  std::vector<Facts> facts_;    // by node
  std::vector<WordId> wordOf_;  // by word of the vocabulary: its id in the target, which has only the words it uses
  Names names_;
  std::vector<Pending> pending_;  // by nonterminal
  Target target_;

  // Scratch space.
  std::vector<NodeId> stack_;
  std::vector<Opening> open_;
  Body body_;
};

// By word of the vocabulary. An element can only be repeated if it is written twice by one rule, or by rules that can
// fire together, having no source element in common.
std::vector<bool> suspectWords(const Grounding& grounding) {
  std::vector<ElementSet> commonLeft(grounding.vocabulary.elements.size());
  std::vector<bool> suspect(commonLeft.size());
  for (const GroundRule& rule : grounding.rules) {
    for (const WordId word : rule.right) {
      spend(rule.right.size());
      if (suspect[word]) continue;
      ElementSet& common = commonLeft[word];
      const auto lacks = [&](WordId element) { return !contains(rule.left, element); };
      if (common.empty()) {
        common = rule.left;
      } else {
        common.erase(std::remove_if(common.begin(), common.end(), lacks), common.end());
      }
      suspect[word] = common.empty() || std::count(rule.right.begin(), rule.right.end(), word) > 1;
    }
  }
  return suspect;
}

// Empty if none is repeated.
std::vector<bool> repeatableWords(const Target& target, const Grounding& grounding) {
  const std::vector<bool> suspects = suspectWords(grounding);
  if (std::find(suspects.begin(), suspects.end(), true) == suspects.end()) return {};
  std::vector<bool> tracked;
  for (const std::string& text : target.packed.grammar.words.texts()) {
    spend(8);
    tracked.push_back(suspects[grounding.vocabulary.grammar.words.find(text)]);
  }
  const Bags bags = bagsOf(target.packed.grammar);
  return Holdings(bags, tracked).repeats() ? tracked : std::vector<bool>();
}

}  // namespace

Target tidy(Draft draft, const Packed& source, const TransferRules& rules, const Grounding& grounding) {
  Target target = Tidier(std::move(draft), source, rules, grounding).run();
  target.repeatable = repeatableWords(target, grounding);
  target.packed.repeats = !target.repeatable.empty();
  return target;
}

}  // namespace zipwood::transfer

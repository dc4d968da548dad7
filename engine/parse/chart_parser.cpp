// Nothing here is hashed. A call is made once at a position, and it ends once at a position, so both are found again
// through what was last made; and an item's children record its whole history, so no item can arise twice.
#include "parse/chart_parser.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "core/limits.hpp"

namespace zipwood {
namespace {

using CallId = std::uint32_t;

constexpr std::int64_t kNoBound = std::numeric_limits<std::int64_t>::max();

// A rule's component, read up to a dot.
struct Item {
  CallId call;
  RuleId rule;
  std::array<NodeId, 2> children;
  std::uint32_t dot;
};

struct Waiter {
  Item item;  // with its dot past the variable
  std::uint32_t child;
  std::uint32_t previous;
};

struct Call {
  NodeId category;
  std::uint32_t component;
  Slot slot;
  std::uint32_t from;
  CallId previous;  // of the same category
  std::uint32_t lastWaiter = kNone;
  NodeId lastResult = kNone;
};

// The grammar's nonterminals are the first categories, and no call made them.
struct Category {
  CallId madeBy = kNone;
  std::uint32_t to = 0;
  CallId lastCall = kNone;
  EdgeId lastEdge = kNone;
};

class Chart {
 public:
  Chart(const BinaryGrammar& grammar, Lookahead& lookahead, const std::vector<bool>& usable, std::int64_t maxSteps)
      : grammar_(grammar),
        lookahead_(lookahead),
        usable_(usable),
        stepsLeft_(maxSteps),
        categories_(grammar.nonterminalCount()) {}

  // The forest's root. kNone if the tapes are rejected, or the steps ran out.
  NodeId read(const Tapes& tapes) {
    NodeId root = grammar_.written().start;
    for (std::uint32_t tape = 0; tape < tapes.size() && root != kNone; ++tape) {
      if (tapes[tape]) root = readTape(root, tape, *tapes[tape]);
    }
    return root;
  }

  [[nodiscard]] const std::optional<DeadEnd>& deadEnd() const { return deadEnd_; }

  Forest forest(std::shared_ptr<const BinaryGrammar> grammar, NodeId root, bool needsRules) && {
    waiters_ = std::vector<Waiter>();
    previousEdge_ = std::vector<EdgeId>();
    if (needsRules) appendRuleEdges(grammar_, edges_);
    const auto locate = [&](NodeId node, std::span<Range> ranges) {
      while (categories_[node].madeBy != kNone) {
        const Call& call = calls_[categories_[node].madeBy];
        ranges[call.component] = {call.from, categories_[node].to};
        node = call.category;
      }
    };
    return makeForest(std::move(grammar), std::move(edges_), sizeOf(categories_), root, locate);
  }

 private:
  // Narrows `root` to the derivations that have these words on the tape. kNone if there are none.
  NodeId readTape(NodeId root, std::uint32_t tape, const std::vector<WordId>& words) {
    std::vector<Item> arrived;
    for (position_ = 0;; ++position_) {
      const bool atEnd = position_ == words.size();
      const WordId word = atEnd ? kNone : words[position_];
      step(root, tape, arrived, atEnd ? lookahead_.atEnd() : lookahead_.before(word), word);
      if (stepsLeft_ < 0) return kNone;
      if (atEnd && resultHere(rootCall_) != kNone) return resultHere(rootCall_);
      if (scanned_.empty()) break;
      arrived.swap(scanned_);
    }
    // The same step without lookahead shows what would have done.
    deadEnd_ = DeadEnd{tape, position_};
    stepsLeft_ = limits::kReasonSteps;
    step(root, tape, arrived, lookahead_.blind(), kNone);
    if (stepsLeft_ < 0) deadEnd_->expected.clear();
    deadEnd_->couldEnd = stepsLeft_ >= 0 && resultHere(rootCall_) != kNone;
    auto& expected = deadEnd_->expected;
    std::sort(expected.begin(), expected.end());
    expected.erase(std::unique(expected.begin(), expected.end()), expected.end());
    return kNone;
  }

  void step(NodeId root, std::uint32_t tape, const std::vector<Item>& arrived, const Outlook& outlook, WordId word) {
    outlook_ = &outlook;
    firstCallHere_ = sizeOf(calls_);
    firstCategoryHere_ = sizeOf(categories_);
    scanned_.clear();
    agenda_ = arrived;
    if (position_ == 0) rootCall_ = callHere(root, tape, lookahead_.slot(grammar_.written().start, tape));
    while (!agenda_.empty() && --stepsLeft_ >= 0) {
      spend();
      Item item = agenda_.back();
      agenda_.pop_back();
      const auto pieces = grammar_.component(item.rule, calls_[item.call].component);
      if (item.dot == pieces.size()) {
        complete(item);
        continue;
      }
      const Piece piece = pieces[item.dot++];
      if (!piece.isWord()) {
        wait(item, piece);
      } else if (piece.index == word) {
        scanned_.push_back(item);
      } else if (deadEnd_) {
        deadEnd_->expected.push_back(piece.index);
      }
    }
  }

  [[nodiscard]] bool isHere(CallId call) const { return call != kNone && call >= firstCallHere_; }

  [[nodiscard]] NodeId resultHere(CallId call) const {
    return calls_[call].lastResult >= firstCategoryHere_ ? calls_[call].lastResult : kNone;
  }

  CallId callHere(NodeId category, std::uint32_t component, Slot slot) {
    for (CallId known = categories_[category].lastCall; isHere(known); known = calls_[known].previous) {
      if (calls_[known].component == component) return known;
    }
    const CallId call = sizeOf(calls_);
    calls_.push_back({category, component, slot, position_, std::exchange(categories_[category].lastCall, call)});
    if (categories_[category].madeBy == kNone) {
      for (const Outlook::Opening opening : outlook_->openingsOf(slot)) {
        if (usable_[opening.rule]) agenda_.push_back({call, opening.rule, grammar_.rules()[opening.rule].children, 0});
      }
    }
    for (EdgeId edge = categories_[category].lastEdge; edge != kNone; edge = previousEdge_[edge]) {
      agenda_.push_back({call, edges_[edge].label, edges_[edge].tails, 0});
    }
    return call;
  }

  void wait(const Item& item, Piece variable) {
    const Slot slot = lookahead_.slot(grammar_.rules()[item.rule].children[variable.child], variable.index);
    if (!outlook_->opens[slot]) return;
    const CallId call = callHere(item.children[variable.child], variable.index, slot);
    waiters_.push_back({item, variable.child, std::exchange(calls_[call].lastWaiter, sizeOf(waiters_))});
    if (const NodeId empty = resultHere(call); empty != kNone) resume(waiters_.back(), empty);
  }

  void resume(const Waiter& waiter, NodeId category) {
    agenda_.emplace_back(waiter.item).children[waiter.child] = category;
  }

  void complete(const Item& item) {
    Call& call = calls_[item.call];
    if (!outlook_->closes[call.slot]) return;
    if (resultHere(item.call) == kNone) {
      call.lastResult = sizeOf(categories_);
      categories_.push_back({item.call, position_});
      for (std::uint32_t waiter = call.lastWaiter; waiter != kNone; waiter = waiters_[waiter].previous) {
        resume(waiters_[waiter], call.lastResult);
      }
    }
    Category& result = categories_[call.lastResult];
    previousEdge_.push_back(std::exchange(result.lastEdge, sizeOf(edges_)));
    edges_.push_back({call.lastResult, item.rule, item.children});
    // The category's next component may have been called already, without this derivation.
    for (CallId early = result.lastCall; early != kNone; early = calls_[early].previous) {
      agenda_.push_back({early, item.rule, item.children, 0});
    }
  }

  const BinaryGrammar& grammar_;
  Lookahead& lookahead_;
  const std::vector<bool>& usable_;
  std::int64_t stepsLeft_;
  std::vector<Category> categories_;
  std::vector<Call> calls_;
  std::vector<Waiter> waiters_;
  std::vector<Edge> edges_;
  std::vector<EdgeId> previousEdge_;  // of the same category
  std::optional<DeadEnd> deadEnd_;
  CallId rootCall_ = kNone;

  std::uint32_t position_ = 0;
  const Outlook* outlook_ = nullptr;
  CallId firstCallHere_ = 0;
  NodeId firstCategoryHere_ = 0;
  std::vector<Item> agenda_;
  std::vector<Item> scanned_;
};

}  // namespace

ChartParser::ChartParser(std::shared_ptr<const BinaryGrammar> grammar)
    : grammar_(std::move(grammar)),
      lookahead_(*grammar_, Lookahead::Direction::Forwards),
      usableRules_(*grammar_),
      productive_(usableRules_.on({})) {}

Parse ChartParser::parse(const Tapes& tapes) {
  const std::vector<bool> usable = usableRules_.on(tapes);
  Chart chart(*grammar_, lookahead_, usable, kNoBound);
  const NodeId root = chart.read(tapes);
  if (root != kNone) {
    // A child of which no component was called stands for all its derivations in the grammar.
    const bool needsRules = usableRules_.grammarDeletes() || root == grammar_->written().start;
    return {std::move(chart).forest(grammar_, root, needsRules)};
  }
  if (usable == productive_) return {{grammar_}, chart.deadEnd()};
  // What was expected may well be a word that the input lacks.
  Chart unfiltered(*grammar_, lookahead_, productive_, limits::kReasonSteps);
  unfiltered.read(tapes);
  return {{grammar_}, unfiltered.deadEnd()};
}

}  // namespace zipwood

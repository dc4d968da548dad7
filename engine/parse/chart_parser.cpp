// Nothing here is hashed. A call is made once at a position, and it ends once at a position, so both are found again
// through what was last made; and an item's children record its whole history, so no item can arise twice.
#include "parse/chart_parser.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "parse/chart.hpp"

namespace zipwood {
namespace {

using CallId = Chart::CallId;
using Item = Chart::Item;
using Next = DottedRules::Next;

constexpr std::int64_t kNoBound = std::numeric_limits<std::int64_t>::max();

// Fewer tail calls in a row than this cost less to end one by one than to spell out later.
constexpr std::uint32_t kShortChain = 4;

// Edges are grouped by head once there are this many, while they are still in the cache.
constexpr std::size_t kFreshEdges = 1024;

constexpr std::size_t kCallsPerWord = 2;

class ChartFiller {
 public:
  ChartFiller(const BinaryGrammar& grammar, const DottedRules& dotted, Lookahead& lookahead,
              const std::vector<bool>& usable, std::int64_t maxSteps)
      : grammar_(grammar), dotted_(dotted), lookahead_(lookahead), usable_(usable), stepsLeft_(maxSteps) {
    chart_.categories.resize(grammar.nonterminalCount());
  }

  // The forest's root. kNone if the tapes are rejected, or the steps ran out.
  NodeId read(const Tapes& tapes) {
    NodeId root = grammar_.written().start;
    for (std::uint32_t tape = 0; tape < tapes.size() && root != kNone; ++tape) {
      if (tapes[tape]) root = readTape(root, tape, *tapes[tape]);
    }
    return root;
  }

  [[nodiscard]] const std::optional<DeadEnd>& deadEnd() const { return deadEnd_; }

  Chart chart() && {
    groupEdges();
    return std::move(chart_);
  }

 private:
  // Narrows `root` to the derivations that have these words on the tape. kNone if there are none.
  NodeId readTape(NodeId root, std::uint32_t tape, const std::vector<WordId>& words) {
    // Even an unambiguous parse needs about this much.
    chart_.calls.reserve(chart_.calls.size() + kCallsPerWord * (words.size() + 1));
    chart_.waiters.reserve(chart_.calls.capacity());
    chart_.categories.reserve(chart_.categories.size() + kCallsPerWord * (words.size() + 1));
    std::vector<Item> arrived;
    for (position_ = 0;; ++position_) {
      atEnd_ = position_ == words.size();
      const WordId word = atEnd_ ? kNone : words[position_];
      step(root, tape, arrived, atEnd_ ? lookahead_.atEnd() : lookahead_.before(word), word);
      if (stepsLeft_ < 0) return kNone;
      if (atEnd_ && resultHere(rootCall_) != kNone) return resultHere(rootCall_);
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
    firstCallHere_ = sizeOf(chart_.calls);
    firstCategoryHere_ = sizeOf(chart_.categories);
    scanned_.clear();
    for (const Item& item : arrived) agenda_.push_back(item);
    if (position_ == 0) rootCall_ = callHere(root, tape, lookahead_.slot(grammar_.written().start, tape));
    while (!agenda_.empty() && --stepsLeft_ >= 0) {
      spend();
      Item item = agenda_.back();
      agenda_.pop_back();
      const Next& next = dotted_.after(item.dot++);
      if (next.kind == Next::Kind::End) {
        if (outlook.closes[next.slot]) complete(item, next.index);
      } else if (next.kind == Next::Kind::Variable) {
        if (outlook.opens[next.slot]) wait(item, next);
      } else if (next.index == word) {
        scanned_.push_back(item);
      } else if (deadEnd_) {
        deadEnd_->expected.push_back(next.index);
      }
    }
    leavePosition();
  }

  [[nodiscard]] bool isHere(CallId call) const { return call != kNone && call >= firstCallHere_; }

  [[nodiscard]] NodeId resultHere(CallId call) const {
    return chart_.calls[call].lastResult >= firstCategoryHere_ ? chart_.calls[call].lastResult : kNone;
  }

  CallId callHere(NodeId category, std::uint32_t component, Slot slot) {
    for (CallId known = chart_.categories[category].lastCall; isHere(known); known = chart_.calls[known].previous) {
      if (chart_.calls[known].component == component) return known;
    }
    const CallId call = sizeOf(chart_.calls);
    chart_.calls.push_back(
        {category, component, slot, position_, std::exchange(chart_.categories[category].lastCall, call)});
    if (chart_.categories[category].madeBy == kNone) {
      for (const Outlook::Opening opening : outlook_->openingsOf(slot)) {
        if (usable_[opening.rule]) begin(call, opening.rule, grammar_.rules()[opening.rule].children);
      }
    } else if (category < chart_.edges.nodeCount()) {
      const EdgeRun run = chart_.edges.runOf(category);
      for (EdgeId id = run.end; id-- > run.first;)
        begin(call, chart_.edges.edges[id].label, chart_.edges.edges[id].tails);
    } else {
      for (std::uint32_t id = chart_.categories[category].lastFreshEdge; id != kNone; id = previousFresh_[id]) {
        begin(call, fresh_[id].label, fresh_[id].tails);
      }
    }
    return call;
  }

  void begin(CallId call, RuleId rule, std::array<NodeId, 2> children) {
    agenda_.push_back(
        {call, dotted_.startOf(grammar_.rules()[rule].firstComponent + chart_.calls[call].component), children});
  }

  void wait(const Item& item, const Next& variable) {
    const CallId call = callHere(item.children[variable.child], variable.index, variable.slot);
    chart_.waiters.push_back({item, std::exchange(chart_.calls[call].lastWaiter, sizeOf(chart_.waiters))});
    if (const NodeId empty = resultHere(call); empty != kNone) resume(chart_.waiters.back(), empty);
  }

  void resume(const Chart::Waiter& waiter, NodeId category) {
    agenda_.emplace_back(waiter.item).children[dotted_.before(waiter.item.dot).child] = category;
  }

  void complete(const Item& item, RuleId rule) {
    NodeId result = resultHere(item.call);
    if (result == kNone) result = end(item.call);
    Chart::Category& category = chart_.categories[result];
    previousFresh_.push_back(std::exchange(category.lastFreshEdge, sizeOf(fresh_)));
    fresh_.push_back({result, rule, item.children});
    // The category's next component may have been called already, without this derivation.
    for (CallId early = category.lastCall; early != kNone; early = chart_.calls[early].previous) {
      begin(early, rule, item.children);
    }
  }

  NodeId newResult(CallId call) {
    chart_.categories.push_back({call, position_});
    return chart_.calls[call].lastResult = sizeOf(chart_.categories) - 1;
  }

  NodeId endAndResume(CallId call) {
    const NodeId result = newResult(call);
    for (std::uint32_t waiter = chart_.calls[call].lastWaiter; waiter != kNone;
         waiter = chart_.waiters[waiter].previous) {
      resume(chart_.waiters[waiter], result);
    }
    return result;
  }

  // The end of the tape comes only once, so a shortcut would save nothing there.
  NodeId end(CallId call) {
    const CallId top = chart_.calls[call].top;
    if (top == kNone || atEnd_) return endAndResume(call);
    const NodeId result = newResult(call);
    if (outlook_->closes[chart_.calls[top].slot]) {
      chart_.shortcuts.push_back({resultHere(top) == kNone ? endAndResume(top) : resultHere(top), result});
    }
    return result;
  }

  // A category with a second component will be called again, and then its edges have to be there.
  [[nodiscard]] bool isTailCall(const Chart::Waiter& waiter) const {
    return waiter.previous == kNone && dotted_.before(waiter.item.dot).isTail;
  }

  // No call made here can gain a waiter now, and no category an edge.
  void leavePosition() {
    for (CallId id = firstCallHere_; id < chart_.calls.size(); ++id) {
      Chart::Call& call = chart_.calls[id];
      if (id == rootCall_ || !isTailCall(chart_.waiters[call.lastWaiter])) continue;
      const CallId caller = chart_.waiters[call.lastWaiter].item.call;
      call.tailDepth = chart_.calls[caller].tailDepth + 1;
      if (call.tailDepth > kShortChain)
        call.top = chart_.calls[caller].top == kNone ? caller : chart_.calls[caller].top;
    }
    if (fresh_.size() >= kFreshEdges) groupEdges();
  }

  void groupEdges() {
    chart_.edges.append(fresh_, sizeOf(chart_.categories));
    fresh_.clear();
    previousFresh_.clear();
  }

  const BinaryGrammar& grammar_;
  const DottedRules& dotted_;
  Lookahead& lookahead_;
  const std::vector<bool>& usable_;
  std::int64_t stepsLeft_;
  Chart chart_;
  std::optional<DeadEnd> deadEnd_;
  CallId rootCall_ = kNone;

  std::uint32_t position_ = 0;
  bool atEnd_ = false;
  const Outlook* outlook_ = nullptr;
  CallId firstCallHere_ = 0;
  NodeId firstCategoryHere_ = 0;
  std::vector<Item> agenda_;
  std::vector<Item> scanned_;
  std::vector<Edge> fresh_;                   // of the latest categories
  std::vector<std::uint32_t> previousFresh_;  // of the same category
};

}  // namespace

ChartParser::ChartParser(std::shared_ptr<const BinaryGrammar> grammar)
    : grammar_(std::move(grammar)),
      lookahead_(*grammar_, Lookahead::Direction::Forwards),
      dotted_(*grammar_, lookahead_),
      usableRules_(*grammar_),
      productive_(usableRules_.on({})) {}

Parse ChartParser::parse(const Tapes& tapes) {
  const std::vector<bool> usable = usableRules_.on(tapes);
  ChartFiller filler(*grammar_, dotted_, lookahead_, usable, kNoBound);
  const NodeId root = filler.read(tapes);
  if (root != kNone) {
    // A child of which no component was called stands for all its derivations in the grammar.
    const bool needsRules = usableRules_.grammarDeletes() || root == grammar_->written().start;
    return {forestOf(std::move(filler).chart(), grammar_, dotted_, root, needsRules)};
  }
  if (usable == productive_) return {{grammar_}, filler.deadEnd()};
  // What was expected may well be a word that the input lacks.
  ChartFiller unfiltered(*grammar_, dotted_, lookahead_, productive_, limits::kReasonSteps);
  unfiltered.read(tapes);
  return {{grammar_}, unfiltered.deadEnd()};
}

}  // namespace zipwood

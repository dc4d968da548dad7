#include "analysis/steps.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"

namespace zipwood::analysis {
namespace {

class RuleSplitter {
 public:
  RuleSplitter(const Analysis& analysis, RuleId id, Grammar& grammar, Steps& result)
      : id_(id),
        rule_(analysis.grammar.rules[id]),
        semantics_(analysis.semantics[id]),
        grammar_(grammar),
        result_(result) {
    scheduleElements();
  }

  void run() {
    for (std::uint32_t item = 0; item < semantics_.binds.size(); ++item) {
      spend();
      const Piece piece = rule_.components[0][item];
      if (piece.isWord()) {
        part_.components[0].push_back(piece);
      } else {
        if (part_.children.size() == 2) closeFirstPart(item);
        appendChild(part_, rule_.children[piece.child]);
      }
      for (const std::string& name : semantics_.binds[item]) values_.push_back(variables_.find(name));
      if (piece.isWord() && semantics_.binds[item].empty()) values_.push_back(kNone);
    }
    std::vector<std::uint32_t> passes;
    for (const std::string& name : semantics_.passes) passes.push_back(variables_.find(name));
    part_.weight = rule_.weight;
    close(rule_.head, passes, kNone);
  }

 private:
  // Counts for each element how many items it takes to bind its variables, and for each variable until it is spent.
  void scheduleElements() {
    std::vector<std::uint32_t> boundAfter;
    for (std::uint32_t item = 0; item < semantics_.binds.size(); ++item) {
      for (const std::string& name : semantics_.binds[item]) variables_.intern(name);
      boundAfter.resize(variables_.size(), item + 1);
    }
    spentAfter_.resize(variables_.size());
    for (const ElementPattern& element : semantics_.elements) {
      spend(1 + element.arguments.size());
      std::vector<std::uint32_t> used;
      for (const auto& [text, isVariable] : element.arguments) {
        if (isVariable) used.push_back(variables_.find(text));
      }
      std::uint32_t ready = 0;
      for (const std::uint32_t variable : used) ready = std::max(ready, boundAfter[variable]);
      for (const std::uint32_t variable : used) spentAfter_[variable] = std::max(spentAfter_[variable], ready);
      waiting_.emplace_back(ready, &element);
    }
    for (const std::string& name : semantics_.passes) spentAfter_[variables_.find(name)] = kNone;
  }

  // The first `items` items become one child of the next step.
  void closeFirstPart(std::uint32_t items) {
    std::vector<std::uint32_t> live;
    std::copy_if(values_.begin(), values_.end(), std::back_inserter(live),
                 [&](std::uint32_t variable) { return variable != kNone && spentAfter_[variable] > items; });
    const NonterminalId head = sizeOf(grammar_.nonterminals);
    grammar_.nonterminals.push_back({grammar_.nonterminals[rule_.head].name + '@' + std::to_string(head)});
    close(head, live, items);
    values_ = std::move(live);
    appendChild(part_, head);
  }

  void close(NonterminalId head, const std::vector<std::uint32_t>& passes, std::uint32_t items) {
    spend(waiting_.size());
    Step step{id_};
    for (const std::uint32_t variable : passes) step.passes.push_back(slotOf(variable));
    for (const auto& [ready, element] : waiting_) {
      if (ready > items) continue;
      Template& made = step.elements.emplace_back(Template{result_.texts.intern(element->label)});
      for (const auto& [text, isVariable] : element->arguments) {
        made.arguments.push_back(isVariable ? Template::Argument{slotOf(variables_.find(text))}
                                            : Template::Argument{kNone, result_.texts.intern(text)});
      }
    }
    std::erase_if(waiting_, [&](const auto& element) { return element.first <= items; });
    part_.head = head;
    part_.span = rule_.span;
    grammar_.rules.push_back(std::exchange(part_, emptyPart()));
    result_.steps.push_back(std::move(step));
  }

  [[nodiscard]] Slot slotOf(std::uint32_t variable) const {
    spend(1 + values_.size() / 8);
    return static_cast<Slot>(std::find(values_.begin(), values_.end(), variable) - values_.begin());
  }

  static Rule emptyPart() { return {.components = std::vector<Component>(1)}; }

  RuleId id_;
  const Rule& rule_;
  const Analysis::Semantics& semantics_;
  Grammar& grammar_;
  Steps& result_;
  SymbolTable variables_;
  std::vector<std::uint32_t> spentAfter_;                                 // by variable
  std::vector<std::pair<std::uint32_t, const ElementPattern*>> waiting_;  // each with the items that it needs
  Rule part_ = emptyPart();
  std::vector<std::uint32_t> values_;  // by slot of the part: its variable, or kNone
};

}  // namespace

Steps stepsOf(const Analysis& analysis) {
  const Grammar& written = analysis.grammar;
  Grammar grammar{written.tapes, written.words, written.nonterminals, {}, written.start};
  Steps result;
  for (RuleId id = 0; id < written.rules.size(); ++id) RuleSplitter(analysis, id, grammar, result).run();
  result.grammar = std::make_shared<const Grammar>(std::move(grammar));
  return result;
}

}  // namespace zipwood::analysis

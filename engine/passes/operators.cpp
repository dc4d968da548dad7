#include <algorithm>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "passes/holders.hpp"
#include "passes/pass.hpp"

namespace zipwood::passes {
namespace {

using transfer::ElementSet;

std::vector<Operator> operatorsOf(const Pass& pass, const std::vector<GroundRule>& rules) {
  std::vector<Operator> operators{{Operator::Kind::Group, {pass.element}}, {Operator::Kind::Without, {pass.element}}};
  for (const GroundId id : pass.group) {
    spend(rules[id].left.size());
    operators.push_back({Operator::Kind::Rule, rules[id].left, id});
    for (const WordId element : rules[id].left) operators[kGroup].left.push_back(element);
  }
  transfer::sortAndDeduplicate(operators[kGroup].left);
  return operators;
}

class Rewriter {
 public:
  Rewriter(Pass& pass, bool tracing)
      : pass_(pass), stage_(pass.stage), tracing_(tracing), holders_(stage_, pass.operators[kGroup].left) {}

  // A rule that only strikes elements out is the same operator as a share of those elements.
  void useAsShare(OperatorId op) { shares_.try_emplace(pass_.operators[op].left, op); }

  bool run(std::size_t mostBulk) {
    // The paper skips a pass whose group is empty, which would leave its element in the target.
    request(sizeOf(stage_.nonterminals) - 1, pass_.group.empty() ? kWithout : kGroup);
    for (std::size_t next = 0; next < pass_.agenda.size(); ++next) {
      const Request wanted = pass_.agenda[next];
      head_ = pass_.firstNew() + static_cast<NonterminalId>(next);
      stage_.nonterminals[head_].first = sizeOf(stage_.alternatives);
      for (const AlternativeId from : stage_.nonterminals[wanted.of].alternatives()) {
        if (!apply(wanted.op, from) && wanted.op == kGroup) {
          // Step (2).
          const std::size_t last = kWithout + pass_.group.size();
          for (OperatorId op = kWithout; op <= last && pass_.bulk() <= mostBulk; ++op) apply(op, from);
        }
        if (pass_.bulk() > mostBulk) return false;
      }
      stage_.nonterminals[head_].end = sizeOf(stage_.alternatives);
      pass_.agenda[next].requested = sizeOf(pass_.agenda);
    }
    return true;
  }

 private:
  NonterminalId request(NonterminalId of, OperatorId op) {
    spend(2);
    const auto [entry, isNew] = requests_.try_emplace(std::uint64_t{of} << 32U | op, sizeOf(stage_.nonterminals));
    if (isNew) {
      pass_.agenda.push_back({of, op});
      stage_.nonterminals.push_back({stage_.nonterminals[of].stem});
    }
    return entry->second;
  }

  OperatorId shareOf(const ElementSet& elements) {
    const auto [entry, isNew] = shares_.try_emplace(elements, sizeOf(pass_.operators));
    if (isNew) pass_.operators.push_back({Operator::Kind::Rule, elements});
    return entry->second;
  }

  // Finds the symbol that holds each of the operator's elements. False if one of them has none.
  bool locate(OperatorId op, AlternativeId from) {
    owners_.clear();
    for (const WordId element : pass_.operators[op].left) {
      if (owners_.emplace_back(holders_.ownerOf(element, stage_.symbolsOf(from))) == kNone) return false;
    }
    return true;
  }

  // Adds the rule op(α), if there is one. The group itself only gets as far as step (1) here.
  bool apply(OperatorId op, AlternativeId from) {
    const bool found = locate(op, from);
    const bool inOneChild = found && stage_.symbolsOf(from)[owners_[0]].isChild() &&
                            std::equal(owners_.begin() + 1, owners_.end(), owners_.begin());
    Rewrite rewrite{head_, from, op};
    if (inOneChild) {
      rewrite.step = op == kGroup ? 1 : op == kWithout ? 3 : 4;
      rewrite.result = copy(from);
      Symbol& child = stage_.symbols[stage_.alternatives.back().first + owners_[0]];
      child.id = request(child.id, op);
    } else if (op == kGroup) {
      return false;
    } else if (op == kWithout) {
      if (!found) rewrite.result = copy(from);
    } else if (found) {
      rewrite.step = 5;
      rewrite.result = fire(op, from);
    }
    if (tracing_) pass_.rewrites.push_back(rewrite);
    return rewrite.result != kNone;
  }

  AlternativeId copy(AlternativeId from) {
    const Alternative old = stage_.alternatives[from];
    const std::size_t first = stage_.symbols.size();
    stage_.symbols.resize(first + old.end - old.first);
    std::copy_n(stage_.symbols.data() + old.first, old.end - old.first, stage_.symbols.data() + first);
    return stage_.endAlternative(old.origin);
  }

  AlternativeId fire(OperatorId op, AlternativeId from) {
    const Alternative old = stage_.alternatives[from];
    spend(owners_.size() * (old.end - old.first) / 8);
    for (std::uint32_t place = 0; place < old.end - old.first; ++place) {
      Symbol symbol = stage_.symbols[old.first + place];
      ElementSet share;
      for (std::size_t i = 0; i < owners_.size(); ++i) {
        if (owners_[i] == place) share.push_back(pass_.operators[op].left[i]);
      }
      if (!share.empty() && !symbol.isChild()) continue;
      if (!share.empty()) symbol.id = request(symbol.id, shareOf(share));
      stage_.symbols.push_back(symbol);
    }
    if (const GroundId rule = pass_.operators[op].rule; rule != kNone) {
      stage_.symbols.push_back(Symbol{Symbol::Kind::Fired, rule});
    }
    return stage_.endAlternative(old.origin);
  }

  Pass& pass_;
  Stage& stage_;
  bool tracing_;
  Holders holders_;
  HashMap<std::uint64_t, NonterminalId> requests_;
  HashMap<ElementSet, OperatorId> shares_;
  NonterminalId head_ = 0;             // the nonterminal being defined
  std::vector<std::uint32_t> owners_;  // by element of the operator at hand: a place in the rule at hand
};

}  // namespace

bool applyGroup(Pass& pass, const TransferRules& written, const std::vector<GroundRule>& rules, bool tracing,
                std::size_t mostBulk) {
  pass.operators = operatorsOf(pass, rules);
  Rewriter rewriter(pass, tracing);
  for (OperatorId op = kWithout + 1; op < pass.operators.size(); ++op) {
    const GroundRule& rule = rules[pass.operators[op].rule];
    if (rule.right.empty() && written.rules[rule.rule].weight == 1) rewriter.useAsShare(op);
  }
  return rewriter.run(mostBulk);
}

}  // namespace zipwood::passes

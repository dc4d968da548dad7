#include "forest/binary_grammar.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood {
namespace {

// Hashes and compares rules by all but their heads.
struct ByBody {
  const BinaryGrammar* grammar;

  [[nodiscard]] std::uint32_t components(RuleId id) const {
    return grammar->nonterminal(grammar->rules()[id].head).components();
  }

  std::size_t operator()(RuleId id) const {
    std::size_t hash = hashStep(grammar->rules()[id].children[0], grammar->rules()[id].children[1]);
    for (std::uint32_t index = 0; index < components(id); ++index) {
      for (const Piece piece : grammar->component(id, index)) hash = hashStep(hash, hash_value(piece) + index);
    }
    return hash;
  }

  bool operator()(RuleId a, RuleId b) const {
    bool same = grammar->rules()[a].children == grammar->rules()[b].children && components(a) == components(b);
    for (std::uint32_t index = 0; same && index < components(a); ++index) {
      const auto [ofA, ofB] = std::pair(grammar->component(a, index), grammar->component(b, index));
      same = std::equal(ofA.begin(), ofA.end(), ofB.begin(), ofB.end());
    }
    return same;
  }
};

std::size_t mostHelpers(const Grammar& grammar) {
  std::size_t helpers = 0;
  for (const Rule& rule : grammar.rules) helpers += std::max<std::size_t>(rule.children.size(), 2) - 2;
  return helpers;
}

}  // namespace

// Writes straight into the grammar, and takes a helper back if it was there already.
class BinaryGrammar::Splitter {
 public:
  // An origin is found through the rule that holds the word, so a grammar with origins keeps its words out of helpers.
  Splitter(BinaryGrammar& grammar, std::size_t helpers)
      : grammar_(grammar),
        helpersTakeWords_(!hasOrigins(grammar.written())),
        known_(helpers, ByBody{&grammar}, ByBody{&grammar}) {}

  Rule split(const zipwood::Rule& rule) {
    findVariables(rule);
    const std::size_t last = rule.children.size() - 1;
    NonterminalId left = rule.children.front();
    stretches_ = variables_.front();
    for (std::size_t child = 1; child < last; ++child) {
      mergeWith(variables_[child]);
      left = helperFor(rule, {left, rule.children[child]});
    }
    mergeWith(variables_[last]);
    const Rule binary{rule.head, {left, rule.children[last]}, grammar_.componentCount()};
    auto part = parts_.begin();
    for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
      std::uint32_t copied = 0;
      for (; part != parts_.end() && part->component == component; ++part) {
        copyWords(rule, component, std::exchange(copied, part->to), part->from);
        grammar_.pieces_.push_back(part->variable);
      }
      copyWords(rule, component, copied, sizeOf(rule.components[component]));
      grammar_.endComponent();
    }
    return binary;
  }

 private:
  // A part of the written rule that one component of a child or a helper stands for.
  struct Stretch {
    std::uint32_t component;
    std::uint32_t from, to;                    // among the component's pieces
    std::uint32_t firstVariable, endVariable;  // among the rule's variables
    Piece variable;                            // what stands for it in the next binary rule
  };

  void findVariables(const zipwood::Rule& rule) {
    if (variables_.size() < rule.children.size()) variables_.resize(rule.children.size());
    for (std::size_t child = 0; child < rule.children.size(); ++child) variables_[child].clear();
    std::uint32_t order = 0;
    for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
      for (std::uint32_t at = 0; at < rule.components[component].size(); ++at) {
        const Piece piece = rule.components[component][at];
        if (piece.isWord()) continue;
        const Piece variable = Piece::variable(piece.child == 0 ? 0 : 1, piece.index);
        variables_[piece.child].push_back({component, at, at + 1, order, order + 1, variable});
        ++order;
      }
    }
  }

  void mergeWith(const std::vector<Stretch>& right) {
    parts_.clear();
    std::merge(stretches_.begin(), stretches_.end(), right.begin(), right.end(), std::back_inserter(parts_),
               [](const Stretch& a, const Stretch& b) { return a.firstVariable < b.firstVariable; });
    spend(1 + parts_.size());
  }

  void copyWords(const zipwood::Rule& rule, std::uint32_t component, std::uint32_t from, std::uint32_t to) {
    for (std::uint32_t at = from; at < to; ++at) grammar_.pieces_.push_back(rule.components[component][at]);
  }

  // Joins `parts_` into the helper's `stretches_`.
  NonterminalId helperFor(const zipwood::Rule& rule, std::array<NonterminalId, 2> children) {
    const Rule binary{grammar_.nonterminalCount(), children, grammar_.componentCount()};
    std::array<std::uint32_t, 2> fanout{};
    stretches_.clear();
    for (auto part = parts_.begin(); part != parts_.end();) {
      Stretch whole = *part;
      grammar_.pieces_.push_back(std::exchange(whole.variable, Piece::variable(0, sizeOf(stretches_))));
      for (++part; part != parts_.end() && continues(whole, *part); ++part) {
        copyWords(rule, whole.component, std::exchange(whole.to, part->to), part->from);
        grammar_.pieces_.push_back(part->variable);
        whole.endVariable = part->endVariable;
      }
      grammar_.endComponent();
      stretches_.push_back(whole);
      ++fanout[grammar_.nonterminal(rule.head).tapeOf(whole.component)];
    }
    grammar_.helpers_.emplace_back().fanout = fanout;
    grammar_.rules_.push_back(binary);
    const auto [entry, isNew] = known_.insert(sizeOf(grammar_.rules_) - 1);
    if (!isNew) takeBackHelper();
    return grammar_.rules_[*entry].head;
  }

  void takeBackHelper() {
    grammar_.firstPiece_.resize(grammar_.rules_.back().firstComponent + 1);
    grammar_.pieces_.resize(grammar_.firstPiece_.back());
    grammar_.rules_.pop_back();
    grammar_.helpers_.pop_back();
  }

  [[nodiscard]] bool continues(const Stretch& stretch, const Stretch& next) const {
    return stretch.component == next.component && stretch.endVariable == next.firstVariable &&
           (helpersTakeWords_ || stretch.to == next.from);
  }

  BinaryGrammar& grammar_;
  bool helpersTakeWords_;
  HashSet<RuleId, ByBody, ByBody> known_;        // the helpers' rules
  std::vector<std::vector<Stretch>> variables_;  // of each child of the rule in hand
  std::vector<Stretch> stretches_;               // of the children that are joined so far
  std::vector<Stretch> parts_;                   // of those and the next child, in order
};

BinaryGrammar::BinaryGrammar(std::shared_ptr<const Grammar> written) : written_(std::move(written)) {
  const std::size_t helpers = mostHelpers(*written_);
  helpers_.reserve(helpers);
  rules_.reserve(written_->rules.size() + helpers);
  rules_.resize(written_->rules.size());
  firstPiece_.reserve(rules_.capacity() + 1);
  pieces_.reserve(2 * rules_.capacity());
  Splitter splitter(*this, helpers);
  for (RuleId id = 0; id < written_->rules.size(); ++id) {
    spend();
    const zipwood::Rule& rule = written_->rules[id];
    Rule binary = rule.children.size() > 2 ? splitter.split(rule) : flatten(rule);
    if (rule.weight != 1) {
      binary.logWeight = std::log(rule.weight);
      weighted_ = true;
    }
    rules_[id] = binary;
  }
}

BinaryGrammar::Rule BinaryGrammar::flatten(const zipwood::Rule& rule) {
  const auto child = [&](std::size_t i) { return i < rule.children.size() ? rule.children[i] : kNone; };
  const Rule binary{rule.head, {child(0), child(1)}, componentCount()};
  for (const Component& component : rule.components) {
    for (const Piece piece : component) pieces_.push_back(piece);
    endComponent();
  }
  return binary;
}

}  // namespace zipwood

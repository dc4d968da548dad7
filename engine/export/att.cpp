// AT&T text, for OpenFst, HFST, foma and lttoolbox. A right-linear block's nonterminals are its states, with one more
// in which runs end. A left-linear block's arrows run the other way, from one more state in which runs begin. A rule
// with several words becomes a chain of arcs, so derivations and runs stay one to one.
#include <algorithm>
#include <cmath>
#include <utility>

#include "classify/properties.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"
#include "export/writers.hpp"
#include "formats/reserved.hpp"

namespace zipwood::exporting {
namespace {

std::string_view objection(std::string_view word) {
  if (formats::isAttEmpty(word)) return "which the format takes for the empty string";
  const bool marked = (word.size() > 2 && word.front() == '@' && word.back() == '@') || word.find("@_") != word.npos;
  if (marked || formats::isAttWildcard(word)) {
    return "which the format takes for a special symbol";
  }
  if (word.find("|||") != word.npos) return "which would make the file pass for a Hiero grammar";
  return hasSpace(word) ? "and the format has no spaces in words" : "";
}

// Without a fifth column, an output such as 0.5 would pass for an acceptor's cost.
bool needsCosts(const Grammar& grammar) {
  const std::vector<std::string>& words = grammar.words.texts();
  return isWeighted(grammar) || std::any_of(words.begin(), words.end(), [](const std::string& word) {
           return word.find('.') != word.npos && word.find_first_of("0123456789") != word.npos;
         });
}

// Whether the words stand after the nonterminal. Throws unless all stand after it, or all before.
bool runsBackwards(const Grammar& grammar) {
  const Rule* wordsBefore = nullptr;
  const Rule* wordsAfter = nullptr;
  for (const Rule& rule : grammar.rules) {
    if (rule.children.size() > 1) throw misfit(grammar, rule, "has more than one nonterminal, so it is no transition");
    const bool before = !isLeftLinear(rule);
    const bool after = !isRightLinear(rule);
    if (before && after) throw misfit(grammar, rule, "has words at both ends, and a finite-state machine reads at one");
    if (before) wordsBefore = &rule;
    if (after) wordsAfter = &rule;
    if (wordsBefore == nullptr || wordsAfter == nullptr) continue;
    throw misfit(grammar, rule,
                 std::string("has words at the ") + (before ? "left" : "right") + " end, " +
                     placeOf(grammar, before ? *wordsAfter : *wordsBefore) +
                     " has them at the other, and a finite-state machine reads at one");
  }
  return wordsAfter != nullptr;
}

class Machine {
 public:
  explicit Machine(const Grammar& grammar)
      : grammar_(grammar), costs_(needsCosts(grammar)), numbers_(grammar.nonterminals.size() + 1, kNone) {}

  // The first state that is mentioned is the start.
  void addArcs(NonterminalId from, NonterminalId to, const Rule& rule) {
    const std::vector<std::string_view> input = wordsOf(rule.components.front());
    const std::vector<std::string_view> output = wordsOf(rule.components.back());
    const std::size_t arcs = std::max({input.size(), output.size(), std::size_t{1}});
    std::uint32_t state = numberOf(from);
    for (std::size_t arc = 0; arc < arcs; ++arc) {
      spend(8);
      const std::uint32_t next = arc + 1 == arcs ? numberOf(to) : states_++;
      text_ += std::to_string(std::exchange(state, next)) + '\t' + std::to_string(next);
      for (const auto* words : {&input, &output}) (text_ += '\t') += arc < words->size() ? (*words)[arc] : "@0@";
      endLine(arc == 0 ? rule.weight : 1);
    }
    split_ = split_ || arcs > 1;
  }

  void addFinal(NonterminalId state, double weight) {
    text_ += std::to_string(numberOf(state));
    endLine(weight);
  }

  Exported result() && {
    Exported exported{std::move(text_)};
    if (split_) exported.notes.emplace_back("A rule with several words on one tape is split into a chain of arcs.");
    if (grammar_.tapes == 1) exported.notes.emplace_back("The block has one tape, so each arc writes what it reads.");
    return exported;
  }

 private:
  [[nodiscard]] std::vector<std::string_view> wordsOf(const Component& component) const {
    std::vector<std::string_view> words;
    for (const Piece piece : component) {
      if (piece.isWord()) words.emplace_back(grammar_.words[piece.index]);
    }
    return words;
  }

  std::uint32_t numberOf(NonterminalId state) {
    if (numbers_[state] == kNone) numbers_[state] = states_++;
    return numbers_[state];
  }

  void endLine(double weight) {
    if (costs_) text_ += '\t' + (weight == 0 ? "Infinity" : numberText(0 - std::log(weight)));
    text_ += '\n';
  }

  const Grammar& grammar_;
  bool costs_;
  std::vector<std::uint32_t> numbers_;
  std::uint32_t states_ = 0;
  bool split_ = false;
  std::string text_;
};

void addRightLinear(Machine& machine, const Grammar& grammar) {
  const NonterminalId end = sizeOf(grammar.nonterminals);
  // An infinite cost would say that the state is not final.
  const auto isFinal = [](const Rule& rule) { return rule.children.empty() && wordsIn(rule) == 0 && rule.weight > 0; };
  const std::vector<const Rule*> rules = rulesFromStart(grammar);
  // Final states come last, unless only such a line can say which state is the start.
  const bool startHasArc = !isFinal(*rules[0]) || (rules.size() > 1 && rules[1]->head == grammar.start);
  bool usesEnd = false;
  std::vector<const Rule*> finals;
  for (const Rule* rule : rules) {
    if (!isFinal(*rule)) {
      usesEnd = usesEnd || rule->children.empty();
      machine.addArcs(rule->head, rule->children.empty() ? end : rule->children[0], *rule);
    } else if (rule == rules[0] && !startHasArc) {
      machine.addFinal(rule->head, rule->weight);
    } else {
      finals.push_back(rule);
    }
  }
  for (const Rule* rule : finals) machine.addFinal(rule->head, rule->weight);
  if (usesEnd) machine.addFinal(end, 1);
}

void addLeftLinear(Machine& machine, const Grammar& grammar) {
  const NonterminalId begin = sizeOf(grammar.nonterminals);
  const auto isLeaf = [](const Rule& rule) { return rule.children.empty(); };
  if (std::none_of(grammar.rules.begin(), grammar.rules.end(), isLeaf)) throw InputError("No run of it can begin.");
  for (const bool leaves : {true, false}) {
    for (const Rule& rule : grammar.rules) {
      if (isLeaf(rule) == leaves) machine.addArcs(leaves ? begin : rule.children[0], rule.head, rule);
    }
  }
  machine.addFinal(grammar.start, 1);
}

}  // namespace

Exported writeAtt(const Grammar& grammar) {
  requireFanoutOne(grammar);
  const bool backwards = runsBackwards(grammar);
  requireWords(grammar, objection);
  Machine machine(grammar);
  (backwards ? addLeftLinear : addRightLinear)(machine, grammar);
  return std::move(machine).result();
}

}  // namespace zipwood::exporting

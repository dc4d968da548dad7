#include "classify/classify.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <string_view>
#include <utility>

#include "classify/properties.hpp"
#include "core/budget.hpp"

namespace zipwood {
namespace {

using Flag = std::pair<bool, const char*>;

std::vector<std::string> thoseThatHold(std::initializer_list<Flag> flags) {
  std::vector<std::string> names;
  for (const auto& [holds, name] : flags) {
    if (holds) names.emplace_back(name);
  }
  return names;
}

std::string polynomial(std::uint32_t degree) {
  constexpr std::array<std::string_view, 10> kSuperscripts{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text = "O(n";
  if (degree > 1) {
    for (const char digit : std::to_string(degree)) text += kSuperscripts[static_cast<std::size_t>(digit - '0')];
  }
  return text + ")";
}

template <class Test>
bool allRules(const Grammar& grammar, Test test) {
  return std::all_of(grammar.rules.begin(), grammar.rules.end(), test);
}

bool isContextFree(const Grammar& grammar, const Rule& rule) {
  const auto simple = [&](NonterminalId id) { return grammar.nonterminals[id].components() == grammar.tapes; };
  return simple(rule.head) && std::all_of(rule.children.begin(), rule.children.end(), simple);
}

// Whether straight and inverted brackets can give a synchronous context-free rule its output order. Neighbours on the
// output that are neighbours on the input too are joined, and everything must end up joined.
bool canBeBracketed(const Rule& rule) {
  std::vector<std::uint32_t> places(rule.children.size(), kNone);
  for (const Piece piece : rule.components[kOutputTape]) {
    if (!piece.isWord()) places[piece.child] = 0;
  }
  std::vector<bool> onBothTapes(places.size());
  std::uint32_t place = 0;
  for (const Piece piece : rule.components[kInputTape]) {
    if (piece.isWord() || places[piece.child] == kNone) continue;
    onBothTapes[piece.child] = true;
    places[piece.child] = place++;
  }
  std::vector<std::pair<std::uint32_t, std::uint32_t>> stretches;
  for (const Piece piece : rule.components[kOutputTape]) {
    spend();
    if (piece.isWord() || !onBothTapes[piece.child]) continue;
    std::pair stretch{places[piece.child], places[piece.child] + 1};
    while (!stretches.empty() &&
           (stretches.back().second == stretch.first || stretches.back().first == stretch.second)) {
      stretch = {std::min(stretch.first, stretches.back().first), std::max(stretch.second, stretches.back().second)};
      stretches.pop_back();
    }
    stretches.push_back(stretch);
  }
  return stretches.size() <= 1;
}

// The number of positions that a parser must choose to apply the rule, after splitting it where that is free.
std::uint32_t degreeOf(const Grammar& grammar, const Rule& rule) {
  std::uint32_t degree = grammar.nonterminals[rule.head].components();
  for (const NonterminalId child : rule.children) degree += grammar.nonterminals[child].components();
  const bool splits = isContextFree(grammar, rule) && (grammar.tapes == 1 || canBeBracketed(rule));
  return splits ? std::min(degree, 3 * grammar.tapes) : degree;
}

bool isInChomskyNormalForm(const Grammar& grammar) {
  return grammar.tapes == 1 && isNondeleting(grammar) && allRules(grammar, [&](const Rule& rule) {
           const std::size_t words = wordsIn(rule);
           if (!isContextFree(grammar, rule)) return false;
           return rule.children.empty() ? words == 1 : rule.children.size() == 2 && words == 0;
         });
}

Classification measured(const Grammar& grammar) {
  Classification result{.rules = sizeOf(grammar.rules)};
  for (const Rule& rule : grammar.rules) result.rank = std::max(result.rank, sizeOf(rule.children));
  for (const Nonterminal& nonterminal : grammar.nonterminals) {
    result.fanout = std::max({result.fanout, nonterminal.fanout[kInputTape], nonterminal.fanout[kOutputTape]});
  }
  return result;
}

Classification classifyRules(const Grammar& grammar) {
  Classification result = measured(grammar);
  const auto settle = [&](const char* oneTape, const char* twoTapes, std::uint32_t degree) {
    result.className = grammar.tapes == 1 ? oneTape : twoTapes;
    result.complexity = polynomial(degree);
  };
  std::uint32_t degree = 1;
  for (const Rule& rule : grammar.rules) degree = std::max(degree, degreeOf(grammar, rule));
  const bool linear = isLinear(grammar);
  const bool rightLinear = linear && allRules(grammar, isRightLinear);
  const bool leftLinear = linear && !rightLinear && allRules(grammar, isLeftLinear);
  if (rightLinear || leftLinear) {
    settle("regular grammar", "finite-state transduction", grammar.tapes);
  } else if (linear) {
    settle("linear grammar", "linear transduction", 2 * grammar.tapes);
  } else if (result.fanout > 1) {
    settle("multiple context-free grammar", "synchronous MCFG", degree);
  } else if (grammar.tapes == 1 || allRules(grammar, canBeBracketed)) {
    settle("context-free grammar", "inversion transduction", degree);
  } else {
    settle("", "synchronous CFG", degree);
  }
  result.properties = thoseThatHold({{rightLinear && result.rank > 0, "right-linear"},
                                     {leftLinear, "left-linear"},
                                     {isInNormalForm(grammar), "normal form"},
                                     {!linear && isInChomskyNormalForm(grammar), "Chomsky normal form"},
                                     {true, isNondeleting(grammar) ? "nondeleting" : "deleting"},
                                     {isUniLexicalized(grammar), "uni-lexicalized"},
                                     {isWeighted(grammar), "weighted"}});
  return result;
}

Classification classifyMachine(const Grammar& machine, BlockKind kind) {
  Classification result = measured(machine);
  for (const Rule& rule : machine.rules) result.rules -= rule.children.empty() ? 1 : 0;
  const bool oneEnd = allRules(machine, isRightLinear) || allRules(machine, isLeftLinear);
  if (kind == BlockKind::Fst) {
    result.className = "finite-state transducer";
  } else {
    result.className = machine.tapes == 1 ? "zipper automaton (ZFSA)" : "zipper transducer (ZFST)";
  }
  result.complexity = polynomial(oneEnd ? machine.tapes : 2 * machine.tapes);
  result.properties = thoseThatHold({{kind == BlockKind::Zipper && oneEnd, "finite-state"},
                                     {isInNormalForm(machine), "normal form"},
                                     {hasOrigins(machine), "uni-lexicalized"},
                                     {isDeterministic(machine), "deterministic"},
                                     {isWeighted(machine), "weighted"}});
  return result;
}

// A deterministic transducer has one run to compare with the output. Otherwise each register may lie anywhere in it.
Classification classifySst(const Sst& sst) {
  const bool deterministic = isDeterministic(sst);
  return {deterministic ? "deterministic streaming transducer" : "nondeterministic streaming transducer",
          thoseThatHold({{true, isNondeleting(sst) ? "nondeleting" : "deleting"},
                         {deterministic, "deterministic"},
                         {isWeighted(sst), "weighted"}}),
          sizeOf(sst.transitions),
          sst.transitions.empty() ? 0U : 1U,
          sizeOf(sst.registers),
          polynomial(deterministic ? 1 : 1 + 2 * sizeOf(sst.registers))};
}

Classification classifyPacked(const Packed& packed) {
  Classification result = measured(packed.grammar);
  result.className = "packed graphs";
  result.properties = thoseThatHold({{packed.repeats, "repeats"}, {isWeighted(packed.grammar), "weighted"}});
  return result;
}

Classification classifyTransfer(const TransferRules& transfer) {
  const bool weighted = std::any_of(transfer.rules.begin(), transfer.rules.end(),
                                    [](const TransferRule& rule) { return rule.weight != 1; });
  return {"transfer rules", thoseThatHold({{weighted, "weighted"}}), sizeOf(transfer.rules)};
}

Classification classifyAnalysis(const Analysis& analysis) {
  Classification result = classifyRules(analysis.grammar);
  result.className = "analysis grammar";
  result.properties = thoseThatHold({{isWeighted(analysis.grammar), "weighted"}});
  return result;
}

}  // namespace

Classification classify(const Block& block) {
  if (const auto* sst = std::get_if<Sst>(&block.body)) return classifySst(*sst);
  if (const auto* packed = std::get_if<Packed>(&block.body)) return classifyPacked(*packed);
  if (const auto* transfer = std::get_if<TransferRules>(&block.body)) return classifyTransfer(*transfer);
  if (const auto* analysis = std::get_if<Analysis>(&block.body)) return classifyAnalysis(*analysis);
  const auto& grammar = std::get<Grammar>(block.body);
  return isMachine(block.kind) ? classifyMachine(grammar, block.kind) : classifyRules(grammar);
}

}  // namespace zipwood

#include "exercise/requirements.hpp"

#include <algorithm>
#include <functional>

#include "classify/classify.hpp"
#include "classify/properties.hpp"
#include "core/budget.hpp"
#include "exercise/example.hpp"
#include "notation/keywords.hpp"
#include "notation/print.hpp"

namespace zipwood::exercise {
namespace {

const Grammar* rulesOf(const Block& block) {
  if (const auto* packed = std::get_if<Packed>(&block.body)) return &packed->grammar;
  if (const auto* analysis = std::get_if<Analysis>(&block.body)) return &analysis->grammar;
  return std::get_if<Grammar>(&block.body);
}

// One for each rule, and one for each word, element, nonterminal or state that it has besides its head.
std::size_t sizeOfRules(const Block& block) {
  std::size_t size = 0;
  if (const Grammar* grammar = rulesOf(block)) {
    for (const Rule& rule : grammar->rules) size += 1 + wordsIn(rule) + rule.children.size();
  } else if (const auto* sst = std::get_if<Sst>(&block.body)) {
    size = sst->finals.size();
    for (const Sst::Transition& transition : sst->transitions)
      size += 3 + wordsIn({.components = transition.assignment});
  } else {
    for (const TransferRule& rule : std::get<TransferRules>(block.body).rules) {
      size += 1 + (rule.keeps ? 1 : rule.left.size() - 1 + rule.right.size());
    }
  }
  return size;
}

Finding measure(const Block& block, const Classification& found, const std::string& name, std::uint32_t most) {
  const auto having = [&](std::size_t value, const std::string& text) { return Finding{value <= most, "has " + text}; };
  const auto figure = [&](std::size_t value) { return having(value, name + ' ' + std::to_string(value)); };
  const auto number = [&](std::size_t value, const char* noun) {
    return having(value, notation::counted(value, noun));
  };
  const auto* sst = std::get_if<Sst>(&block.body);
  const Grammar* grammar = rulesOf(block);
  if (name == "fanout") return figure(found.fanout);
  if (name == "rank") return figure(found.rank);
  if (name == "size") return figure(sizeOfRules(block));
  if (name == "rules") return number(found.rules, "rule");
  if (name == "registers")
    return sst != nullptr ? number(sst->registers.size(), "register") : Finding{false, "is not an sst"};
  if (sst != nullptr) return number(sst->states.size(), "state");
  if (grammar == nullptr) return {false, "has no " + name};
  return number(grammar->nonterminals.size(), isMachine(block.kind) ? "state" : "nonterminal");
}

using RuleTest = std::function<bool(const Grammar&, const Rule&)>;

bool isLinearRule(const Grammar& grammar, const Rule& rule) {
  return rule.children.size() <= 1 && rule.components.size() == grammar.tapes && !deletes(grammar, rule);
}

RuleTest linearAnd(bool (*test)(const Rule&)) {
  return [test](const Grammar& grammar, const Rule& rule) { return isLinearRule(grammar, rule) && test(rule); };
}

// As textbooks have it: the start symbol may derive ε, if no rule uses it.
RuleTest chomskyRule(const Grammar& whole) {
  const bool startIsUsed = std::any_of(whole.rules.begin(), whole.rules.end(), [&](const Rule& rule) {
    return std::count(rule.children.begin(), rule.children.end(), whole.start) > 0;
  });
  return [startIsUsed](const Grammar& grammar, const Rule& rule) {
    if (rule.components.size() != 1 || deletes(grammar, rule)) return false;
    if (!rule.children.empty()) return rule.children.size() == 2 && wordsIn(rule) == 0;
    return wordsIn(rule) == 1 || (wordsIn(rule) == 0 && rule.head == grammar.start && !startIsUsed);
  };
}

// The test that every rule must pass, if the requirement is one of that kind.
RuleTest ruleTestOf(const std::string& name, const Grammar& whole) {
  if (name == "linear") return isLinearRule;
  if (name == "right-linear") return linearAnd(isRightLinear);
  if (name == "left-linear") return linearAnd(isLeftLinear);
  if (name == "Chomsky normal form") return chomskyRule(whole);
  if (name == "nondeleting") return [](const Grammar& grammar, const Rule& rule) { return !deletes(grammar, rule); };
  if (name != "context-free") return nullptr;
  return [](const Grammar& grammar, const Rule& rule) { return rule.components.size() == grammar.tapes; };
}

const Rule* firstBreach(const Grammar& grammar, const RuleTest& test) {
  const auto breach = std::find_if(grammar.rules.begin(), grammar.rules.end(),
                                   [&](const Rule& rule) { return spend(), !test(grammar, rule); });
  return breach == grammar.rules.end() ? nullptr : &*breach;
}

std::string withArticle(const std::string& noun) {
  const bool vowel =
      noun.starts_with('a') || noun.starts_with('i') || noun.starts_with("fst") || noun.starts_with("sst");
  return (vowel ? "an " : "a ") + noun;
}

// A tighter class meets the requirement of a wider one.
bool hasForm(const Block& block, const Classification& found, const std::string& name) {
  const auto* grammar = std::get_if<Grammar>(&block.body);
  const auto everyRule = [&](const char* form) { return !firstBreach(*grammar, ruleTestOf(form, *grammar)); };
  if (grammar != nullptr) {
    if (name == "regular") return everyRule("right-linear") || everyRule("left-linear");
    if (name == "multiple context-free") return true;
    if (name == "inversion") return grammar->tapes == 2 && found.fanout == 1 && found.className != "synchronous CFG";
  }
  return std::count(found.properties.begin(), found.properties.end(), name) > 0;
}

}  // namespace

std::string requirementText(const Requirement& requirement) {
  return requirement.name + (requirement.most ? " ≤ " + std::to_string(*requirement.most) : "");
}

Finding examine(const Block& block, const Requirement& requirement) {
  const std::string& name = requirement.name;
  const Classification found = classify(block);
  if (requirement.most) {
    Finding finding = measure(block, found, name, *requirement.most);
    if (!finding.met) finding.predicate += ", and the exercise requires " + requirementText(requirement);
    return finding;
  }
  if (notation::kindOf(name)) {
    const std::string is = "is " + withArticle(std::string(kindName(block.kind))) + " block";
    return kindName(block.kind) == name ? Finding{true, is}
                                        : Finding{false, is + ", not " + withArticle(name) + " block"};
  }
  const std::string form = name.ends_with("form") ? "in " + name
                           : name == "inversion"  ? "an inversion transduction"
                                                  : name;
  const auto* grammar = std::get_if<Grammar>(&block.body);
  if (const RuleTest test = grammar != nullptr ? ruleTestOf(name, *grammar) : nullptr) {
    const Rule* breach = firstBreach(*grammar, test);
    if (breach == nullptr) return {true, "is " + form};
    const std::string text = ruleTexts(block)[static_cast<std::size_t>(breach - grammar->rules.data())];
    return {false, "is not " + form + ", because of the rule " + shownText(text)};
  }
  if (hasForm(block, found, name)) return {true, "is " + form};
  return {false, "is not " + form};
}

}  // namespace zipwood::exercise

#include "convert/forms.hpp"

#include <algorithm>
#include <array>

#include "classify/properties.hpp"
#include "core/text.hpp"

namespace zipwood {
namespace {

constexpr std::array<std::string_view, 11> kNames{
    "normal-form",     "zipper", "grammar", "transduction", "fst", "nondeleting",
    "uni-lexicalized", "input",  "output",  "inverse",      "zw"};

std::string inWords(std::size_t number) {
  constexpr std::array kWords{"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"};
  return number < kWords.size() ? kWords[number] : std::to_string(number);
}

std::optional<InputError> whyNotLinear(const Block& block) {
  const auto* grammar = std::get_if<Grammar>(&block.body);
  if (grammar == nullptr) {
    return InputError(block.name + " keeps its output in registers, so it is not linear.", block.span);
  }
  for (const Rule& rule : grammar->rules) {
    const auto because = [&](const std::string& fault) {
      const std::string which = rule.span.line > 0 ? "The rule on line " + std::to_string(rule.span.line)
                                                   : "A rule of " + grammar->nonterminals[rule.head].name;
      return InputError(joined({which, fault + ",", "so this is not linear."}, " "), rule.span);
    };
    if (rule.children.size() > 1) return because("has " + inWords(rule.children.size()) + " nonterminals");
    for (const NonterminalId id : {rule.head, rule.children.empty() ? rule.head : rule.children[0]}) {
      const Nonterminal& nonterminal = grammar->nonterminals[id];
      const std::uint32_t fanout = std::max(nonterminal.fanout[kInputTape], nonterminal.fanout[kOutputTape]);
      if (fanout == 1) continue;
      return because("gives " + nonterminal.name + " " + inWords(fanout) + " components" +
                     (grammar->tapes == 2 ? " on one tape" : ""));
    }
    if (deletes(*grammar, rule)) return because("deletes a variable");
  }
  return std::nullopt;
}

}  // namespace

std::string_view formName(Form form) { return kNames[static_cast<std::size_t>(form)]; }

Form formNamed(std::string_view name) {
  const auto* found = std::find(kNames.begin(), kNames.end(), name);
  if (found != kNames.end()) return static_cast<Form>(found - kNames.begin());
  throw InputError("There is no form " + quotedText(name) + ". The forms are " +
                   joined({kNames.begin(), kNames.end()}, ", ") + ".");
}

std::string formTitle(Form form, const Block& block) {
  const bool pairs = tapesOf(block) == 2 && block.kind != BlockKind::Fst;
  switch (form) {
    case Form::NormalForm:
      return "Normal form";
    case Form::Zipper:
      return pairs ? "Zipper transducer" : "Zipper automaton";
    case Form::Grammar:
      return block.kind == BlockKind::Grammar ? "Grammar" : "Linear grammar";
    case Form::Transduction:
      if (block.kind == BlockKind::Transduction) return "Transduction";
      return block.kind == BlockKind::Sst ? "Synchronous MCFG" : "Linear transduction";
    case Form::Fst:
      return "Finite-state transducer";
    case Form::Nondeleting:
      return "Nondeleting form";
    case Form::UniLexicalized:
      return "Uni-lexicalized form";
    case Form::Input:
      return "Input grammar";
    case Form::Output:
      return "Output grammar";
    case Form::Inverse:
      return "Inverse";
    case Form::Notation:
      break;
  }
  return "Notation";
}

std::vector<Form> formsFor(const Block& block) {
  std::vector<Form> forms;
  const bool twoTapes = tapesOf(block) == 2;
  switch (block.kind) {
    case BlockKind::Grammar:
      return {Form::NormalForm, Form::Zipper, Form::Fst, Form::Nondeleting, Form::UniLexicalized};
    case BlockKind::Transduction:
      forms = {Form::NormalForm, Form::Zipper, Form::Nondeleting};
      break;
    case BlockKind::Zipper:
      if (!twoTapes) return {Form::Grammar, Form::Fst, Form::NormalForm};
      forms = {Form::Transduction, Form::NormalForm};
      break;
    case BlockKind::Fst:
      forms = {Form::Transduction, Form::Grammar, Form::Zipper, Form::NormalForm};
      break;
    case BlockKind::Sst:
      forms = {Form::Transduction, Form::Nondeleting};
      break;
    case BlockKind::Packed:
    case BlockKind::Transfer:
    case BlockKind::Analysis:
      return {};
  }
  forms.insert(forms.end(), {Form::Input, Form::Output, Form::Inverse});
  return forms;
}

std::optional<InputError> obstacleTo(Form form, const Block& block) {
  if (form == Form::Notation) return std::nullopt;
  const auto because = [&](const std::string& reason) { return InputError(block.name + " " + reason, block.span); };
  const std::uint32_t tapes = tapesOf(block);
  if (block.kind == BlockKind::Analysis) return because("builds graphs, which this construction would not keep.");
  if (tapes == 0) return because("describes graphs, and this construction needs a block that reads strings.");
  const bool pairs = tapes == 2 && block.kind != BlockKind::Fst;
  const std::string advice = " Convert it to its input or its output first.";
  switch (form) {
    case Form::Fst:
      if (pairs) return because("has two tapes, and the two tapes of the fst would be the two ends of one." + advice);
      return whyNotLinear(block);
    case Form::NormalForm:
    case Form::Zipper:
      return whyNotLinear(block);
    case Form::Grammar:
      if (pairs) return because("has two tapes, and a grammar has one. Convert it to its input or its output.");
      break;
    case Form::UniLexicalized:
      if (tapes == 1 || block.kind == BlockKind::Sst || hasOrigins(std::get<Grammar>(block.body))) break;
      return because("has two tapes, and only a grammar on one tape can always be uni-lexicalized." + advice);
    case Form::Transduction:
    case Form::Input:
    case Form::Output:
    case Form::Inverse:
      if (tapes == 1) return because("has only one tape, and this construction needs an input and an output.");
      break;
    case Form::Nondeleting:
    case Form::Notation:
      break;
  }
  return std::nullopt;
}

}  // namespace zipwood

#include "report/conversion.hpp"

#include <algorithm>
#include <utility>

#include "convert/assignments.hpp"
#include "convert/convert.hpp"
#include "convert/intersect.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/print.hpp"

namespace zipwood::report {
namespace {

// So that the result can be added to the document.
Construction withNewName(Construction construction, const OpenDocument& open) {
  std::vector<std::string> taken;
  for (const Block& block : open.document().blocks) taken.push_back(block.name);
  construction.block.name = primedUntilNew(construction.block.name, taken);
  return construction;
}

// A block that can be converted beats one that cannot, and among those, one of a kind that is offered the form.
BlockNeed bestFor(Form form, const Document& document) {
  const auto fitness = [form](const Block& block) {
    const std::vector<Form> offered = formsFor(block);
    return std::pair(!obstacleTo(form, block), std::find(offered.begin(), offered.end(), form) != offered.end());
  };
  std::pair best(false, false);
  for (const Block& block : document.blocks) best = std::max(best, fitness(block));
  return {"can be converted", [=](const Block& block) { return fitness(block) == best; }};
}

// Spells the pieces of one rule's assignments as the printed rule does.
class Speller {
 public:
  Speller(const Block& block, RuleId rule, const std::vector<std::string>& registers)
      : words_(std::get<Grammar>(block.body).words), variables_(variableNames(block, rule)), registers_(registers) {}

  [[nodiscard]] AssignmentPiece inRule(Piece piece) const {
    if (piece.isWord()) return {words_[piece.index], "word"};
    return {variables_[piece.child][piece.index], "variable"};
  }

  [[nodiscard]] AssignmentText operator()(const std::vector<Component>& strings) const {
    AssignmentText text;
    for (const Component& string : strings) {
      spend(string.size() + 1);
      auto& pieces = text.emplace_back();
      for (const Piece piece : string) {
        pieces.push_back(isRegister(piece) ? AssignmentPiece{registers_[piece.index], "register"}
                                           : inRule(asRulePiece(piece)));
      }
    }
    return text;
  }

 private:
  const SymbolTable& words_;
  std::vector<std::vector<std::string>> variables_;
  const std::vector<std::string>& registers_;
};

}  // namespace

Conversion::Conversion(Construction construction, std::vector<std::string> arguments)
    : construction_(std::move(construction)), arguments_(std::move(arguments)) {}

ConversionSummary Conversion::summary() const {
  const Block& block = construction_.block;
  PrintedBlock printed = printBlock(block);
  ConversionSummary result{block.name, std::string(kindName(block.kind)), std::move(printed.text),
                           construction_.explanation};
  for (RuleId id = 0; id < printed.rules.size(); ++id) {
    spend(4);
    auto& sources = result.rules.emplace_back(ConvertedRule{printed.rules[id]}).sources;
    for (const Source source : construction_.sources[id]) sources.push_back({arguments_[source.block], source.rule});
  }
  return result;
}

RuleComposition Conversion::composition(std::uint32_t rule) const {
  if (rule >= construction_.sources.size()) {
    throw InputError("There is no rule " + std::to_string(rule) + ": the result has " +
                     std::to_string(construction_.sources.size()) + ", counted from 0.");
  }
  const ComposedRule composed = compositionOf(construction_, rule);
  RuleComposition result{composed.registers};
  if (composed.arguments.empty()) return result;
  const Speller spell(construction_.block, rule, composed.registers);
  for (const ComposedArgument& argument : composed.arguments) {
    Composition composition{argument.from,
                            argument.to,
                            {},
                            spell(argument.composed),
                            spell(patternOf(argument.composed)),
                            spell(residueOf(argument.composed))};
    for (const ComposedArgument::Step& step : argument.steps) {
      const AssignmentPiece piece = spell.inRule(step.piece);
      composition.steps.push_back({piece.text, piece.role, step.state, spell(step.assignment)});
    }
    result.arguments.push_back(std::move(composition));
  }
  return result;
}

std::vector<ConversionOffer> conversions(const OpenDocument& open, const std::string& block) {
  const auto source = open.block(block);
  std::vector<ConversionOffer> offers;
  for (const Form form : formsFor(*source)) {
    offers.push_back({std::string(formName(form)), formTitle(form, *source)});
    if (const auto obstacle = obstacleTo(form, *source)) offers.back().obstacle = obstacle->what();
  }
  return offers;
}

Conversion convert(const OpenDocument& open, const std::string& to, const std::optional<std::string>& block) {
  const Form form = formNamed(to);
  const auto source = block ? open.block(*block) : open.block(std::nullopt, bestFor(form, open.document()));
  Construction result = zipwood::convert(*source, form);
  return {form == Form::Notation ? std::move(result) : withNewName(std::move(result), open), {source->name}};
}

Conversion intersect(const OpenDocument& open, const std::string& sst, const std::string& grammar) {
  const auto first = open.block(sst);
  const auto second = open.block(grammar);
  return {withNewName(zipwood::intersect(*first, *second), open), {first->name, second->name}};
}

}  // namespace zipwood::report

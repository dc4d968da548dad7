// Analysis blocks. Only reading makes one, so its names and variables are fit to be written as they are.
#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/lexer.hpp"
#include "notation/listing.hpp"
#include "notation/printed_symbols.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

std::string withArguments(const std::string& name, const std::vector<std::string>& arguments) {
  spend(1 + arguments.size());
  return arguments.empty() ? name : name + '(' + joined(arguments, ",") + ')';
}

std::string elementsText(const Analysis::Semantics& semantics) {
  SymbolTable variables;
  variables.intern("_");
  for (const Analysis::Variables& binds : semantics.binds) {
    for (const std::string& variable : binds) variables.intern(variable);
  }
  std::string text;
  for (const ElementPattern& element : semantics.elements) {
    std::vector<std::string> arguments;
    for (const auto& [argument, isVariable] : element.arguments) {
      arguments.push_back(isVariable                ? argument
                          : isCapitalised(argument) ? quotedText(argument)
                                                    : wordText(argument, BlockKind::Analysis, variables));
    }
    const bool bare = isBareSymbol(element.label, BlockKind::Analysis);
    text += withArguments(bare ? element.label : quotedText(element.label), arguments) + ' ';
  }
  return text.empty() ? text : " { " + text + '}';
}

}  // namespace

Listing listAnalysis(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar;
  const SymbolTable names = safeNames(namesOf(grammar), BlockKind::Analysis);
  Listing listing{BlockKind::Analysis};
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    const Rule& rule = grammar.rules[id];
    const Analysis::Semantics& semantics = analysis.semantics[id];
    std::vector<std::string> items;
    for (const Piece piece : rule.components[0]) {
      const Analysis::Variables& binds = semantics.binds[items.size()];
      items.push_back(piece.isWord() ? wordText(grammar.words[piece.index], BlockKind::Analysis, names) +
                                           (binds.empty() ? "" : '@' + binds[0])
                                     : withArguments(names[rule.children[piece.child]], binds));
    }
    listing.rules.push_back({withArguments(names[rule.head], semantics.passes) + " -> ",
                             sequenceText(items) + elementsText(semantics) + weightSuffix(rule.weight), " | "});
  }
  if (grammar.rules.empty() || grammar.rules[0].head != grammar.start) {
    listing.settings.push_back("start " + names[grammar.start]);
  }
  return listing;
}

}  // namespace zipwood::notation

// Packed blocks and transfer rules.
#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/lexer.hpp"
#include "notation/listing.hpp"
#include "notation/printed_symbols.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

std::string partText(const std::string& part) {
  return isBareSymbol(part, BlockKind::Packed) ? part : quotedText(part);
}

std::string termText(const std::string& label, const std::vector<std::string>& arguments) {
  spend(1 + arguments.size());
  return partText(label) + (arguments.empty() ? "" : '(' + joined(arguments, ",") + ')');
}

std::string writtenElement(const Element& element, const SymbolTable& names) {
  if (element.arguments.empty() && (isCapitalised(element.label) || names.find(element.label) != kNone)) {
    return quotedText(element.label);
  }
  std::vector<std::string> arguments(element.arguments.size());
  std::transform(element.arguments.begin(), element.arguments.end(), arguments.begin(), partText);
  return termText(element.label, arguments);
}

// A variable must start with a capital to be one.
SymbolTable variablesOf(const TransferRule& rule, SymbolTable& given) {
  std::vector<std::string> names;
  for (const auto* side : {&rule.left, &rule.right}) {
    for (const ElementPattern& pattern : *side) {
      for (const auto& [text, isVariable] : pattern.arguments) {
        if (isVariable && given.intern(text) == names.size()) names.push_back(isCapitalised(text) ? text : 'X' + text);
      }
    }
  }
  return safeNames(names, BlockKind::Transfer);
}

ListedRule listedRule(const TransferRule& rule) {
  SymbolTable given;
  const SymbolTable variables = variablesOf(rule, given);
  const auto sideText = [&](const std::vector<ElementPattern>& side) {
    std::vector<std::string> elements;
    for (const ElementPattern& pattern : side) {
      std::vector<std::string> arguments;
      for (const auto& [text, isVariable] : pattern.arguments) {
        arguments.push_back(isVariable            ? variables[given.find(text)]
                            : isCapitalised(text) ? quotedText(text)
                                                  : partText(text));
      }
      elements.push_back(termText(pattern.label, arguments));
    }
    return sequenceText(elements);
  };
  return {sideText(rule.left) + " -> ", sideText(rule.right) + weightSuffix(rule.weight), " | "};
}

}  // namespace

Listing listPacked(const Packed& packed, bool excerpt) {
  const Grammar& grammar = packed.grammar;
  const SymbolTable names = safeNames(namesOf(grammar), BlockKind::Packed);
  std::vector<std::string> elements;
  for (const Element& element : packed.elements) elements.push_back(writtenElement(element, names));

  // A nonterminal without rules would read back as an element, so the rules that depend on one are void.
  const std::vector<bool> productive = productiveNonterminals(grammar);
  Listing listing{BlockKind::Packed};
  for (const Rule& rule : grammar.rules) {
    spend(1 + rule.components[0].size());
    std::vector<std::string> items;
    for (const Piece piece : rule.components[0]) {
      items.push_back(piece.isWord() ? elements[piece.index] : names[rule.children[piece.child]]);
    }
    const bool isVoid =
        !excerpt && std::any_of(rule.children.begin(), rule.children.end(), [&](auto id) { return !productive[id]; });
    listing.rules.push_back({names[rule.head] + " -> ", sequenceText(items) + weightSuffix(rule.weight),
                             isVoid ? "" : " | ", rule.comment, false, isVoid});
  }
  if (packed.repeats) listing.settings.emplace_back("repeats");
  if (grammar.rules.empty() || grammar.rules[0].head != grammar.start || listing.rules[0].isVoid) {
    listing.settings.push_back("start " + names[grammar.start]);
  }
  return listing;
}

Listing listTransfer(const TransferRules& transfer) {
  Listing listing{BlockKind::Transfer};
  for (const TransferRule& rule : transfer.rules) {
    // A weight on a `keep` line holds for all its labels.
    listing.rules.push_back(rule.keeps ? ListedRule{"keep ", partText(rule.left[0].label) + weightSuffix(rule.weight),
                                                    rule.weight == 1 ? " " : ""}
                                       : listedRule(rule));
  }
  return listing;
}

}  // namespace zipwood::notation

// JFLAP's grammars: <production> elements with a <left> and a <right>. Each character is a symbol, the capitals are the
// nonterminals, and the first production's left side is the start.
#include <algorithm>
#include <array>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "formats/reserved.hpp"
#include "formats/xml.hpp"
#include "notation/reporter.hpp"
#include "notation/spelling.hpp"

namespace zipwood::formats {
namespace {

using notation::shown;

struct Production {
  const XmlElement* whole = nullptr;
  const XmlElement* left = nullptr;
  const XmlElement* right = nullptr;
};

void requireGrammar(const std::vector<XmlElement>& elements, const Source& source) {
  constexpr std::array<std::array<std::string_view, 2>, 8> kOtherTypes{{{"fa", "a finite automaton"},
                                                                        {"pda", "a pushdown automaton"},
                                                                        {"turing", "a Turing machine"},
                                                                        {"turingbb", "a Turing machine"},
                                                                        {"mealy", "a Mealy machine"},
                                                                        {"moore", "a Moore machine"},
                                                                        {"re", "a regular expression"},
                                                                        {"lsystem", "an L-system"}}};
  const std::string_view root = elements.empty() ? trimmed(source.text()).substr(0, 1) : elements[0].tag;
  if (elements.empty() || elements[0].name != "structure") {
    source.fail(root, "This is not a JFLAP file, which is XML with a <structure> at its root. No other XML is read.");
  }
  const auto type = std::find_if(elements.begin(), elements.end(), [](const XmlElement& element) {
    return element.name == "type" && element.parent == 0;
  });
  if (type == elements.end()) {
    source.fail(root, contains(root, "type") ? "Files of JFLAP 8 cannot be read. Save the grammar with JFLAP 7."
                                             : "This JFLAP file has no <type>grammar</type>.");
  }
  const std::string name = joined(splitAtSpaces(type->text), " ");
  if (name == "grammar") return;
  std::string_view what = "something else";
  for (const auto& [known, description] : kOtherTypes) {
    if (name == known) what = description;
  }
  source.fail(type->written, "Only JFLAP's grammars can be read. This file holds " + std::string(what) +
                                 " (its type is " + shown(name) + ").");
}

std::vector<Production> productionsIn(const std::vector<XmlElement>& elements) {
  std::vector<Production> productions;
  for (const XmlElement& element : elements) {
    if (element.name == "production") productions.push_back({&element});
    if (productions.empty() || element.parent == kNone || &elements[element.parent] != productions.back().whole)
      continue;
    if (element.name == "left") productions.back().left = &element;
    if (element.name == "right") productions.back().right = &element;
  }
  return productions;
}

std::vector<std::string> symbolsOf(const XmlElement* side, Source& source) {
  if (side == nullptr) return {};
  const std::vector<std::string> parts = splitAtSpaces(withoutInvisibles(side->text));
  if (parts.size() > 1) source.notice(side->written, "Spaces in a production are dropped: no input could match them.");
  std::vector<std::string> symbols = splitIntoCharacters(normalized(joined(parts, "")));
  spend(symbols.size());
  std::erase_if(symbols, isJflapEmpty);
  return symbols;
}

}  // namespace

std::vector<Block> readJflap(Source& source) {
  const std::vector<XmlElement> elements = readXml(source);
  requireGrammar(elements, source);
  Builder builder(source, BlockKind::Grammar, 1);
  for (const Production& production : productionsIn(elements)) {
    source.attempt([&] {
      const std::vector<std::string> left = symbolsOf(production.left, source);
      const std::vector<std::string> right = symbolsOf(production.right, source);
      // The blank row at the foot of the table.
      if (left.empty() && right.empty()) return;
      if (left.empty()) source.fail(production.whole->written, "This production has no left side.");
      if (left.size() > 1 || !notation::isCapitalised(left[0])) {
        source.fail(production.left->written, "The left side " + shown(joined(left, "")) + " is not one capital. " +
                                                  "Unrestricted grammars cannot be read, only context-free ones.");
      }
      Rule rule = builder.emptyRule(builder.nonterminal(left[0]));
      for (const std::string& symbol : right) {
        if (symbol == "|") source.notice(production.right->written, "In JFLAP “|” is a word, and is read as one.");
        if (notation::isCapitalised(symbol)) {
          appendChild(rule, builder.nonterminal(symbol));
        } else {
          rule.components[0].push_back(builder.word(symbol));
        }
      }
      builder.add(std::move(rule), production.whole->written);
    });
  }
  // The first nonterminal is the first left side, or else this S.
  builder.nonterminal("S");
  return alone(builder.finish("G", 0));
}

}  // namespace zipwood::formats

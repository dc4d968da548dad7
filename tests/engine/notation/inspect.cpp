#include "notation/inspect.hpp"

#include <doctest/doctest.h>

#include <fstream>
#include <utility>

#include "core/text.hpp"
#include "notation/read.hpp"

namespace zipwood::test {
namespace {

std::string componentsText(const std::vector<Component>& components, const SymbolTable& words) {
  std::vector<std::string> texts;
  for (const Component& component : components) {
    std::vector<std::string> pieces;
    for (const Piece piece : component) {
      pieces.push_back(piece.isWord() ? words[piece.index]
                                      : std::to_string(piece.child) + '.' + std::to_string(piece.index));
    }
    texts.push_back(joined(pieces, " "));
  }
  return joined(texts, ", ");
}

std::string weightText(double weight) { return weight == 1 ? "" : " *" + numberText(weight); }

std::size_t byteOffset(std::string_view text, std::uint32_t units) {
  std::size_t offset = 0;
  for (std::uint32_t at = 0; at < units && offset < text.size();) at += nextCodePoint(text, offset) > 0xFFFF ? 2 : 1;
  return offset;
}

}  // namespace

Block readBlock(std::string_view text) {
  Document document = readDocument(text);
  INFO(text, "\n", messagesOf(document));
  REQUIRE(messagesOf(document).find("error: ") == std::string::npos);
  REQUIRE(document.blocks.size() == 1);
  return std::move(document.blocks[0]);
}

std::string rulesOf(const Grammar& grammar) {
  std::vector<std::string> rules;
  for (const Rule& rule : grammar.rules) {
    std::string text =
        grammar.nonterminals[rule.head].name + '(' + componentsText(rule.components, grammar.words) + ')';
    for (const NonterminalId child : rule.children) text += ' ' + grammar.nonterminals[child].name;
    rules.push_back(text + weightText(rule.weight));
  }
  return joined(rules, "; ");
}

std::string transitionsOf(const Sst& sst) {
  std::vector<std::string> texts;
  texts.reserve(sst.transitions.size());
  for (const Sst::Transition& step : sst.transitions) {
    texts.push_back(sst.states[step.from] + '>' + sst.states[step.to] + ' ' + sst.words[step.word] + ": " +
                    componentsText(step.assignment, sst.words) + weightText(step.weight));
  }
  return joined(texts, "; ");
}

std::string slice(std::string_view text, std::uint32_t from, std::uint32_t to) {
  return std::string(text.substr(0, byteOffset(text, to)).substr(byteOffset(text, from)));
}

std::string applied(std::string_view text, const QuickFix& fix) {
  std::string result;
  std::uint32_t at = 0;
  for (const Edit& edit : fix.edits) {
    result += slice(text, at, edit.from) + edit.insert;
    at = edit.to;
  }
  return result + slice(text, at, kNone);
}

std::string messagesOf(const Document& document) {
  std::string text;
  for (const Diagnostic& diagnostic : document.diagnostics) {
    text += (diagnostic.severity == Severity::Error ? "error: " : "warning: ") + diagnostic.message + '\n';
  }
  return text;
}

std::vector<std::string> manualExamples() {
  std::ifstream manual(ZIPWOOD_GRAMMARS "/../web/docs/notation.md");
  std::vector<std::string> examples;
  bool inside = false;
  for (std::string line; std::getline(manual, line);) {
    if (line.starts_with("```")) {
      inside = line == "```zw";
      if (inside) examples.emplace_back();
    } else if (inside) {
      examples.back() += line + '\n';
    }
  }
  return examples;
}

}  // namespace zipwood::test

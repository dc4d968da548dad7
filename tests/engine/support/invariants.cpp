#include "support/invariants.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "core/text.hpp"
#include "core/typography.hpp"

namespace zipwood::test {
namespace {

void require(bool holds, const char* invariant) {
  if (!holds) throw std::logic_error(invariant);
}

bool distinct(const std::vector<std::string>& names) {
  return std::set(names.begin(), names.end()).size() == names.size();
}

void checkGrammar(const Grammar& grammar) {
  std::vector<std::string> names;
  for (const Nonterminal& nonterminal : grammar.nonterminals) {
    names.push_back(nonterminal.name);
    require(nonterminal.fanout[0] > 0 && (nonterminal.fanout[1] > 0) == (grammar.tapes == 2), "fanout on each tape");
  }
  require(distinct(names), "distinct nonterminals");
  require(grammar.nonterminals.at(grammar.start).components() == grammar.tapes, "start of fanout 1");
  std::set<std::tuple<NonterminalId, std::vector<NonterminalId>, std::vector<Component>>> rules;
  for (const Rule& rule : grammar.rules) {
    const Nonterminal& head = grammar.nonterminals.at(rule.head);
    require(rules.emplace(rule.head, rule.children, rule.components).second, "distinct rules");
    require(rule.components.size() == head.components(), "components of the head");
    require(std::isfinite(rule.weight) && rule.weight >= 0, "weight");
    std::set<Piece> used;
    for (std::uint32_t component = 0; component < rule.components.size(); ++component) {
      for (const Piece piece : rule.components[component]) {
        require(piece.isWord() ? piece.index < grammar.words.size() : used.insert(piece).second, "no copies");
        if (piece.isWord()) continue;
        const Nonterminal& child = grammar.nonterminals.at(rule.children.at(piece.child));
        require(piece.index < child.components() && child.tapeOf(piece.index) == head.tapeOf(component), "own tape");
      }
    }
  }
}

// Lists every reading, lowest nonterminals first, unless there are many.
void checkPacked(const Packed& packed) {
  constexpr std::size_t kMostListed = 20'000;
  const Grammar& grammar = packed.grammar;
  checkGrammar(grammar);
  require(packed.elements.size() == grammar.words.size(), "an element for each word");
  std::vector<std::size_t> height(grammar.nonterminals.size());
  std::vector<std::set<std::multiset<WordId>>> readings(height.size());
  for (std::size_t round = 0; round <= height.size(); ++round) {
    for (const Rule& rule : grammar.rules) {
      for (const NonterminalId child : rule.children)
        height[rule.head] = std::max(height[rule.head], height[child] + 1);
      require(height[rule.head] < height.size(), "no recursion");
    }
  }
  std::size_t listed = 0;
  for (std::size_t round = 0; round < height.size() && !packed.repeats; ++round) {
    for (const Rule& rule : grammar.rules) {
      if (height[rule.head] != round) continue;
      std::set<std::multiset<WordId>> partial{{}};
      for (const Piece piece : rule.components[0]) {
        const auto options = piece.isWord() ? decltype(partial){{piece.index}} : readings[rule.children[piece.child]];
        for (const auto& reading : std::exchange(partial, {})) {
          listed += options.size() * (reading.size() + 1);
          if (listed > kMostListed) return;
          for (auto longer : options) {
            longer.insert(reading.begin(), reading.end());
            partial.insert(longer);
          }
        }
      }
      readings[rule.head].merge(partial);
    }
  }
  for (const auto& reading : readings[grammar.start]) {
    require(std::adjacent_find(reading.begin(), reading.end()) == reading.end(), "no element twice");
  }
}

void checkBlock(const Block& block) {
  if (const auto* grammar = std::get_if<Grammar>(&block.body)) {
    checkGrammar(*grammar);
    require(isLinear(*grammar) || (block.kind != BlockKind::Zipper && block.kind != BlockKind::Fst), "linear machine");
  } else if (const auto* sst = std::get_if<Sst>(&block.body)) {
    require(sst->output < sst->registers.size() && distinct(sst->registers), "registers");
    checkGrammar(grammarOfRuns(*sst));
  } else if (const auto* packed = std::get_if<Packed>(&block.body)) {
    checkPacked(*packed);
  } else if (const auto* analysis = std::get_if<Analysis>(&block.body)) {
    require(analysis->semantics.size() == analysis->grammar.rules.size(), "semantics for each rule");
  } else {
    for (const TransferRule& rule : std::get<TransferRules>(block.body).rules) require(!rule.left.empty(), "left side");
  }
}

void checkPlaces(const Document& document, std::string_view text, bool imported) {
  std::vector<bool> visible;
  char32_t before = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t codePoint = nextCodePoint(text, offset);
    visible.insert(visible.end(), codePoint > 0xFFFF ? 2 : 1, !isSpace(codePoint) && !isInvisible(codePoint, before));
    before = codePoint;
  }
  std::uint32_t at = 0;
  for (const Token& token : document.tokens) {
    require(at <= token.from && token.from < token.to && token.to <= visible.size(), "tokens in order");
    std::fill(visible.begin() + token.from, visible.begin() + token.to, false);
    at = token.to;
  }
  require(imported || std::count(visible.begin(), visible.end(), true) == 0, "tokens cover the text");
  at = 0;
  for (const Diagnostic& diagnostic : document.diagnostics) {
    const Span span = diagnostic.span;
    require(at <= span.from && span.from <= span.to && span.to <= visible.size(), "diagnostics in order");
    require(imported || span.from < span.to, "something to underline");
    require(span.line > 0 && span.column > 0 && !diagnostic.message.empty(), "line, column and cause");
    at = span.from;
    for (const QuickFix& fix : diagnostic.fixes) {
      std::uint32_t edited = 0;
      for (const Edit& edit : fix.edits) {
        require(edited <= edit.from && edit.from <= edit.to && edit.to <= visible.size(), "edits in order");
        edited = edit.to;
      }
    }
  }
}

}  // namespace

std::string brokenInvariant(const Document& document, std::string_view text, bool imported) {
  try {
    std::vector<std::string> names;
    for (const Block& block : document.blocks) {
      checkBlock(block);
      names.push_back(block.name);
    }
    require(distinct(names), "distinct blocks");
    checkPlaces(document, text, imported);
    return "";
  } catch (const std::logic_error& broken) {
    return broken.what();
  }
}

}  // namespace zipwood::test

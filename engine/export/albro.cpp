// The MCFG format of Albro and Guillaumin. A rule is one word, or arranges the components of one or two children, and
// none of its own components is empty. So words and empty components move into rules of their own, and long rules are
// split. Derivations stay one to one.
#include <algorithm>
#include <utility>

#include "classify/properties.hpp"
#include "convert/steps.hpp"
#include "core/budget.hpp"
#include "export/decimal.hpp"
#include "export/names.hpp"
#include "export/reshape.hpp"
#include "export/writers.hpp"

namespace zipwood::exporting {
namespace {

bool allows(char32_t c, bool first) { return isAsciiLetter(c) || (!first && (isAsciiDigit(c) || c == '_')); }

std::string_view objection(std::string_view word) {
  if (word.find('"') != word.npos) return "and the format has no way to quote a double quotation mark";
  if (word.find("(*") != word.npos) return "which the format takes for the start of a comment";
  return hasSpace(word) ? "and the format has no spaces in words" : "";
}

bool isLexical(const Rule& rule) {
  return rule.children.empty() && rule.components.size() == 1 && rule.components[0].size() <= 1;
}

bool fits(const Rule& rule) {
  const auto isEmpty = [](const Component& component) { return component.empty(); };
  return isLexical(rule) || (rule.children.size() <= 2 && wordsIn(rule) == 0 &&
                             std::none_of(rule.components.begin(), rule.components.end(), isEmpty));
}

// Word3, or Word_cat where the word can be part of a name.
std::string leafName(const std::string& word, WordId id) {
  const bool spellable = std::all_of(word.begin(), word.end(), [](unsigned char c) { return allows(c, false); });
  return spellable ? "Word_" + word : "Word" + std::to_string(id + 1);
}

Draft withLeaves(const Draft& draft) {
  Draft result = draft.withoutRules();
  std::vector<Rule> leafRules;
  const WordId noWord = draft.grammar.words.size();
  std::vector<NonterminalId> leaves(noWord + 1, kNone);
  const auto leafIn = [&](Rule& rule, WordId word) {
    if (leaves[word] == kNone) {
      leaves[word] = result.add({word == noWord ? "Empty" : leafName(draft.grammar.words[word], word)});
      leafRules.push_back({leaves[word], {}, {word == noWord ? Component() : Component{Piece::word(word)}}});
    }
    rule.children.push_back(leaves[word]);
    return Piece::variable(sizeOf(rule.children) - 1, 0);
  };
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    Rule rule = draft.grammar.rules[id];
    if (!isLexical(rule)) {
      for (Component& component : rule.components) {
        for (Piece& piece : component) piece = piece.isWord() ? leafIn(rule, piece.index) : piece;
        if (component.empty()) component.push_back(leafIn(rule, noWord));
      }
    }
    result.add(std::move(rule), draft.lineages[id]);
  }
  for (Rule& rule : leafRules) result.add(std::move(rule), {});
  return trimmed(std::move(result));
}

std::string rightSide(const Grammar& grammar, const Rule& rule, const std::vector<std::string>& names) {
  if (isLexical(rule))
    return '"' + (rule.components[0].empty() ? "" : grammar.words[rule.components[0][0].index]) + '"';
  std::string text;
  for (const NonterminalId child : rule.children) text += names[child] + ' ';
  for (const Component& component : rule.components) {
    spend(component.size());
    char before = '[';
    for (const Piece piece : component) {
      text += std::exchange(before, ';') + std::to_string(piece.child) + ',' + std::to_string(piece.index);
    }
    text += ']';
  }
  return text;
}

}  // namespace

Exported writeAlbro(const Grammar& source) {
  requireOneTape(source);
  requireWords(source, objection);
  // Without a comment, a file of words alone would pass for another format.
  Exported result{"(* Multiple context-free grammar *)\n"};
  Grammar grammar = source;
  const bool splits = !std::all_of(grammar.rules.begin(), grammar.rules.end(), fits);
  if (splits) keepUsefulRules(grammar, result.notes);
  const Spelling spelling{allows, "S"};
  std::vector<std::string> names = namesWithin(spelling, grammar);
  noteRenamings(grammar, names, result.notes);
  if (splits) {
    // The new nonterminals are named after the renamed ones.
    for (const Rule& rule : grammar.rules) grammar.nonterminals[rule.head].name = names[rule.head];
    grammar = grammarOf(withShortRules(withLeaves(draftOf(grammar))), grammar, result.notes);
    names = namesWithin(spelling, grammar);
    result.notes.emplace_back("Rules are split until each has one word, or at most two nonterminals.");
  }
  const bool weighted = isWeighted(grammar);
  for (const Rule* rule : rulesFromStart(grammar)) {
    spend(4);
    if (weighted) result.text += fractionText(rule->weight) + ' ';
    result.text += names[rule->head] + " --> " + rightSide(grammar, *rule, names) + '\n';
  }
  return result;
}

}  // namespace zipwood::exporting

// A rule is written in plain form when that reads back as the very same rule: every fanout is 1, nothing is deleted,
// the children come in input order, and each of them has a rule to mark it as a nonterminal. Any other is a tuple rule.
#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/inversions.hpp"
#include "notation/listing.hpp"
#include "notation/printed_symbols.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

using Texts = std::vector<std::string>;

// A component as the children in it, and the words before, between and after them.
struct Gaps {
  std::vector<std::uint32_t> children;
  std::vector<Texts> words;
};

// a/x b/y where the sides are equally long, and otherwise (a b)/x.
void addPairs(Texts& items, const Texts& input, const Texts& output) {
  const auto side = [](const Texts& words) {
    return words.size() > 1 ? '(' + joined(words, " ") + ')' : sequenceText(words);
  };
  if (input.size() != output.size()) return items.push_back(side(input) + '/' + side(output));
  for (std::size_t i = 0; i < input.size(); ++i) items.push_back(input[i] + '/' + output[i]);
}

class GrammarWriter {
 public:
  GrammarWriter(const Grammar& grammar, BlockKind kind, bool excerpt = false)
      : grammar_(grammar),
        kind_(kind),
        names_(safeNames(namesOf(grammar), kind)),
        stems_(grammar.words),
        hasRule_(grammar.nonterminals.size(), excerpt) {
    const SymbolTable noNames;
    const bool machine = kind == BlockKind::Zipper || kind == BlockKind::Fst;
    for (const std::string& word : grammar.words.texts()) {
      // Bare, a word with a capital would draw a warning.
      const bool suspect = kind == BlockKind::Grammar && hasCapital(word);
      words_.push_back(suspect ? quotedText(word) : wordText(word, kind, machine ? noNames : names_));
    }
    for (const Rule& rule : grammar.rules) hasRule_[rule.head] = true;
  }

  [[nodiscard]] Listing listRules() const {
    Listing listing{kind_};
    if (grammar_.rules.empty() || grammar_.rules[0].head != grammar_.start) listing.settings.push_back(startLine());
    for (const Rule& rule : grammar_.rules) {
      const std::optional<std::string> plain = plainBody(rule);
      ListedRule listed =
          plain ? ListedRule{names_[rule.head] + " -> ", *plain, " | "} : ListedRule{"", tupleRule(rule)};
      listed.body += weightSuffix(rule.weight);
      listed.comment = rule.comment;
      listing.rules.push_back(std::move(listed));
    }
    return listing;
  }

  [[nodiscard]] Listing listTransitions() const {
    Listing listing{kind_, {startLine()}};
    bool hasSlash = false;
    for (const Rule& rule : grammar_.rules) {
      if (rule.children.empty()) {
        listing.rules.push_back({"final ", names_[rule.head], " ", rule.comment, true});
      } else {
        listing.rules.push_back({names_[rule.head] + " -> " + names_[rule.children[0]] + " : ",
                                 label(rule) + weightSuffix(rule.weight), " | ", rule.comment});
        hasSlash = true;
      }
    }
    if (kind_ == BlockKind::Zipper && grammar_.tapes == 2 && !hasSlash) listing.settings.emplace_back("tapes 2");
    return listing;
  }

  // The rule is linear.
  [[nodiscard]] std::string label(const Rule& rule) const {
    const Gaps input = gapsOf(rule.components.front());
    const Gaps output = gapsOf(rule.components.back());
    std::array<Texts, 2> ends;
    for (std::size_t end = 0; end < std::min({input.words.size(), output.words.size(), ends.size()}); ++end) {
      if (grammar_.tapes == 2) {
        addPairs(ends[end], input.words[end], output.words[end]);
      } else {
        ends[end] = input.words[end];
      }
    }
    if (ends[0].empty() && ends[1].empty()) {
      if (rule.children.empty()) return "ε";
      ends[0].emplace_back(grammar_.tapes == 2 ? "ε/ε" : "ε");
    }
    if (kind_ != BlockKind::Fst) ends[0].emplace_back("..");
    ends[0].insert(ends[0].end(), ends[1].begin(), ends[1].end());
    return joined(ends[0], " ");
  }

 private:
  [[nodiscard]] std::string startLine() const { return "start " + names_[grammar_.start]; }

  [[nodiscard]] Gaps gapsOf(const Component& component) const {
    spend(component.size());
    Gaps gaps{{}, {{}}};
    for (const Piece piece : component) {
      if (piece.isWord()) {
        gaps.words.back().push_back(words_[piece.index]);
      } else {
        gaps.children.push_back(piece.child);
        gaps.words.emplace_back();
      }
    }
    return gaps;
  }

  [[nodiscard]] std::optional<std::string> plainBody(const Rule& rule) const {
    const auto isPlain = [&](NonterminalId id) {
      return hasRule_[id] && grammar_.nonterminals[id].components() == grammar_.tapes;
    };
    if (!isPlain(rule.head) || !std::all_of(rule.children.begin(), rule.children.end(), isPlain)) return std::nullopt;
    const Gaps input = gapsOf(rule.components.front());
    if (input.children.size() != rule.children.size() ||
        !std::is_sorted(input.children.begin(), input.children.end())) {
      return std::nullopt;
    }
    if (grammar_.tapes == 2) return pairBody(rule, input, gapsOf(rule.components.back()));
    Texts items;
    for (const Piece piece : rule.components[0]) {
      if (!piece.isWord()) {
        items.push_back(names_[rule.children[piece.child]]);
      } else if (const std::string& word = grammar_.words[piece.index]; word == "(" || word == ")" || word == ",") {
        items.push_back(word);
      } else {
        items.push_back(words_[piece.index]);
      }
    }
    return sequenceText(items);
  }

  [[nodiscard]] std::optional<std::string> pairBody(const Rule& rule, const Gaps& input, const Gaps& output) const {
    const std::size_t rank = rule.children.size();
    if (output.children.size() != rank) return std::nullopt;
    const bool straight = std::is_sorted(output.children.begin(), output.children.end());
    if (!straight && !std::is_sorted(output.children.rbegin(), output.children.rend())) {
      return nestedBody(rule, input, output);
    }
    Texts items;
    addPairs(items, input.words[0], output.words[0]);
    const std::size_t first = items.size();
    for (std::size_t child = 0; child < rank; ++child) {
      items.push_back(names_[rule.children[child]]);
      if (child + 1 == rank) break;
      Texts words = output.words[straight ? child + 1 : rank - child - 1];
      if (!straight && words.size() == input.words[child + 1].size()) std::reverse(words.begin(), words.end());
      addPairs(items, input.words[child + 1], words);
    }
    if (!straight) {
      items[first].insert(0, "<");
      items.back() += '>';
    }
    if (rank > 0) addPairs(items, input.words[rank], output.words[rank]);
    return sequenceText(items);
  }

  // Words between the children ride in [ ] with the child that they follow on their tape.
  [[nodiscard]] std::optional<std::string> nestedBody(const Rule& rule, const Gaps& input, const Gaps& output) const {
    const std::size_t rank = rule.children.size();
    std::vector<std::uint32_t> order(rank);
    for (std::uint32_t position = 0; position < rank; ++position) order[output.children[position]] = position;
    Texts children;
    for (std::size_t child = 0; child < rank; ++child) {
      Texts unit{names_[rule.children[child]]};
      addPairs(unit, child + 1 < rank ? input.words[child + 1] : Texts{},
               order[child] + 1 < rank ? output.words[order[child] + 1] : Texts{});
      children.push_back(unit.size() == 1 ? unit[0] : '[' + joined(unit, " ") + ']');
    }
    const std::optional<std::string> middle = bracketed(std::move(children), order);
    if (!middle) return std::nullopt;
    Texts items;
    addPairs(items, input.words[0], output.words[0]);
    items.push_back(*middle);
    addPairs(items, input.words[rank], output.words[rank]);
    return joined(items, " ");
  }

  [[nodiscard]] std::string term(NonterminalId id, const Texts& arguments) const {
    std::string text = names_[id] + '(';
    for (std::uint32_t i = 0; i < arguments.size(); ++i) {
      if (i > 0) text += i == grammar_.nonterminals[id].fanout[kInputTape] ? "; " : ", ";
      text += arguments[i];
    }
    return text + ')';
  }

  [[nodiscard]] std::string tupleRule(const Rule& rule) const {
    const std::vector<Texts> variables = stems_.variablesOf(grammar_, rule);
    Texts children;
    for (std::size_t child = 0; child < rule.children.size(); ++child) {
      children.push_back(term(rule.children[child], variables[child]));
    }
    Texts arguments;
    for (const Component& component : rule.components) {
      spend(1 + component.size());
      Texts symbols;
      for (const Piece piece : component) {
        symbols.push_back(piece.isWord() ? words_[piece.index] : variables[piece.child][piece.index]);
      }
      arguments.push_back(sequenceText(symbols));
    }
    return term(rule.head, arguments) + " -> " + sequenceText(children);
  }

  const Grammar& grammar_;
  BlockKind kind_;
  SymbolTable names_;
  VariableStems stems_;
  Texts words_;
  std::vector<bool> hasRule_;
};

BlockKind fittingKind(const Grammar& grammar, BlockKind wish) {
  const auto isTransitionOrFinal = [](const Rule& rule) {
    const auto isEmpty = [](const Component& component) { return component.empty(); };
    return !rule.children.empty() ||
           (rule.weight == 1 && std::all_of(rule.components.begin(), rule.components.end(), isEmpty));
  };
  const auto readsLeftOnly = [](const Rule& rule) {
    return rule.children.empty() || (!rule.components[0].back().isWord() && !rule.components[1].back().isWord());
  };
  const auto all = [&](auto test) { return std::all_of(grammar.rules.begin(), grammar.rules.end(), test); };
  if ((wish == BlockKind::Zipper || wish == BlockKind::Fst) && isLinear(grammar) && all(isTransitionOrFinal)) {
    return wish == BlockKind::Fst && grammar.tapes == 2 && all(readsLeftOnly) ? BlockKind::Fst : BlockKind::Zipper;
  }
  return grammar.tapes == 2 ? BlockKind::Transduction : BlockKind::Grammar;
}

}  // namespace

std::vector<std::string> namesOf(const Grammar& grammar) {
  Texts names;
  for (const Nonterminal& nonterminal : grammar.nonterminals) names.push_back(nonterminal.name);
  return names;
}

Listing listGrammar(const Grammar& grammar, BlockKind kind, bool excerpt) {
  kind = fittingKind(grammar, kind);
  const GrammarWriter writer(grammar, kind, excerpt);
  return kind == BlockKind::Zipper || kind == BlockKind::Fst ? writer.listTransitions() : writer.listRules();
}

std::vector<std::string> grammarLabels(const Grammar& grammar, BlockKind kind) {
  const GrammarWriter writer(grammar,
                             fittingKind(grammar, kind) == BlockKind::Fst ? BlockKind::Fst : BlockKind::Zipper);
  Texts labels;
  for (const Rule& rule : grammar.rules) labels.push_back(writer.label(rule));
  return labels;
}

}  // namespace zipwood::notation

#include "export/writers.hpp"

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::exporting {

std::string placeOf(const Grammar& grammar, const Rule& rule) {
  return rule.span.line > 0 ? "the rule on line " + std::to_string(rule.span.line)
                            : "the rule for " + grammar.nonterminals[rule.head].name;
}

InputError misfit(const Grammar& grammar, const Rule& rule, const std::string& fault) {
  return InputError('T' + placeOf(grammar, rule).substr(1) + ' ' + fault + '.', rule.span);
}

void requireOneTape(const Grammar& grammar) {
  if (grammar.tapes == 1) return;
  throw InputError("It has two tapes, and the format has one. Convert it to its input or its output first.");
}

void requireFanoutOne(const Grammar& grammar) {
  // A rule that was written down is the better one to name.
  for (const bool anyRule : {false, true}) {
    for (const Rule& rule : grammar.rules) {
      const Nonterminal& head = grammar.nonterminals[rule.head];
      if (head.components() == grammar.tapes || (rule.span.line == 0 && !anyRule)) continue;
      const std::uint32_t tape = head.fanout[kInputTape] > 1 ? kInputTape : kOutputTape;
      const char* side = grammar.tapes == 1 ? "" : tape == kInputTape ? " input" : " output";
      throw misfit(
          grammar, rule,
          "builds " + std::to_string(head.fanout[tape]) + side + " strings at once, and the format allows one");
    }
  }
}

void requireWords(const Grammar& grammar, std::string_view (*objection)(std::string_view word)) {
  std::vector<bool> passed(grammar.words.size());
  for (const Rule& rule : grammar.rules) {
    for (const Component& component : rule.components) {
      spend(component.size() + 1);
      for (const Piece piece : component) {
        if (!piece.isWord() || passed[piece.index]) continue;
        const std::string& word = grammar.words[piece.index];
        if (const std::string_view why = objection(word); !why.empty()) {
          throw misfit(grammar, rule, "has the word " + quotedText(word) + ", " + std::string(why));
        }
        passed[piece.index] = true;
      }
    }
  }
}

bool hasSpace(std::string_view word) {
  for (std::size_t offset = 0; offset < word.size();) {
    if (isSpace(nextCodePoint(word, offset))) return true;
  }
  return false;
}

std::vector<const Rule*> rulesFromStart(const Grammar& grammar) {
  std::vector<const Rule*> rules;
  for (const bool ofStart : {true, false}) {
    for (const Rule& rule : grammar.rules) {
      if ((rule.head == grammar.start) == ofStart) rules.push_back(&rule);
    }
  }
  return rules;
}

}  // namespace zipwood::exporting

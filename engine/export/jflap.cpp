// JFLAP's grammar XML. A symbol is one character, a capital is a nonterminal, and the first rule's head is the start.
#include <algorithm>

#include "classify/properties.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"
#include "export/names.hpp"
#include "export/writers.hpp"
#include "formats/reserved.hpp"
#include "notation/spelling.hpp"

namespace zipwood::exporting {
namespace {

constexpr std::string_view kCapitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

std::string_view objection(std::string_view word) {
  std::size_t length = 0;
  const char32_t character = nextCodePoint(word, length);
  if (length < word.size()) return "and the format has only words of one character";
  if (notation::isCapitalised(word)) return "and the format takes a capital for a nonterminal";
  if (formats::isJflapEmpty(word)) return "which the format takes for the empty string";
  // Java's characters have 16 bits, and XML has no control characters.
  return character < ' ' || character > 0xFFFD || isSpace(character) ? "which the format cannot hold" : "";
}

std::string_view escaped(std::string_view word) {
  if (word == "<") return "&lt;";
  if (word == ">") return "&gt;";
  return word == "&" ? "&amp;" : word;
}

// The start is S. A capital keeps its name if that is free, a longer name gets its initial, and the rest what is left.
std::vector<std::string> lettersFor(const Grammar& grammar) {
  std::vector<std::string> letters(grammar.nonterminals.size());
  std::string unused(kCapitals);
  const auto offer = [&](NonterminalId id, char letter) {
    const std::size_t at = unused.find(letter);
    if (!letters[id].empty() || at == std::string::npos) return;
    letters[id] = letter;
    unused.erase(at, 1);
  };
  offer(grammar.start, 'S');
  for (const bool byInitial : {false, true}) {
    for (const Rule& rule : grammar.rules) {
      const std::string& name = grammar.nonterminals[rule.head].name;
      if (!byInitial && name.size() == 1) offer(rule.head, name[0]);
      if (byInitial) offer(rule.head, name[0] >= 'a' && name[0] <= 'z' ? kCapitals[name[0] - 'a'] : name[0]);
    }
  }
  for (const Rule& rule : grammar.rules) {
    if (!unused.empty()) offer(rule.head, unused[0]);
    if (!letters[rule.head].empty()) continue;
    throw misfit(grammar, rule, "defines one nonterminal too many: the format has only the 26 capitals to name them");
  }
  return letters;
}

}  // namespace

Exported writeJflap(const Grammar& grammar) {
  requireOneTape(grammar);
  requireFanoutOne(grammar);
  requireWords(grammar, objection);
  Exported result{
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>grammar</type>\n"};
  const std::vector<std::string> letters = lettersFor(grammar);
  noteRenamings(grammar, letters, result.notes);
  if (isWeighted(grammar)) result.notes.emplace_back("The weights are left out: JFLAP has none.");
  for (const Rule* rule : rulesFromStart(grammar)) {
    spend(rule->components[0].size() + 4);
    std::string right;
    for (const Piece piece : rule->components[0]) {
      right += piece.isWord() ? escaped(grammar.words[piece.index]) : letters[rule->children[piece.child]];
    }
    result.text += "\t<production>\n\t\t<left>" + letters[rule->head] + "</left>\n\t\t";
    result.text += right.empty() ? "<right/>" : "<right>" + right + "</right>";
    result.text += "\n\t</production>\n";
  }
  result.text += "</structure>\n";
  return result;
}

}  // namespace zipwood::exporting

// A word is cut at the nonterminals in it, and what lies between them into characters. Runs of small letters are the
// doubtful case: ab is two symbols, but id is one. A run is spelled out if each of its letters could stand alone.
#include "notation/respacing.hpp"

#include <algorithm>
#include <set>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

using Texts = std::vector<std::string>;

bool isSmallLetters(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

class Respacer {
 public:
  Respacer(const Symbols& words, const Names& names) : names_(names) {
    for (Symbol word : words) {
      spend();
      if (word->kind != Kind::Bare) continue;
      spaced_ = spaced_ || (!word->attached && word[-1].kind == Kind::Bare) ||
                (!word[1].attached && word[1].kind == Kind::Bare);
      if (hasCapital(word->text) || word->text.size() == 1) cuts_.push_back(cut(word));
    }
    if (std::none_of(cuts_.begin(), cuts_.end(), [](const Respaced& cut) { return cut.holdsNonterminal; })) return;
    cuts_.clear();
    for (Symbol word : words) {
      if (word->kind == Kind::Bare) cuts_.push_back(cut(word));
    }
    for (const Respaced& one : cuts_) {
      if (one.holdsNonterminal || one.symbols.size() == 1) letters_.insert(one.symbols.begin(), one.symbols.end());
    }
  }

  std::vector<Respaced> result() {
    // Among real words with spaces between them, “bad” is one too.
    const bool prose = spaced_ && std::any_of(cuts_.begin(), cuts_.end(), [&](const Respaced& one) {
                         return !one.holdsNonterminal && (!isAscii(one.word->text) || holdsWord(one));
                       });
    std::vector<Respaced> all;
    for (Respaced& one : cuts_) {
      const bool joinedUp = one.holdsNonterminal ? !isName(one, prose) : !prose && !hasCapital(one.word->text);
      if (!joinedUp) continue;
      one.symbols = spelledOut(one.symbols);
      if (one.symbols.size() > 1) all.push_back(std::move(one));
    }
    if (std::none_of(all.begin(), all.end(), [](const Respaced& one) { return one.holdsNonterminal; })) all.clear();
    return all;
  }

 private:
  // Into nonterminals, runs of small letters, and other characters.
  [[nodiscard]] Respaced cut(Symbol word) const {
    spend(word->text.size());
    const auto isNonterminal = [&](std::string_view text) { return isCapitalised(text) && names_.hasRule(text); };
    Texts parts = hasCapital(word->text) ? splitAroundNames(word->text, isNonterminal) : Texts{};
    Respaced result{word, {}, !parts.empty()};
    if (parts.empty()) parts.push_back(word->text);
    Texts& symbols = result.symbols;
    for (const std::string& part : parts) {
      for (const std::string& symbol : isNonterminal(part) ? Texts{part} : splitIntoCharacters(part)) {
        if (symbols.empty() || !isSmallLetters(symbol) || !isSmallLetters(symbols.back())) symbols.emplace_back();
        symbols.back() += symbol;
      }
    }
    return result;
  }

  [[nodiscard]] bool isWord(const std::string& symbol) const {
    const auto standsAlone = [&](char c) { return letters_.contains({c}); };
    return isSmallLetters(symbol) && symbol.find_first_not_of(symbol[0]) != std::string::npos &&
           !std::all_of(symbol.begin(), symbol.end(), standsAlone);
  }

  [[nodiscard]] bool holdsWord(const Respaced& one) const {
    return std::any_of(one.symbols.begin(), one.symbols.end(), [&](const std::string& s) { return isWord(s); });
  }

  // “Sam” holds S, but is more likely a name than S am.
  [[nodiscard]] bool isName(const Respaced& one, bool prose) const {
    return isCapitalised(one.word->text) && (prose ? isSmallLetters(one.symbols[1]) : isWord(one.symbols[1]));
  }

  [[nodiscard]] Texts spelledOut(const Texts& symbols) const {
    Texts written;
    for (const std::string& run : symbols) {
      for (const std::string& symbol : isSmallLetters(run) && !isWord(run) ? splitIntoCharacters(run) : Texts{run}) {
        written.push_back(symbol == "ε" || isBareSymbol(symbol, BlockKind::Grammar) ? symbol : quotedText(symbol));
      }
    }
    return written;
  }

  const Names& names_;
  std::vector<Respaced> cuts_;
  bool spaced_ = false;
  // The letters that textbooks reach for, and the symbols that stand alone in this block.
  std::set<std::string> letters_{"a", "b", "c", "d", "x", "y", "z"};
};

}  // namespace

std::vector<Respaced> respaced(const Symbols& words, const Names& names) { return Respacer(words, names).result(); }

}  // namespace zipwood::notation

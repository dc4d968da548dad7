#include "transfer/names.hpp"

#include <string_view>

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::transfer {
namespace {

constexpr std::size_t kMostElementsNamed = 3;

bool isLowercase(char32_t c) { return c >= 'a' && c <= 'z'; }

// Letters and digits of any script stay. Whatever might end a symbol, or mean something in the notation, does not.
std::string plain(std::string_view text) {
  constexpr std::u32string_view kReserved = U"→←…“”‘’";
  std::string result;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t from = offset;
    const char32_t c = nextCodePoint(text, offset);
    const bool stays = c < 0x80 ? isLowercase(c) || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9')
                                : !isSpace(c) && kReserved.find(c) == std::u32string_view::npos;
    result += stays ? text.substr(from, offset - from) : "_";
  }
  return result;
}

}  // namespace

Names::Names(const Packed& source, const SymbolTable& targetWords)
    : source_(source), given_(source.grammar.nonterminals.size()) {
  spend(source.grammar.nonterminals.size() + targetWords.size());
  for (const Nonterminal& nonterminal : source.grammar.nonterminals) taken_.insert(nonterminal.name);
  taken_.insert(targetWords.texts().begin(), targetWords.texts().end());
}

std::string Names::of(const Draft::Origin& origin) {
  if (origin.nonterminal == kNone) {
    std::string name = spelling(origin.elements[0]);
    if (name.empty() || !isLowercase(static_cast<unsigned char>(name[0]))) return unique("Word." + name);
    name[0] = static_cast<char>(name[0] - 'a' + 'A');
    return unique(name);
  }
  std::string name = source_.grammar.nonterminals[origin.nonterminal].name;
  if (origin.elements.empty() && !given_[origin.nonterminal]) {
    given_[origin.nonterminal] = true;
    return name;
  }
  for (std::size_t i = 0; i < std::min(origin.elements.size(), kMostElementsNamed); ++i) {
    name += (i == 0 ? '/' : '+') + spelling(origin.elements[i]);
  }
  if (origin.elements.size() > kMostElementsNamed) {
    name += '+' + std::to_string(origin.elements.size() - kMostElementsNamed) + "more";
  }
  return unique(name);
}

std::string Names::partOf(NonterminalId nonterminal) {
  return numbered(source_.grammar.nonterminals[nonterminal].name + '.');
}

std::string Names::unique(const std::string& wanted) {
  return taken_.insert(wanted).second ? wanted : numbered(wanted + '~');
}

std::string Names::spelling(WordId element) const {
  std::string text = plain(source_.elements[element].label);
  for (const std::string& argument : source_.elements[element].arguments) text += '.' + plain(argument);
  return text;
}

std::string Names::numbered(const std::string& stem) {
  std::uint32_t& last = lastNumber_[stem];
  while (true) {
    spend(4);
    std::string name = stem + std::to_string(++last);
    if (taken_.insert(name).second) return name;
  }
}

}  // namespace zipwood::transfer

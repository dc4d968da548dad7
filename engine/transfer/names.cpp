#include "transfer/names.hpp"

#include <algorithm>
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
    : source_(source),
      given_(source.grammar.nonterminals.size()),
      parts_(given_.size()),
      spellings_(source.elements.size()) {
  spend(given_.size() + targetWords.size());
  reserve(3 * given_.size());  // a target has about twice as many nonterminals of its own
  for (const Nonterminal& nonterminal : source.grammar.nonterminals) taken_.intern(nonterminal.name);
  for (const std::string& word : targetWords.texts()) {
    // No name that is made here ends in a bracket.
    if (!word.ends_with(')')) taken_.intern(word);
  }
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
    name += i == 0 ? '/' : '+';
    name += spelling(origin.elements[i]);
  }
  if (origin.elements.size() > kMostElementsNamed) {
    name += '+' + std::to_string(origin.elements.size() - kMostElementsNamed) + "more";
  }
  return unique(std::move(name));
}

std::string Names::partOf(NonterminalId nonterminal) {
  return numbered(source_.grammar.nonterminals[nonterminal].name, '.', parts_[nonterminal]);
}

bool Names::take(const std::string& name) {
  const std::uint32_t next = taken_.size();
  return taken_.intern(name) == next;
}

std::string Names::unique(std::string wanted) {
  if (take(wanted)) return wanted;
  copies_.resize(taken_.size());
  return numbered(wanted, '~', copies_[taken_.find(wanted)]);
}

const std::string& Names::spelling(WordId element) {
  std::string& text = spellings_[element];
  if (!text.empty()) return text;
  text = plain(source_.elements[element].label);
  for (const std::string& argument : source_.elements[element].arguments) text += '.' + plain(argument);
  return text;
}

std::string Names::numbered(const std::string& stem, char joint, std::uint32_t& last) {
  while (true) {
    spend(4);
    std::string name = stem + joint + std::to_string(++last);
    if (take(name)) return name;
  }
}

}  // namespace zipwood::transfer

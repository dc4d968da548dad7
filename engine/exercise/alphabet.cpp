#include "exercise/alphabet.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood::exercise {
namespace {

using Key = std::vector<std::uint32_t>;

// Each place in a rule costs a copy of the rule, so the words of a longer one are simply kept apart.
constexpr std::size_t kLongestComparedKey = 64;

// The rule as a list of numbers. `places` gets the positions of its words in that list.
Key keyOf(const Rule& rule, std::uint32_t grammar, std::vector<std::size_t>& places) {
  Key key{grammar, rule.head, sizeOf(rule.children)};
  key.insert(key.end(), rule.children.begin(), rule.children.end());
  for (const Component& component : rule.components) {
    key.push_back(sizeOf(component));
    for (const Piece piece : component) {
      key.insert(key.end(), {piece.child, piece.index});
      if (piece.isWord()) places.push_back(key.size() - 1);
    }
  }
  spend(key.size());
  return key;
}

}  // namespace

Alphabet::Alphabet(std::vector<std::string> words) : words_(std::move(words)) {
  spend(words_.size());
  std::sort(words_.begin(), words_.end());
  words_.erase(std::unique(words_.begin(), words_.end()), words_.end());
  for (std::size_t rest = words_.size(); rest > 0xFF; rest >>= 8) ++width_;
}

std::uint32_t Alphabet::read(const char* letter) const {
  std::uint32_t number = 0;
  for (std::size_t byte = 0; byte < width_; ++byte) number = number << 8 | static_cast<unsigned char>(letter[byte]);
  return number;
}

void Alphabet::write(std::uint32_t number, char* letter) const {
  for (std::size_t byte = width_; byte-- > 0; number >>= 8) letter[byte] = static_cast<char>(number);
}

std::string Alphabet::letterOf(const std::string& word) const {
  spend();
  const auto found = std::lower_bound(words_.begin(), words_.end(), word);
  if (found == words_.end() || *found != word) return "";
  std::string letter(width_, '\0');
  write(static_cast<std::uint32_t>(found - words_.begin()) + 1, letter.data());
  return letter;
}

TapeWords Alphabet::spell(std::string_view code) const {
  TapeWords words;
  std::uint32_t tape = kInputTape;
  for (std::size_t at = 0; at < code.size(); at += width_) {
    spend();
    if (const std::uint32_t number = read(&code[at]); number == 0) {
      tape = kOutputTape;
    } else {
      words[tape].push_back(words_[number - 1]);
    }
  }
  return words;
}

void Alphabet::sortLetters(std::string& code) const {
  std::vector<std::uint32_t> numbers(code.size() / width_);
  spend(numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) numbers[i] = read(&code[i * width_]);
  std::sort(numbers.begin(), numbers.end());
  for (std::size_t i = 0; i < numbers.size(); ++i) write(numbers[i], &code[i * width_]);
}

// A context is a rule with a hole where one of its words was. Words are interchangeable if they fill the same contexts.
Alphabet representativeWords(const std::vector<const Grammar*>& grammars) {
  HashMap<Key, std::uint32_t> contextIds;
  std::uint32_t contexts = 0;
  std::map<std::string, Key> contextsByWord;
  for (std::uint32_t grammar = 0; grammar < grammars.size(); ++grammar) {
    for (const Rule& rule : grammars[grammar]->rules) {
      std::vector<std::size_t> places;
      Key key = keyOf(rule, grammar, places);
      for (const std::size_t place : places) {
        spend(8);
        const WordId word = std::exchange(key[place], kNone);
        const std::uint32_t unused = contexts++;
        contextsByWord[grammars[grammar]->words[word]].push_back(
            key.size() > kLongestComparedKey ? unused : contextIds.try_emplace(key, unused).first->second);
        key[place] = word;
      }
    }
  }
  HashMap<Key, std::uint32_t> classes;
  std::vector<std::string> firsts;
  for (auto& [word, filled] : contextsByWord) {
    spend(filled.size());
    std::sort(filled.begin(), filled.end());
    if (classes.try_emplace(filled, sizeOf(firsts)).second) firsts.push_back(word);
  }
  return Alphabet(std::move(firsts));
}

}  // namespace zipwood::exercise

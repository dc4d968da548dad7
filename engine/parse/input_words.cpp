#include "parse/input_words.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"

namespace zipwood {

InputWords::InputWords(const Grammar& grammar, std::uint32_t tape)
    : words_(&grammar.words), onTape_(grammar.words.size()) {
  for (const WordId id : wordsOnTape(grammar, tape)) {
    const std::string& word = grammar.words[id];
    onTape_[id] = true;
    byCharacter_ = byCharacter_ && splitIntoCharacters(word).size() == 1;
    if (lookalikeIn(word).empty()) continue;
    if (const auto [entry, fresh] = typeset_.try_emplace(asTyped(word), id); !fresh) entry->second = kNone;
  }
}

WordId InputWords::find(std::string_view word) const {
  spend();
  const WordId id = words_->find(word);
  return id != kNone && onTape_[id] ? id : kNone;
}

void InputWords::append(std::string_view word, std::vector<std::string>& words) const {
  if (find(word) != kNone) {
    words.emplace_back(word);
    return;
  }
  const std::string typed = asTyped(word);
  const auto typeset = typeset_.find(typed);
  if (find(typed) == kNone && typeset != typeset_.end() && typeset->second != kNone) {
    words.push_back((*words_)[typeset->second]);
    return;
  }
  // A ligature is several characters.
  const std::vector<std::string> parts = byCharacter_ ? splitIntoCharacters(typed) : std::vector{typed};
  if (std::all_of(parts.begin(), parts.end(), [&](const std::string& part) { return find(part) != kNone; })) {
    words.insert(words.end(), parts.begin(), parts.end());
  } else {
    words.emplace_back(word);
  }
}

std::vector<std::string> InputWords::splitVisible(std::string_view visible) const {
  const std::string text = normalized(visible);
  std::vector<std::string> words;
  words.reserve(std::min(limits::kInputWords, 1 + static_cast<std::size_t>(std::count(text.begin(), text.end(), ' '))));
  std::string_view rest = text;
  for (std::string_view run = takeWord(rest); !run.empty();) {
    append(byCharacter_ ? takeCharacter(run) : std::exchange(run, {}), words);
    if (words.size() > limits::kInputWords) {
      throw LimitReached("The input is past the limit of " + std::to_string(limits::kInputWords) + " words.");
    }
    if (run.empty()) run = takeWord(rest);
  }
  return words;
}

std::vector<std::string> InputWords::split(std::string_view text) const {
  const auto unknownIn = [&](const std::vector<std::string>& words) {
    return std::count_if(words.begin(), words.end(), [&](const std::string& word) { return find(word) == kNone; });
  };
  std::vector<std::string> asSeen = splitVisible(withoutInvisibles(text));
  if (text.find("\u200B") == std::string_view::npos) return asSeen;
  // Some scripts part their words with zero-width spaces.
  std::vector<std::string> parted = splitVisible(withoutInvisibles(joined(splitAtSpaces(text), " ")));
  return unknownIn(parted) < unknownIn(asSeen) ? parted : asSeen;
}

}  // namespace zipwood

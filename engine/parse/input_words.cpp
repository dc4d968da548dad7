#include "parse/input_words.hpp"

#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"

namespace zipwood {

std::vector<std::string> spell(const std::vector<WordId>& ids, const std::vector<std::string>& unknown,
                               const SymbolTable& words) {
  spend(ids.size());
  std::vector<std::string> texts;
  texts.reserve(ids.size());
  auto nextUnknown = unknown.begin();
  for (const WordId id : ids) texts.push_back(id == kNone ? *nextUnknown++ : words[id]);
  return texts;
}

InputWords::InputWords(const Grammar& grammar, std::uint32_t tape)
    : words_(&grammar.words), onTape_(grammar.words.size()) {
  byByte_.fill(kNone);
  for (const WordId id : wordsOnTape(grammar, tape)) {
    const std::string& word = grammar.words[id];
    onTape_[id] = true;
    if (word.size() == 1) byByte_[static_cast<unsigned char>(word[0])] = id;
    byCharacter_ = byCharacter_ && splitIntoCharacters(word).size() == 1;
    if (lookalikeIn(word).empty()) continue;
    if (const auto [entry, fresh] = typeset_.try_emplace(asTyped(word), id); !fresh) entry->second = kNone;
  }
}

WordId InputWords::find(std::string_view word) const {
  spend();
  if (word.size() == 1) return byByte_[static_cast<unsigned char>(word[0])];
  const WordId id = words_->find(word);
  return id != kNone && onTape_[id] ? id : kNone;
}

void InputWords::appendUnfound(std::string_view word, Input& input) const {
  const std::string typed = asTyped(word);
  const auto typeset = typeset_.find(typed);
  if (find(typed) == kNone && typeset != typeset_.end() && typeset->second != kNone) {
    return input.ids.push_back(typeset->second);
  }
  // A ligature is several characters.
  const std::vector<std::string> parts = byCharacter_ ? splitIntoCharacters(typed) : std::vector{typed};
  if (std::all_of(parts.begin(), parts.end(), [&](const std::string& part) { return find(part) != kNone; })) {
    for (const std::string& part : parts) input.ids.push_back(find(part));
  } else {
    input.ids.push_back(kNone);
    input.unknown.emplace_back(word);
  }
}

Input InputWords::readClean(std::string_view text) const {
  Input input;
  input.ids.reserve(std::min(limits::kInputWords, text.size() / 2 + 1));
  for (std::string_view run = takeWord(text); !run.empty();) {
    const std::string_view word = byCharacter_ && run.size() > 1 ? takeCharacter(run) : std::exchange(run, {});
    if (const WordId id = find(word); id != kNone) {
      input.ids.push_back(id);
    } else {
      appendUnfound(word, input);
    }
    if (input.ids.size() > limits::kInputWords) {
      throw LimitReached("The input is past the limit of " + std::to_string(limits::kInputWords) + " words.");
    }
    if (run.empty()) run = takeWord(text);
  }
  return input;
}

Input InputWords::read(std::string_view text) const {
  if (isPrintableAscii(text)) return readClean(text);
  Input asSeen = readClean(normalized(withoutInvisibles(text)));
  if (text.find("\u200B") == std::string_view::npos) return asSeen;
  // Some scripts part their words with zero-width spaces.
  Input parted = readClean(normalized(withoutInvisibles(joined(splitAtSpaces(text), " "))));
  return parted.unknown.size() < asSeen.unknown.size() ? parted : asSeen;
}

}  // namespace zipwood

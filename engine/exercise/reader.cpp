#include "exercise/reader.hpp"

#include <algorithm>
#include <cmath>
#include <list>

#include "core/text.hpp"
#include "exercise/layers.hpp"

namespace zipwood::exercise {

Reader::Reader(const Subject& subject) : subject_(subject) {
  if (const auto* analysis = std::get_if<Analysis>(&subject.origin().body)) {
    words_.emplace(stringGrammarOf(subject.origin()));
    analyser_.emplace(*analysis);
  }
}

ReadingSet Reader::readings(const std::string& sentence) {
  if (!words_ || !analyser_) return {std::get<Packed>(subject_.origin().body), rules()};
  // To the analyser an unknown word is an error. Here it is just a sentence that has no readings.
  if (!words_->read(sentence, kInputTape).unknown.empty()) return {Packed{{.nonterminals = {{"S"}}}}, nullptr};
  return {analyser_->analyse(sentence).packed, rules()};
}

void forEachSentence(const std::vector<Subject>& subjects, double maxLength, double& checked,
                     const std::function<bool(const std::string&)>& visit) {
  std::list<Forest> forests;
  std::vector<std::string> words;
  for (const Subject& subject : subjects) {
    const Grammar& grammar = forests.emplace_back(forestOf(*stringGrammarOf(subject.origin()))).grammar->written();
    words.insert(words.end(), grammar.words.texts().begin(), grammar.words.texts().end());
  }
  const Alphabet alphabet(std::move(words));
  std::list<Layers> all;
  for (const Forest& forest : forests) {
    all.emplace_back(forest, forest.grammar->written().words.texts(), alphabet, LayerOptions{maxLength});
  }
  while (true) {
    double length = maxLength + 1;
    for (const Layers& layers : all) length = std::min(length, layers.nextLength());
    if (length > maxLength) return;
    checked = length - 1;
    std::vector<std::string> codes;
    for (Layers& layers : all) {
      const std::vector<std::string> own = layers.take(length);
      std::vector<std::string> both;
      std::set_union(codes.begin(), codes.end(), own.begin(), own.end(), std::back_inserter(both));
      codes = std::move(both);
    }
    for (const std::string& code : codes) {
      if (visit(joined(alphabet.spell(code)[kInputTape], " "))) return;
    }
  }
}

}  // namespace zipwood::exercise

#include "exercise/tests.hpp"

#include <algorithm>

#include "core/errors.hpp"
#include "core/text.hpp"

namespace zipwood::exercise {
namespace {

std::vector<std::string> textsOf(const Packed& reading) {
  std::vector<std::string> texts;
  for (const Piece piece : reading.grammar.rules[0].components[0]) texts.push_back(reading.grammar.words[piece.index]);
  std::sort(texts.begin(), texts.end());
  return texts;
}

}  // namespace

void requireFitting(const ExerciseTest& test, const Subject& subject) {
  const Sort sort = subject.sort();
  try {
    if (test.output && (sort == Sort::Strings || subject.block->kind == BlockKind::Packed)) {
      throw InputError("This test is a pair, but " + subject.block->name + ' ' + describe(sort) + '.');
    }
    if (sort == Sort::Readings && readReading(test.input).repeats && test.output) {
      throw InputError("A source reading holds each element once.");
    }
    if (test.output && sort != Sort::Pairs) readReading(*test.output);
  } catch (const InputError& error) {
    throw InputError(error.what(), test.span);
  }
}

Tester::Tester(const Subject& answer, const Block* reference) : sort_(answer.sort()) {
  if (!hasStrings(*answer.block)) {
    reader_.emplace(answer);
    return;
  }
  parser_.emplace(stringGrammarOf(*answer.block));
  if (reference != nullptr) referenceParser_.emplace(stringGrammarOf(*reference));
}

Trial Tester::run(const ExerciseTest& test) {
  if (parser_) return runOnStrings(test, *parser_);
  return reader_ ? runOnReadings(test, *reader_) : Trial();
}

Trial Tester::runOnStrings(const ExerciseTest& test, Parser& parser) {
  Tapes tapes;
  const auto give = [&](const std::string& text, std::uint32_t tape) {
    const std::vector<std::string> words = (referenceParser_ ? *referenceParser_ : parser).split(text, tape);
    tapes[tape] = parser.lookUp(words, tape);
    return joined(words, " ");
  };
  Trial trial{{give(test.input, kInputTape)}};
  if (test.output) trial.example.output = give(*test.output, kOutputTape);
  trial.accepted = !parser.parse(tapes).forest.graph.empty();
  trial.predicate = claim(trial.example, trial.accepted);
  return trial;
}

// The last text of a test is a reading. One before it is what that comes from: a sentence, or a source of its own.
Trial Tester::runOnReadings(const ExerciseTest& test, Reader& reader) {
  Trial trial;
  Example& example = trial.example;
  if (sort_ == Sort::Sentences && !test.output) {
    example.sentence = example.input = test.input;
    trial.accepted = !reader.readings(test.input).empty();
    trial.predicate = claim(example, trial.accepted);
    return trial;
  }
  const Packed reading = readReading(test.output.value_or(test.input));
  example.input = joined(example.reading.emplace(textsOf(reading)), " ");
  if (sort_ == Sort::Sentences) {
    trial.accepted = reader.readings(example.sentence.emplace(test.input)).holds(reading);
  } else if (test.output) {
    const Packed source = readReading(test.input);
    example.source = textsOf(source);
    trial.accepted = ReadingSet(source, reader.rules()).holds(reading);
    trial.predicate = claim({test.input, test.output}, trial.accepted);
    return trial;
  } else {
    if (!readings_) readings_ = reader.readings("");
    trial.accepted = readings_->holds(reading);
  }
  trial.predicate = claim(example, trial.accepted);
  return trial;
}

}  // namespace zipwood::exercise

#include "report/exercise.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "exercise/task.hpp"

namespace zipwood::report {
namespace {

using exercise::givesReadings;
using exercise::Subject;

// Transfer rules run on a source of their own document. If it has none, they borrow the other's.
const Block* sourceFor(const std::array<const OpenDocument*, 2>& homes, const CompareQuery& query) {
  const auto fits = [&](const Block& block) {
    if (query.source) return block.name == normalized(*query.source);
    return block.kind == BlockKind::Analysis || (block.kind == BlockKind::Packed && !query.sentence);
  };
  const BlockNeed need{"holds or finds readings (a \"packed\" or \"analysis\" block)",
                       [&](const Block& block) { return givesReadings(block) && fits(block); }};
  const auto& blocks = homes[0]->document().blocks;
  return homes[std::any_of(blocks.begin(), blocks.end(), fits) ? 0 : 1]->block(query.source, need).get();
}

// The named block, or else every block, in the order in which they are tried. Transfer rules stand before their source.
std::vector<Subject> candidates(const std::array<const OpenDocument*, 2>& homes, const std::optional<std::string>& name,
                                const CompareQuery& query) {
  const Block* first = homes[0]->block(name, {"has a language", [](const Block& /*block*/) { return true; }}).get();
  std::vector<Subject> subjects;
  const auto add = [&](auto wanted) {
    for (const Block& block : homes[0]->document().blocks) {
      spend();
      if (wanted(block) && (!name || &block == first)) subjects.push_back({&block});
    }
  };
  if (name || !(query.source || query.sentence)) add([](const Block& block) { return exercise::hasStrings(block); });
  const std::size_t strings = subjects.size();
  add([](const Block& block) { return block.kind == BlockKind::Transfer; });
  if (subjects.size() > strings) {
    try {
      const Block* source = sourceFor(homes, query);
      for (std::size_t i = strings; i < subjects.size(); ++i) subjects[i].source = source;
    } catch (const InputError&) {
      if (strings == 0) throw;
      subjects.resize(strings);
    }
  }
  add(givesReadings);
  if (subjects.empty()) subjects.push_back({first});
  return subjects;
}

// The first two that can be compared. If there are none, the comparison of any two says why.
std::array<Subject, 2> pairUp(const std::vector<Subject>& firsts, const std::vector<Subject>& seconds,
                              const exercise::Scope& scope, bool bothNamed) {
  for (const bool sameSort : {true, false}) {
    for (const Subject& first : firsts) {
      for (const Subject& second : seconds) {
        spend();
        const bool related =
            first.block == second.block || first.source == second.block || second.source == first.block;
        if ((bothNamed || !related) && (!sameSort || scope.sortOf(first) == scope.sortOf(second)))
          return {first, second};
      }
    }
  }
  throw InputError("The document has no second block to compare " + firsts[0].block->name + " with.");
}

const Exercise& exerciseNamed(const Document& document, const std::optional<std::string>& name) {
  std::vector<std::string> names;
  for (const Exercise& exercise : document.exercises) {
    if (!name || exercise.name == normalized(*name)) return exercise;
    names.push_back(exercise.name);
  }
  if (!name || names.empty()) throw InputError("The document has no exercise block.");
  throw InputError("There is no exercise named " + quotedText(*name) + ". The document has " + listed(names, "and") +
                   ".");
}

}  // namespace

exercise::Comparison compare(const OpenDocument& open, const CompareQuery& query) {
  std::optional<OpenDocument> opened;
  if (query.other) {
    // Its places would be taken for places in this document.
    const std::vector<Diagnostic> errors = exercise::errorsIn(opened.emplace(*query.other).document());
    if (!errors.empty()) {
      throw InputError("Line " + std::to_string(errors[0].span.line) + " of the other document: " + errors[0].message);
    }
  }
  const OpenDocument* other = opened ? &*opened : &open;
  const exercise::Scope scope{query.maxLength, query.sentence};
  const auto firsts = candidates({&open, other}, query.first, query);
  const auto [first, second] =
      pairUp(firsts, candidates({other, &open}, query.second, query), scope, query.first && query.second);
  if (query.sentence && first.sort() != exercise::Sort::Sentences && second.sort() != exercise::Sort::Sentences) {
    throw InputError("A sentence needs an analysis block, and " + first.origin().name + " is not one.");
  }
  std::array names{first.block->name, second.block->name};
  if (names[0] == names[1] && opened) names = {"The first " + names[0], "the second"};
  return exercise::compare(first, second, scope, names);
}

exercise::Ambiguity ambiguity(const OpenDocument& open, const AmbiguityOptions& options) {
  const Subject subject = candidates({&open, &open}, options.block, {})[0];
  return exercise::findAmbiguity(subject, {options.maxLength}, subject.block->name);
}

std::vector<ExerciseInfo> exercises(const OpenDocument& open) {
  const Document& document = open.document();
  std::vector<ExerciseInfo> infos;
  for (const Exercise& one : document.exercises) {
    ExerciseInfo& info = infos.emplace_back(ExerciseInfo{one.name, one.span, one.prompt, one.hints});
    const exercise::Task task(document, one);
    if (const Block* answer = exercise::findBlock(document, one.answer)) {
      info.answer = {{one.answer, one.starterSpan}, kindName(answer->kind), one.starter};
    }
    if (task.reference() != nullptr) info.reference = {one.reference, one.referenceSpan};
    if (const Block* source = task.source()) info.source = source->name;
    info.maxLength = exercise::Scope{one.maxLength}.boundFor(task.sort());
    for (const ExerciseTest& test : one.tests) info.tests.push_back(exercise::infoOf(test));
    for (const Requirement& requirement : one.requirements) info.requirements.push_back(exercise::infoOf(requirement));
  }
  return infos;
}

Judgement judge(const OpenDocument& open, const JudgeQuery& query) {
  const Exercise& chosen = exerciseNamed(open.document(), query.exercise);
  exercise::JudgeOptions options{nullptr, query.reference.value_or(false), query.testsOnly.value_or(false)};
  std::optional<OpenDocument> submission;
  if (query.submission) options.submission = &submission.emplace(*query.submission).document();
  Judgement judgement{exercise::judge(open.document(), chosen, options)};
  judgement.diagnostics = diagnosticInfos(judgement.errors);
  return judgement;
}

}  // namespace zipwood::report

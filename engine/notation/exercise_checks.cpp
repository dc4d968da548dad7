#include "notation/exercise_checks.hpp"

#include "notation/block_extent.hpp"

namespace zipwood::notation {
namespace {

void checkMentions(const ExerciseDraft& draft, const std::vector<Block>& blocks, const SymbolTable& names,
                   Reporter& reporter) {
  const Exercise& exercise = draft.exercise;
  for (const Setting setting : {kAnswer, kReference, kSource}) {
    const std::optional<Mention>& mention = draft.settings[setting];
    if (!mention) continue;
    const Lexeme& name = mention->name;
    const QuickFix removal{"Remove this line", {mention->removal}};
    const std::uint32_t id = names.find(name.text);
    if (id == kNone) {
      Fixes fixes = reporter.respellings(name, names.texts());
      const std::string missing = "There is no block named " + shown(name.text);
      if (setting == kAnswer) {
        if (isBareSymbol(name.text, BlockKind::Grammar))
          fixes.push_back(inserting("Add the block", exercise.span.to, "\n\ngrammar " + name.text));
        reporter.warn(name.span, missing + ", so the student has nothing to start from.", fixes);
      } else {
        fixes.push_back(removal);
        reporter.error(name.span, missing + ".", fixes);
      }
    } else if (setting != kAnswer &&
               (name.text == exercise.answer || (setting == kSource && name.text == exercise.reference))) {
      reporter.error(name.span, "The answer, the reference and the source are different blocks.", {removal});
    } else if (setting == kSource && blocks[id].kind != BlockKind::Packed && blocks[id].kind != BlockKind::Analysis) {
      reporter.error(name.span, "A source is a packed or an analysis block, for transfer rules to run on.", {removal});
    }
  }
}

void warnOfGaps(const Exercise& exercise, Reporter& reporter) {
  const Span header{exercise.span.from, exercise.span.from + sizeOf(std::string_view("exercise")), exercise.span.line,
                    exercise.span.column};
  if (exercise.answer.empty()) {
    reporter.warn(header, "This exercise names no block for the student to edit. Add a line such as “answer Mine”.",
                  {inserting("Add an answer", exercise.span.to, "\n  answer Mine")});
  } else if (exercise.reference.empty() && exercise.tests.empty() && exercise.requirements.empty()) {
    reporter.warn(header, "This exercise has no reference, test or requirement, so every answer passes.");
  }
}

}  // namespace

std::vector<Exercise> finishExercises(std::vector<ExerciseDraft> drafts, const std::vector<Block>& blocks,
                                      std::string_view text, Reporter& reporter) {
  std::vector<Exercise> exercises;
  if (drafts.empty()) return exercises;
  SymbolTable names;
  for (const Block& block : blocks) names.intern(block.name);
  const BlockExtents extents(text);
  for (ExerciseDraft& draft : drafts) {
    checkMentions(draft, blocks, names, reporter);
    if (!draft.faulty) warnOfGaps(draft.exercise, reporter);
    Exercise& exercise = exercises.emplace_back(std::move(draft.exercise));
    if (const std::uint32_t id = names.find(exercise.answer); id != kNone) {
      exercise.starterSpan = extents.withCommentsBelow(blocks[id].span);
      exercise.starter = extents.textOf(exercise.starterSpan);
    }
    if (const std::uint32_t id = names.find(exercise.reference); id != kNone) {
      exercise.referenceSpan = extents.withCommentsAbove(extents.withCommentsBelow(blocks[id].span));
    }
  }
  return exercises;
}

}  // namespace zipwood::notation

/** Opens an exercise for a student: with the kept answer if there is one, and else with the starter. */
import type { ExerciseInfo } from "../../../engine/js/types.js";
import { openDocument, openDraft } from "../state/documents.js";
import { findDraft, listDrafts } from "../state/drafts.js";
import { message, exercise as openExercise } from "../state/workspace.js";
import { type Lesson, lessonOf } from "./course.js";
import { ask } from "./judge.js";
import { starterOf } from "./parts.js";
import { holdsLatestAnswer, progressOf } from "./progress.js";

export interface Task extends ExerciseInfo {
  starter: string;
}

let latest: { text: string; task: Task } | undefined;

/** The first exercise of the text. The engine's own errors are not passed on, since they may quote the reference. */
export async function taskOf(text: string): Promise<Task> {
  if (latest?.text === text) return latest.task;
  const [{ blocks, tries, diagnostics }, exercises] = await ask(text, (document) =>
    Promise.all([document.check(), document.exercises()]),
  );
  const [first] = exercises;
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (!first?.answer) {
    const cause = fault ? `has an error on line ${fault.line}` : "has no block to answer in";
    throw new Error(`This exercise ${cause}. Ask whoever set it for a new link.`);
  }
  latest = { text, task: { ...first, starter: starterOf({ text, blocks, tries, exercises }, first) } };
  return latest.task;
}

/** `draft` is the id of a draft that already holds the text. */
export async function resume(exercise: string): Promise<{ text: string; draft?: string }> {
  const { starter } = await taskOf(exercise);
  const draft = listDrafts().find((other) => holdsLatestAnswer(other, exercise));
  return { text: progressOf(exercise).answer ?? starter, draft: draft?.id };
}

export async function openLesson({ name, text: exercise }: Lesson): Promise<void> {
  try {
    const { text, draft: id } = await resume(exercise);
    const [draft, left] = [findDraft(id), openExercise.value];
    if (draft) openDraft(draft);
    else openDocument({ name, text, exercise });
    // The course itself leads back to the answer that was left.
    if (left !== undefined && lessonOf(left)) message.value = undefined;
  } catch (error) {
    message.value = { text: (error as Error).message };
  }
}

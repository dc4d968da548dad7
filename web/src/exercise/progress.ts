/** How far the student has come with each exercise, each under a key of its own so that tabs never collide. */
import type { Draft } from "../state/drafts.js";
import { lasting } from "../state/storage.js";
import { lessonOf } from "./course.js";

export interface Progress {
  /** The latest answer. Absent until the starter is changed. */
  answer?: string;
  /** Whether any answer has passed. */
  passed: boolean;
  /** How many hints were asked for. */
  hints: number;
}

/** FNV-1a. Two exercises that collide would only share an answer. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length.toString(36)}-${(hash >>> 0).toString(36)}`;
}

/** An exercise of the course goes by its name, so that rewording or renumbering it loses nobody's progress. */
function keyOf(exercise: string): string {
  const lesson = lessonOf(exercise);
  return `progress:${lesson ? `course/${lesson.name.replace(/^\d+-/, "")}` : fingerprint(exercise)}`;
}

export function progressOf(exercise: string): Progress {
  const { answer, passed, hints } = lasting.read(keyOf(exercise));
  return {
    answer: typeof answer === "string" ? answer : undefined,
    passed: passed === true,
    hints: typeof hints === "number" && hints > 0 ? Math.floor(hints) : 0,
  };
}

export function recordProgress(exercise: string, change: Partial<Progress>): void {
  lasting.write(keyOf(exercise), { ...progressOf(exercise), ...change });
}

export function forgetProgress(exercise: string): void {
  lasting.write(keyOf(exercise));
}

export function holdsLatestAnswer(draft: Draft, exercise: string): boolean {
  return draft.exercise === exercise && draft.text === progressOf(exercise).answer;
}

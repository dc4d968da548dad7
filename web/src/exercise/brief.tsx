/** What stands above the student's editor: the prompt, and the hints that were asked for. */
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { lessonOf, lessons } from "./course.js";
import { endPreview, isPreview } from "./preview.js";
import { progressOf, recordProgress } from "./progress.js";
import { Prose } from "./prose.js";
import type { Task } from "./start.js";

function Hints({ exercise, hints }: { exercise: string; hints: string[] }): JSX.Element | null {
  const [asked, setAsked] = useState(() => (isPreview(exercise) ? 0 : progressOf(exercise).hints));
  const list = useRef<HTMLOListElement>(null);
  const atFirst = useRef(asked);
  // The newest hint takes the focus, which brings it into view and has it read aloud.
  useEffect(() => {
    if (asked > atFirst.current) (list.current?.lastElementChild as HTMLElement | null)?.focus();
  }, [asked]);
  const more = (): void => {
    if (!isPreview(exercise)) recordProgress(exercise, { hints: asked + 1 });
    setAsked(asked + 1);
  };
  if (hints.length === 0) return null;
  return (
    <>
      {asked > 0 && (
        <ol class="hints" aria-label="Hints" ref={list}>
          {hints.slice(0, asked).map((hint, index) => (
            <li key={index} tabIndex={-1}>
              <Prose text={hint} />
            </li>
          ))}
        </ol>
      )}
      {asked < hints.length && (
        <button type="button" class="link" onClick={more}>
          {hints.length === 1 ? "Show the hint" : `Show hint ${asked + 1} of ${hints.length}`}
        </button>
      )}
    </>
  );
}

export function Brief({ exercise, task }: { exercise: string; task: Task }): JSX.Element {
  const lesson = lessonOf(exercise);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="brief" aria-label="Exercise" tabIndex={0}>
      {isPreview(exercise) && (
        <p class="previewing">
          This is what a student sees.
          <button type="button" onClick={endPreview}>
            Back to editing
          </button>
        </p>
      )}
      <header>
        <h2>{lesson?.title ?? task.name}</h2>
        <span>{lesson ? `Exercise ${lesson.number} of ${lessons.length}` : "Exercise"}</span>
      </header>
      <Prose text={task.prompt} />
      <Hints exercise={exercise} hints={task.hints} />
    </section>
  );
}

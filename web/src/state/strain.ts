/**
 * Remembers which documents were too much, so that they reopen paused. A page that hangs or crashes can write nothing, so
 * a document is marked before each piece of work, and the mark is lifted when the work has ended well.
 */
import { effect, untracked } from "@preact/signals";
import { ZipwoodError } from "../../../engine/js/error.js";
import { limits } from "../../../engine/js/limits.js";
import { isDownloading } from "../engine/modules.js";
import { Stopped } from "../engine/remote.js";
import { isBusy } from "./busy.js";
import { readingFailure, result } from "./session.js";
import { lasting, ofThisTab } from "./storage.js";
import { choice, generation, type Origin, origin, paused, selection, settings, tab, text } from "./workspace.js";

const LOOK_EVERY_MS = 150;
/** One piece of work may begin a moment after another ends. */
const CALM_LOOKS = 2;
/** Work that is left after this long was given up on. */
const PATIENCE_MS = 10_000;

function keyOf({ draft, link, example, name }: Origin): string {
  return `strain:${draft ?? link ?? example ?? name}`;
}

/** On both shelves, as either may be full. */
function mark(key: string, strained: boolean): void {
  for (const shelf of [lasting, ofThisTab]) shelf.write(key, strained ? { strained } : undefined);
}

export function wasTooMuch(document: Origin): boolean {
  return [lasting, ofThisTab].some((shelf) => shelf.read(keyOf(document)).strained === true);
}

/** An engine that could not be fetched, say, is no fault of the document. */
function hasGivenOut(): boolean {
  const errors = [result.peek()?.error, readingFailure.peek()];
  return errors.some((error) => error instanceof Stopped || (error instanceof ZipwoodError && error.kind === "limit"));
}

export function watchStrain(): void {
  /** The work since the last change. `failed` is as of the last look, since a change of document clears the results. */
  let work: { key: string; generation: number; since: number; lasted: number; failed: boolean } | undefined;
  let timer: ReturnType<typeof setInterval> | undefined;
  let calmLooks = 0;

  const end = (strained: boolean): void => {
    clearInterval(timer);
    if (work && !strained) mark(work.key, false);
    work = undefined;
  };
  const leave = (): void => end(work !== undefined && (work.failed || work.lasted >= PATIENCE_MS));
  const look = (): void => {
    if (!work) return;
    const busy = isBusy();
    // Neither a slow network nor the slowed timers of a hidden tab are the document's fault.
    if (isDownloading()) work.since = performance.now();
    if (busy || !document.hidden) work.lasted = performance.now() - work.since;
    work.failed = !busy && hasGivenOut();
    calmLooks = busy ? 0 : calmLooks + 1;
    if (calmLooks >= CALM_LOOKS) end(work.failed || work.lasted >= 1000 * limits.seconds);
  };
  const begin = (): void => {
    const key = keyOf(origin.peek());
    if (work?.generation !== generation.peek()) leave();
    else if (work.key !== key) end(false);
    if (paused.peek()) return;
    if (!work) {
      mark(key, true);
      timer = setInterval(look, LOOK_EVERY_MS);
    }
    work = { key, generation: generation.peek(), since: performance.now(), lasted: 0, failed: false };
    calmLooks = 0;
  };

  effect(() => {
    for (const cause of [origin, text, selection, tab, choice, settings, paused]) cause.value;
    untracked(begin);
  });
  addEventListener("pagehide", () => {
    look();
    leave();
  });
}

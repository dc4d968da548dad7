/** What a step of a run stands for, and how it is said. */
import type { Range, ZipperRun } from "../../../../engine/js/types.js";
import { clip } from "../../ui/format.js";
import type { Target, WordRef } from "../../ui/highlight.js";
import { readAt, sizeOf } from "./track.js";

export const MAX_WORD_LENGTH = 28;
export const TAPE_NAMES = ["input", "output"] as const;
/** The words that a long phrase keeps at each end. */
export const PHRASE_END = 5;
const MAX_LIT_WORDS = 200;

export function targetOf(block: string, run: ZipperRun, step: number): Target {
  const rule = run.configurations[step]?.rule;
  if (rule === undefined) return {};
  const words = run.tapes.flatMap((_, tape) =>
    Object.values(readAt(run, step, tape)).flatMap((range) =>
      Array.from(
        { length: Math.min(sizeOf(range), MAX_LIT_WORDS) },
        (_, i) => ({ tape, position: range.from + i }) as WordRef,
      ),
    ),
  );
  return { rules: [{ block, rule }], words };
}

/** Some words of a tape, with the middle left out if there are more than a few. */
export function phrase(words: string[], range: Range = { from: 0, to: words.length }): string {
  const { from, to } = range;
  const shown =
    to - from > 2 * PHRASE_END + 1
      ? [...words.slice(from, from + PHRASE_END), "⋯", ...words.slice(to - PHRASE_END, to)]
      : words.slice(from, to);
  return shown.map((word) => clip(word, MAX_WORD_LENGTH)).join(" ") || "ε";
}

export function describeStep(run: ZipperRun, step: number): string {
  const reads = run.tapes.map((words, tape) => {
    const { left, right } = readAt(run, step, tape);
    const say = (range: Range): string => (sizeOf(range) > 0 ? phrase(words, range) : "nothing");
    return `${say(left)} and ${say(right)} at the ends of the ${TAPE_NAMES[tape]}`;
  });
  return `Step ${step} reads ${reads.join("; ")}`;
}

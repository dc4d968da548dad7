/** What a step of a run stands for, and how it is said. */
import type { Range, ZipperRun } from "../../../../engine/js/types.js";
import type { Target } from "../../ui/highlight.js";
import { wordsIn } from "../drawing/pointing.js";
import { phrase, TAPE_NAMES, type Tape } from "../drawing/words.js";
import { readAt, sizeOf } from "./track.js";

/** The words that a long phrase keeps at each end. */
export const PHRASE_END = 5;

export function targetOf(block: string, run: ZipperRun, step: number): Target {
  const rule = run.configurations[step]?.rule;
  if (rule === undefined) return {};
  const ranges = run.tapes.flatMap((_, tape) =>
    Object.values(readAt(run, step, tape)).map((range) => ({ ...range, tape: tape as Tape })),
  );
  return { rules: [{ block, rule }], words: wordsIn(ranges) };
}

export function phraseOf(words: string[], range: Range = { from: 0, to: words.length }): string {
  return phrase((position) => words[position] ?? "", range, PHRASE_END);
}

/** "Step 2 takes “b” off the front of the input, and “bacon” off the back of the output." */
export function describeStep(run: ZipperRun, step: number): string {
  const tapes = run.tapes.flatMap((words, tape) => {
    const { left, right } = readAt(run, step, tape);
    const ends = Object.entries({ front: left, back: right })
      .filter(([, range]) => sizeOf(range) > 0)
      .map(([end, range]) => `“${phraseOf(words, range)}” off the ${end}`);
    return ends.length > 0 ? `${ends.join(" and ")} of the ${TAPE_NAMES[tape]}` : [];
  });
  return `Step ${step} takes ${tapes.join(", and ") || "no word"}.`;
}

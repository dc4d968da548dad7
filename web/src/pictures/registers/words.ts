/** What the parts of a streaming run stand for, and how they are written. */
import type { RegisterContents, RegisterRun } from "../../../../engine/js/types.js";
import { clip } from "../../ui/format.js";
import type { Target, WordRef } from "../../ui/highlight.js";
import { abridge } from "./flow.js";

export const MAX_WORD_LENGTH = 28;
const MAX_LIT_WORDS = 200;

export const shown = (word = ""): string => clip(word, MAX_WORD_LENGTH);

export function spell(run: RegisterRun, contents: RegisterContents | undefined, each = 6): string {
  const items = contents ? abridge(contents, each) : [];
  return items.map((item) => ("word" in item ? shown(run.written[item.word]?.text) : "⋯")).join(" ") || "ε";
}

/** A step stands for its rule, the input word that it reads, and the words of the final output that it writes. */
export function targetsOf(block: string, run: RegisterRun): (step: number) => Target {
  const output = run.accepted ? run.steps.at(-1)?.contents[run.outputRegister] : undefined;
  const { head = [], omitted = 0, tail = [] } = output ?? {};
  const written = new Map<number, WordRef[]>();
  [...head, ...tail].forEach((word, i) => {
    const origin = run.written[word]?.origin ?? 0;
    const words = written.get(origin) ?? [];
    if (words.length < MAX_LIT_WORDS) words.push({ tape: 1, position: i < head.length ? i : i + omitted });
    written.set(origin, words);
  });
  return (step) => {
    if (step === 0) return {};
    const rule = run.steps[step]?.rule;
    return {
      rules: rule === undefined ? [] : [{ block, rule }],
      words: [{ tape: 0, position: step - 1 }, ...(written.get(step) ?? [])],
    };
  };
}

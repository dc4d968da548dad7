/** What the parts of a streaming run stand for, and how they are written. */

import type { RegisterContents, RegisterRun } from "../../../../engine/js/types.js";
import type { Target, WordRef } from "../../ui/highlight.js";
import { MAX_LIT_WORDS } from "../drawing/pointing.js";
import { spelled } from "../drawing/words.js";
import { abridge } from "./flow.js";

export function spell(run: RegisterRun, contents: RegisterContents | undefined, each = 6): string {
  const items = contents ? abridge(contents, each) : [];
  return spelled(items.map((item) => ("word" in item ? (run.written[item.word]?.text ?? "") : "⋯")));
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

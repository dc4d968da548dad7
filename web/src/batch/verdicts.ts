/** What became of each input, and of all of them together. */
import { type Cell, csvText } from "../../../engine/js/csv.js";
import type { Count } from "../../../engine/js/types.js";
import type { Entry } from "./list.js";

export interface Verdict {
  /** An input is `stopped` at a limit, and is an `error` if it cannot be run at all. */
  kind: "accepted" | "rejected" | "stopped" | "error";
  /** Unless it was stopped or is an error. */
  derivations?: Count;
  /** Why it was not accepted. */
  note?: string;
}

/** By `keyOf`, so that an edit of the list runs only the lines that are new. */
export type Verdicts = Map<string, Verdict>;

export function keyOf({ input, output }: Entry): string {
  return output === undefined ? input : `${input}\t${output}`;
}

export function verdictOf(entry: Entry, verdicts?: Verdicts): Verdict | undefined {
  return entry.fault ? { kind: "error", note: entry.fault } : verdicts?.get(keyOf(entry));
}

/** Nothing, unless there are two counts to compare. */
export function isAsExpected({ expected }: Entry, verdict?: Verdict): boolean | undefined {
  return expected === undefined || verdict?.derivations === undefined ? undefined : expected === verdict.derivations;
}

export function isProblem(entry: Entry, verdict?: Verdict): boolean {
  return verdict !== undefined && (verdict.derivations === undefined || isAsExpected(entry, verdict) === false);
}

export type Tally = Record<Verdict["kind"] | "done" | "expected" | "met" | "missed", number>;

export function tallyOf(entries: Entry[], verdicts: Verdicts): Tally {
  const tally: Tally = { done: 0, accepted: 0, rejected: 0, stopped: 0, error: 0, expected: 0, met: 0, missed: 0 };
  for (const entry of entries) {
    const verdict = verdictOf(entry, verdicts);
    if (entry.expected !== undefined) tally.expected++;
    if (!verdict) continue;
    tally.done++;
    tally[verdict.kind]++;
    const met = isAsExpected(entry, verdict);
    if (met !== undefined) tally[met ? "met" : "missed"]++;
  }
  return tally;
}

export function csvOf(entries: Entry[], verdicts: Verdicts, pairs: boolean): string {
  const tapes = (input: Cell, output: Cell): Cell[] => (pairs ? [input, output] : [input]);
  const rows = entries.map((entry) => {
    const verdict = verdictOf(entry, verdicts);
    const { kind = "not run", derivations, note } = verdict ?? {};
    const { line, input, output, expected } = entry;
    return [line, ...tapes(input, output), kind, derivations, expected, isAsExpected(entry, verdict), note];
  });
  const head = ["line", ...tapes("input", "output"), "verdict", "derivations", "expected", "as expected", "note"];
  return csvText([head, ...rows]);
}

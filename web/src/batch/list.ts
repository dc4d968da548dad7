/** A list of inputs as people keep them: one a line, with comments, and perhaps the count that each should get. */
import type { Count } from "../../../engine/js/types.js";

export interface Entry {
  /** Counted from 1. */
  line: number;
  input: string;
  output?: string;
  expected?: Count;
  /** Why the line cannot be run. */
  fault?: string;
}

export interface List {
  entries: Entry[];
  /** How many lines were passed over as comments, and how many for coming after `MAX_ENTRIES` inputs. */
  comments: number;
  excess: number;
}

interface ListFormat {
  /** Whether the block has an output. */
  pairs: boolean;
  /** Every line is an input: none is blank, a comment, or led by a count. */
  literal: boolean;
}

/** Browsers cannot scroll a much taller table. */
export const MAX_ENTRIES = 200_000;

const INVISIBLE = /[\u200b\u2060\ufeff]/g;
/** A space on one side of the colon tells `12 : thirty` from the input `12:30`. A tab after it belongs to the pair. */
const EXPECTED = /^\s*(\d+|\d{1,3}(?:,\d{3})+|∞|infinite)(?:[^\S\t]+:|:(?!\S)|[^\S\t]*：)[^\S\t]*/;

function countOf(written: string): Count {
  return /\d/.test(written) ? written.replaceAll(",", "").replace(/^0+(?=\d)/, "") : "infinite";
}

/** A spreadsheet pads its rows with tabs, so empty columns after the last one that the block has are dropped. */
function tapesOf(text: string, pairs: boolean): Omit<Entry, "line"> {
  const columns = text.split("\t").map((column) => column.trim());
  const [input = "", output] = columns;
  if (columns.slice(pairs ? 2 : 1).every((column) => column === "")) return pairs ? { input, output } : { input };
  const fault = pairs
    ? "More than two columns. One tab goes between input and output."
    : "A tab makes a pair, but this block has no output.";
  return { input: columns.join(" ⇥ "), fault };
}

export function readList(text: string, { pairs, literal }: ListFormat): List {
  const lines = text.split(/\r*\n|[\r\u0085\u2028\u2029]/);
  if (lines.at(-1) === "") lines.pop();
  const list: List = { entries: [], comments: 0, excess: 0 };
  for (const [index, written] of lines.entries()) {
    // Further on, an invisible character is the engine's to judge.
    const line = written.replace(/^[^\p{L}#]+/u, (lead) => lead.replace(INVISIBLE, ""));
    if (!literal && line.trim() === "") continue;
    if (!literal && line.trimStart().startsWith("#")) list.comments++;
    else if (list.entries.length === MAX_ENTRIES) list.excess++;
    else {
      const [lead = "", count] = (!literal && EXPECTED.exec(line)) || [];
      const entry = { line: index + 1, ...tapesOf(line.slice(lead.length), pairs) };
      list.entries.push(count === undefined ? entry : { ...entry, expected: countOf(count) });
    }
  }
  return list;
}

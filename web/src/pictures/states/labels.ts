/** The labels of transitions: how they break into lines, and how to read them. */
import type { BlockInfo } from "../../../../engine/js/types.js";
import { notation } from "../drawing/words.js";

type Measure = (text: string) => number;

export const INDENT = 12;
/** A clause may run this much over the width, as it reads badly when broken. */
const CLAUSE_STRETCH = 1.2;
const MAX_LINES = 6;

function fill(pieces: string[], width: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const longer = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && measure(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}

/** A label that is too wide breaks between its clauses, and a clause that is too wide between its words. */
export function wrapLabel(label: string, width: number, measure: Measure): string[] {
  const text = notation(label);
  if (measure(text) <= width) return [text];
  const clauses = text.split(/ (?=\{ |\.\. )|(?<=,) /);
  const [first = "", second = ""] = clauses;
  if (second.startsWith("{") && measure(first) < 2 * INDENT) clauses.splice(0, 2, `${first} ${second}`);
  const lines = clauses.flatMap((clause) => fill(clause.split(/(?<!^\.\.) (?!\}$)/), CLAUSE_STRETCH * width, measure));
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES - 1), "…"] : lines;
}

/** How to read the labels of a block's transitions. */
export function labelKey({ kind, tapes }: BlockInfo): string {
  if (kind === "sst") return "A label is the word read, then each register’s new contents.";
  if (kind === "fst") return "A label a/b reads a and writes b.";
  return `A label x .. y takes x off the front and y off the back${tapes > 1 ? "; a/b is a in the input, b in the output" : ""}.`;
}

/** Breaks the labels of transitions into lines. */
import { clip } from "../../ui/format.js";

export type Measure = (text: string) => number;

export const INDENT = 12;
/** A clause may run this much over the width, as it reads badly when broken. */
const CLAUSE_STRETCH = 1.2;
const MAX_LINES = 6;
const MAX_WORD_LENGTH = 40;
const MAX_LABEL_LENGTH = 400;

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
  const text = clip(label, MAX_LABEL_LENGTH)
    .split(" ")
    .map((word) => clip(word, MAX_WORD_LENGTH))
    .join(" ");
  if (measure(text) <= width) return [text];
  const clauses = text.split(/ (?=\{ |\.\. )|(?<=,) /);
  const [first = "", second = ""] = clauses;
  if (second.startsWith("{") && measure(first) < 2 * INDENT) clauses.splice(0, 2, `${first} ${second}`);
  const lines = clauses.flatMap((clause) => fill(clause.split(/(?<!^\.\.) (?!\}$)/), CLAUSE_STRETCH * width, measure));
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES - 1), "…"] : lines;
}

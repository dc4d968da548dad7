/** Text for a terminal: widths, tables, and the wording of counts. */
import { eastAsianWidth } from "get-east-asian-width";
import type { Count, LogWeight } from "../../types.js";

let segmenter: Intl.Segmenter | undefined;

/** The columns that a terminal gives to the text. */
export function widthOf(text: string): number {
  if (/^[ -~εϵ…⟨⟩─│├└]*$/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter();
  let width = 0;
  for (const { segment } of segmenter.segment(text)) {
    if (/^[\p{Mark}\p{Default_Ignorable_Code_Point}]+$/u.test(segment)) continue;
    const emoji = /\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u.test(segment);
    width += emoji ? 2 : eastAsianWidth(segment.codePointAt(0) ?? 0);
  }
  return width;
}

/** Keeps a document's control characters from moving the cursor or recolouring the terminal. */
export function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/\p{Control}/gu, "\uFFFD");
}

/** Columns two spaces apart. */
export function table(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  const padded = (cell: string, column: number): string => cell + " ".repeat((widths[column] ?? 0) - widthOf(cell));
  return cells.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}

export function counted(count: Count | number, noun: string): string {
  return `${count === "infinite" ? "infinitely many" : count} ${noun}${String(count) === "1" ? "" : "s"}`;
}

export function orEmpty(text: string): string {
  return text.trim() === "" ? "ε" : printable(text);
}

const END_WORDS = 6;

/** A long string is shown by its two ends. `omitted` counts words that are already missing from its middle. */
export function abridged(words: string[], omitted = 0): string {
  const hidden = words.length + omitted - 2 * END_WORDS;
  if (omitted === 0 && hidden <= 4) return orEmpty(words.join(" "));
  return [...words.slice(0, END_WORDS), `…${hidden} more…`, ...words.slice(-END_WORDS)].join(" ");
}

/** Works from the logarithm, since the weight itself may be too small or too large for a number. */
export function weightText(logWeight: LogWeight): string {
  if (typeof logWeight === "string") return logWeight === "infinite" ? "infinite" : "0";
  if (Math.abs(logWeight) < 700) return String(Number(Math.exp(logWeight).toPrecision(6)));
  const exponent = Math.floor(logWeight / Math.LN10);
  const [digits, carry] = Math.exp(logWeight - exponent * Math.LN10)
    .toExponential(5)
    .split("e");
  return `${Number(digits)}e${exponent + Number(carry)}`;
}

/** The line that ends a list which is not complete. */
export const MORE = "… and more: raise --limit to see them.";

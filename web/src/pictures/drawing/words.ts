/**
 * Users' words, made fit to show. A long one is cut short. One in a right-to-left script is isolated, or it would change
 * places with its neighbours: a string reads in its own direction, and notation always from left to right.
 */
import type { Range } from "../../../../engine/js/types.js";
import { clip } from "../../ui/format.js";

export type Tape = 0 | 1;

/** Also the classes that give each tape its colour. */
export const TAPE_NAMES = ["input", "output"] as const;

const MAX_WORD = 28;
/** An element, or a nonterminal that a construction has named, is longer than a word. */
const MAX_TOKEN = 48;
const MAX_NOTATION = 400;
/** A string's direction is that of its first letter, which is looked for among this many words. */
const TELLING_WORDS = 50;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const [ISOLATE, END_ISOLATE] = ["\u2068", "\u2069"];

function isolated(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? ISOLATE + text + END_ISOLATE : text;
}

export function isRightToLeft(words: readonly (string | { text: string })[]): boolean {
  const opening = words.slice(0, TELLING_WORDS).map((word) => (typeof word === "string" ? word : word.text));
  return RIGHT_TO_LEFT.test(/\p{Letter}/u.exec(opening.join(""))?.[0] ?? "");
}

/** A word or a name. */
export function shown(word = "", length = MAX_WORD): string {
  return isolated(clip(word, length));
}

/** For a tooltip: more of a word than `shown` gives, if there is more. */
export function inFull(word: string): string | undefined {
  return word.length > MAX_WORD ? shown(word, MAX_NOTATION) : undefined;
}

/** Words that follow each other in a string. */
export function spelled(words: string[]): string {
  return isolated(words.map((word) => clip(word, MAX_WORD)).join(" ")) || "ε";
}

/** The words of a range, or if there are many, those at each end. */
export function phrase(wordAt: (position: number) => string, { from, to }: Range, eachEnd: number): string {
  const words = (first: number, length: number): string[] => Array.from({ length }, (_, i) => wordAt(first + i));
  if (to - from <= 2 * eachEnd + 1) return spelled(words(from, to - from));
  return spelled([...words(from, eachEnd), "⋯", ...words(to - eachEnd, eachEnd)]);
}

/** A rule, a label, or elements. */
export function notation(text = "", length = MAX_NOTATION): string {
  const brief = clip(
    text.slice(0, 20 * length).replace(/\S+/g, (token) => clip(token, MAX_TOKEN)),
    length,
  );
  return brief.replace(/[^\s/(){}[\]<>,;@"]+/g, isolated);
}

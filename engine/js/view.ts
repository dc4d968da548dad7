/** What is on show of a document, as links and drafts carry it. */
import { limits } from "./limits.js";
import type { Choice } from "./types.js";

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface View {
  block?: string;
  /** The other block of a transfer. */
  partner?: string;
  /** An absent tape is not given; `""` is the empty string. */
  input?: string;
  output?: string;
  /** Elements that the source readings must have, or lack; and the same for the target readings. */
  require?: string[];
  forbid?: string[];
  requireTarget?: string[];
  forbidTarget?: string[];
  tab?: string;
  derivation?: Choice;
  /** What the pictures keep, each under a name of its own: `step`, for one. */
  settings?: Record<string, Json>;
}

const isString = (value: unknown): boolean => typeof value === "string";
const isList = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(isString);
const isNatural = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
}

function isChoice(value: unknown): boolean {
  const [[kind, which] = [], ...others] = entriesOf(value);
  if (others.length > 0) return false;
  if (kind === "index") return typeof which === "string" && /^\d+$/.test(which);
  return (kind === "best" || kind === "seed") && isNatural(which);
}

/** `JSON.parse` takes any depth, but `JSON.stringify` and `structuredClone` overflow the stack. */
function isShallow(value: unknown): boolean {
  let level = [value];
  for (let depth = 0; depth < limits.nesting && level.length > 0; depth++) {
    level = level.flatMap((member) => (typeof member === "object" && member !== null ? Object.values(member) : []));
  }
  return level.length === 0;
}

const FIELDS: Record<keyof View, (value: unknown) => boolean> = {
  block: isString,
  partner: isString,
  input: isString,
  output: isString,
  require: isList,
  forbid: isList,
  requireTarget: isList,
  forbidTarget: isList,
  tab: isString,
  derivation: isChoice,
  settings: (value) => entriesOf(value).length > 0 && isShallow(value),
};

/** The fields of a view that `source` has, leaving out any that is empty or of the wrong type. */
export function soundView(source: unknown): View {
  const given = new Map(entriesOf(source));
  const sound = Object.entries(FIELDS).filter(([field, fits]) => fits(given.get(field)));
  return Object.fromEntries(sound.map(([field]) => [field, given.get(field)]));
}

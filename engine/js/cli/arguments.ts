/** The values that options and arguments take. */
import { InvalidArgumentError } from "commander";
import type { ExportFormat, Form } from "../types.js";

export const FORMS: Record<Form, string> = {
  "normal-form": "a linear block with at most one word at each end of a rule",
  zipper: "the zipper of a linear block or an fst",
  grammar: "the linear grammar of a one-tape zipper or an fst",
  transduction: "the transduction of a zipper, an fst or an sst",
  fst: "the fst of a linear grammar or a one-tape zipper",
  nondeleting: "a block that uses every variable or register exactly once",
  "uni-lexicalized": "a grammar with exactly one word in every rule",
  input: "the grammar of the input side",
  output: "the grammar of the output side",
  inverse: "the same pairs with the tapes swapped",
  zw: "the block as it was read",
};

export const PICTURES = ["tree", "zipper", "registers", "forest", "none"] as const;
export type Picture = (typeof PICTURES)[number];

export type FigureFormat = "latex" | "tikz" | "dot";

export const EXPORTS: Record<ExportFormat | FigureFormat, string> = {
  nltk: "a context-free grammar for NLTK",
  jflap: "a context-free grammar for JFLAP",
  albro: "a multiple context-free grammar in Albro and Guillaumin's format",
  hiero: "a synchronous context-free grammar for Hiero, cdec and Joshua",
  att: "a finite-state transducer as AT&T text, for OpenFst, HFST and foma",
  latex: "the rules as a LaTeX document",
  tikz: "the state diagram as a LaTeX document",
  dot: "the state diagram, or else the AND/OR graph of the rules, for Graphviz",
};

export function isForm(text: string): text is Form {
  return Object.hasOwn(FORMS, text);
}

export function form(text: string): string {
  if (isForm(text) || Object.hasOwn(EXPORTS, text)) return text;
  throw new InvalidArgumentError(`Choose from ${Object.keys({ ...FORMS, ...EXPORTS }).join(", ")}.`);
}

/** No list or string can be longer than the engine's integers, so a larger bound means the same. */
export function bound(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, 0 or more.");
  return Math.min(Number(text), 2 ** 31 - 1);
}

export function ordinal(text: string): bigint {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return BigInt(text);
}

export function amount(text: string): number {
  const number = Number(text);
  if (!(number > 0 && Number.isFinite(number))) throw new InvalidArgumentError("Give a number above 0, such as 2.5.");
  return number;
}

export function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Give a port from 0 to 65535.");
  return Number(text);
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

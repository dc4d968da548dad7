import type { Span } from "./common.js";
import type { BlockKind } from "./documents.js";

export type Form =
  | "normal-form"
  | "zipper"
  | "grammar"
  | "transduction"
  | "fst"
  | "nondeleting"
  | "uni-lexicalized"
  | "input"
  | "output"
  | "inverse"
  | "zw";

export interface ConversionOffer {
  to: Form;
  title: string;
  /** Why it does not apply to this block. Absent if it does. */
  obstacle?: string;
}

export interface ConversionSummary {
  /** The new block's name, which no block of the document has. The form `zw` keeps the old name. */
  name: string;
  kind: BlockKind;
  /** A document with that one block. */
  text: string;
  /** A sentence or two on the construction. */
  explanation: string;
  /** Where each new rule stands in `text`, and the rules that it came from. */
  rules: { span: Span; sources: { block: string; rule: number }[] }[];
}

/** For each register, its new contents. */
export type AssignmentText = { text: string; role: "register" | "word" | "variable" }[][];

/** How one input argument of a rule from Lemma 5.1 gets its pattern and its residue. */
export interface Composition {
  from: string;
  to: string;
  /** The argument's words and variables in order, each with the state after it and the assignment that it stands for. */
  steps: { text: string; role: "word" | "variable"; state: string; assignment: AssignmentText }[];
  composed: AssignmentText;
  pattern: AssignmentText;
  /** The strings around the registers of `composed`, which are the rule's output arguments. */
  residue: AssignmentText;
}

export interface RuleComposition {
  registers: string[];
  /** One for each input argument. Empty if the rule composes nothing. */
  arguments: Composition[];
}

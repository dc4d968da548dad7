import type { Span } from "./common.js";

export interface QuickFix {
  title: string;
  edits: { from: number; to: number; insert: string }[];
}

export interface Diagnostic extends Span {
  severity: "error" | "warning";
  message: string;
  fixes: QuickFix[];
}

/** States count as nonterminals and registers as variables; `input` and `output` are words. */
export type Role =
  "keyword" | "name" | "nonterminal" | "input" | "output" | "variable" | "weight" | "punctuation" | "comment";

export interface Token {
  from: number;
  to: number;
  role: Role;
}

export type BlockKind = "grammar" | "transduction" | "zipper" | "fst" | "sst" | "packed" | "transfer" | "analysis";

export interface BlockInfo {
  name: string;
  kind: BlockKind;
  /** The tightest class, as a reader would say it: "linear transduction". */
  class: string;
  /** Such as "normal form", "nondeleting", "uni-lexicalized", "deterministic", "weighted". */
  properties: string[];
  /** How many rules or transitions were written. */
  rules: number;
  rank: number;
  fanout: number;
  /** The time to parse that follows from the class: "O(n³)". Empty if the block reads no strings. */
  complexity: string;
  /** 0 if the block reads no strings. */
  tapes: 0 | 1 | 2;
  /** Whether its derivations are zipper runs. */
  linear: boolean;
  /** Whether its output words have origins. */
  origins: boolean;
  span: Span;
}

/** A `try` line. */
export interface SavedInput {
  block: string;
  input: string;
  output?: string;
  span: Span;
}

export interface CheckResult {
  diagnostics: Diagnostic[];
  blocks: BlockInfo[];
  tries: SavedInput[];
}

/** The names that a block uses, for completion. */
export interface Vocabulary {
  block: string;
  /** Or states. */
  nonterminals: string[];
  /** Or element labels. */
  words: string[];
  registers: string[];
}

/** Every `rule` number in a result is an index into its block's list of these. */
export interface RuleInfo {
  text: string;
  span: Span;
}

/** `from` and `to` are string offsets, by default those of the whole text. With both equal it asks about a caret. */
export interface PlaceQuery {
  from?: number;
  to?: number;
  /** By default, none. */
  limit?: number;
}

export interface RulePlace {
  rule: number;
  span: Span;
}

export interface StateDiagram {
  states: { name: string; start: boolean; final: boolean }[];
  /** `from` and `to` are indices into `states`. */
  transitions: { from: number; to: number; rule: number; label: string }[];
}

import type { Count, Listing, LogWeight, Range } from "./common.js";

/** With neither tape given, the forest holds every derivation of the block. */
export interface ParseQuery {
  /** If absent, the first block that fits. */
  block?: string;
  input?: string;
  output?: string;
}

export interface ForestSummary {
  block: string;
  accepted: boolean;
  derivations: Count;
  /** Of all derivations together, and of the best. Present if accepted. */
  logWeight?: LogWeight;
  bestLogWeight?: LogWeight;
  /** The words of each tape that was given. */
  input?: string[];
  output?: string[];
  /** Given words that the block never has on their tape. */
  unknownWords: string[];
  /** For a rejected input, a sentence on where it went wrong. */
  reason?: string;
}

/**
 * One derivation of a forest, counted from 0: by `index` in a fixed order that reaches each derivation once, even of
 * infinitely many; by its place among the `best`; or drawn uniformly with a `seed`, which needs a finite count.
 */
export type Choice = { index: Count } | { best: number } | { seed: number };

/** A word by its position on the component's tape, or one component of a child node. */
export type DerivationPiece = { word: number } | { node: number; component: number };

export interface DerivationComponent {
  tape: 0 | 1;
  /** Absent if a rule above deletes the component, which then has no pieces either. */
  range?: Range;
  pieces: DerivationPiece[];
}

export interface DerivationNode {
  symbol: string;
  rule: number;
  /** Absent at the root. */
  parent?: number;
  /** In the order of the rule's right side. */
  children: number[];
  /** Those of the input tape first. */
  components: DerivationComponent[];
}

export interface DerivationWord {
  text: string;
  /** The node whose rule wrote the word. */
  node: number;
  /** For an output word of a block with origins: the position of its input word, counted from 1. */
  origin?: number;
}

export interface Derivation {
  /** Its place in the forest's fixed order. Absent if it was chosen as one of the best of infinitely many. */
  index?: Count;
  logWeight: LogWeight;
  /** In preorder, which is the order of a leftmost derivation. The root is first. */
  nodes: DerivationNode[];
  tapes: DerivationWord[][];
}

export interface ZipperConfiguration {
  /** An index into the block's state diagram. */
  state: number;
  /** The rule that led here. Absent at the start. */
  rule?: number;
  /** What is still unread on each tape. */
  unread: Range[];
}

export interface ZipperRun {
  accepted: boolean;
  /** Of a tape that was not given, a rejected run has just the words that it wrote at the two ends. */
  tapes: string[][];
  configurations: ZipperConfiguration[];
  /** For a rejected input: what each transition out of the last state would have read at the ends of each tape. */
  needed: { rule: number; left: string[][]; right: string[][] }[];
  /** For a rejected input, a sentence on why the run stops. */
  reason?: string;
}

/** Indices into the run's `written`. A long register lists only its two ends, and `omitted` words lie between them. */
export interface RegisterContents {
  head: number[];
  omitted: number;
  tail: number[];
}

export interface RegisterStep {
  /** An index into the block's state diagram. */
  state: number;
  /** The transition that led here. Absent at the start. */
  rule?: number;
  /** For each register, what that transition put in it: old registers, and indices into `written`. Empty at the start. */
  assignment: ({ register: number } | { word: number })[][];
  contents: RegisterContents[];
}

export interface RegisterRun {
  accepted: boolean;
  input: string[];
  registers: string[];
  outputRegister: number;
  /** Every word that the run writes, with the position of the input word that wrote it, counted from 1. */
  written: { text: string; origin: number }[];
  /** Step i comes after i input words. A rejected input has the run that got furthest. */
  steps: RegisterStep[];
  reason?: string;
}

export interface ForestAlternative {
  /** In a transfer's target, which no one wrote, this is absent. */
  rule?: number;
  derivations: Count;
  /** The rule's words and child nodes in reading order, each child once. */
  items: ({ word: string; tape: 0 | 1 } | { node: number })[];
  /** In a transfer's target: the rules of the transfer block that fire here. */
  fired: number[];
}

/** An OR node. The root of an accepting forest is node 0. */
export interface ForestNode extends Listing {
  id: number;
  symbol: string;
  /** The stretches of the given tapes that it covers. */
  covers: (Range & { tape: 0 | 1 })[];
  derivations: Count;
  alternatives: ForestAlternative[];
  /** In a transfer's target: the node of the source forest that it translates, if there is just one. */
  source?: number;
}

/** A forest as a block in the notation. */
export interface ForestText extends Listing {
  text: string;
}

export interface TranslateQuery {
  /** If absent, the first block with two tapes. */
  block?: string;
  /** From output to input. */
  reverse?: boolean;
  /** The most outputs, and the most origin mappings of each. */
  limit?: number;
}

export interface Translation {
  text: string;
  /** The distinct origin mappings: for each output word its input position, counted from 1; 0 if a rule deletes that. */
  origins?: number[][];
  /** Whether there are no other mappings. */
  originsComplete?: boolean;
}

export interface Translations extends Listing {
  derivations: Count;
  /** Shortest first. */
  outputs: Translation[];
}

export interface GenerateQuery {
  /** If absent, the first block that reads strings. */
  block?: string;
  /** The most words on each tape. Without it, the `limit` shortest strings are given. */
  maxLength?: number;
  limit?: number;
}

export interface Strings extends Listing {
  /** Shortest first; pairs for two tapes. */
  strings: string[] | [string, string][];
}

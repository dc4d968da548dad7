/** The transfer algorithm of Dymetman and Tendeau: one pass for each source element. */
import type { Count, LogWeight } from "./common.js";
import type { TransferSubject } from "./transfer.js";

export interface PassesQuery extends TransferSubject {
  /** The elements to take first. The rest follow as they are written. */
  order?: string[];
  /** Whether to record the passes for `pass` and `target`. A trace that grows too large is `stopped`. */
  trace?: boolean;
}

export interface PassSummary {
  element: string;
  /** How many ground rules its group has. */
  rules: number;
  /** How many nonterminals go through its agenda. */
  agenda: number;
  /** Of the grammar after it: its size, and in a trace its derivations. */
  size: number;
  derivations?: Count;
}

export interface PassesSummary {
  /** `size` is the number of rules plus the number of right-hand symbols. */
  source: { derivations: Count; size: number };
  /** Absent only if the trace was `stopped`. */
  target?: { derivations: Count; size: number };
  /** Every element of the selected readings, in the order of the passes. */
  order: string[];
  /** Elements of the query's `order` that the source does not have. They are passed over. */
  unknown: string[];
  /** Those that were finished. */
  passes: PassSummary[];
  /** Why a trace ends before its last pass. */
  stopped?: string;
}

export interface PassOperator {
  /** Applies the pass's group; keeps the words `without` the pass's element; or applies one rule. */
  kind: "group" | "without" | "rule";
  /** "R2", "¬green1(7)", "green1(7) → vert(7)" */
  text: string;
  /** The source elements that it looks for, and the target elements that it writes. */
  left: string[];
  right: string[];
  /** Of the transfer block. Absent for a child's share of a rule's left side, which is only struck out. */
  rule?: number;
  /** That rule's, unless it is 1. */
  weight?: number;
}

/** A place in the list of nonterminals; a source element; or a target element with the transfer rule that wrote it. */
export type PassSymbol = { nonterminal: number } | { source: string } | { target: string; rule: number };

export interface PassRule {
  symbols: PassSymbol[];
  /** The rule of the `packed` or `analysis` block that it descends from. */
  origin: number;
  /** Absent for a weight of 1. */
  logWeight?: LogWeight;
  /** Whether the pass ends by removing it. */
  useless: boolean;
}

export interface PassNonterminal {
  /** "SAW", "SAW^1", or in the pass that makes it "(SAW^1)_R2". */
  name: string;
  /** The source's nonterminal that it comes from, and the pass that made it: "SAW" and "1", or "GREEN" and "2b". */
  stem: string;
  version?: string;
  /** For a new one: the nonterminal and the operator that it is made of, and its name from the next pass on. */
  of?: number;
  operator?: number;
  renamed?: string;
  rules: PassRule[];
  /** Why the pass ends by removing it. */
  useless?: "unproductive" | "unreachable";
}

/** One operator applied to one rule. */
export interface PassRewrite {
  /** Among the rules of the nonterminal that the new one is made `of`. */
  from: number;
  operator: number;
  /** The paper's steps, such as [1] or [2, 5]. After a 2, `operator` is one of those that the group split into. */
  steps: number[];
  /** Among the new nonterminal's rules. Absent if nothing comes of it. */
  result?: number;
}

/** The definition of one new nonterminal. */
export interface PassDefinition {
  nonterminal: number;
  rewrites: PassRewrite[];
  /** The nonterminals that it puts at the end of the agenda. */
  requests: number[];
}

export interface Pass {
  element: string;
  /** The operators of the ground rules whose earliest element this is. */
  group: number[];
  operators: PassOperator[];
  /** The grammar before the pass, its start first, and then the new nonterminals. */
  nonterminals: PassNonterminal[];
  /** In the order of the agenda. The first defines the new start. */
  definitions: PassDefinition[];
}

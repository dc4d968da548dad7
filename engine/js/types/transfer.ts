import type { Count, Listing, LogWeight } from "./common.js";

export type Side = "source" | "target";

/** What is transferred, and by which rules. */
export interface TransferSubject {
  /** A block name. If absent, the first `packed` block, or with a `sentence` the first `analysis` block. */
  source?: string;
  /** A block name. If absent, the first `transfer` block. With `""` there are no rules, and only the source counts. */
  rules?: string;
  sentence?: string;
  /** Keeps only the source readings with, and without, these elements. */
  require?: string[];
  forbid?: string[];
}

export interface TransferQuery extends TransferSubject {
  /** Keeps only the target derivations with, and without, these elements. The source loses what that rules out. */
  requireTarget?: string[];
  forbidTarget?: string[];
}

export interface GraphElement {
  /** "mod(2,7)" */
  text: string;
  label: string;
  arguments: string[];
}

export interface TransferSummary {
  /** `size` is the number of rules plus the number of right-hand symbols. */
  source: { block: string; derivations: Count; size: number };
  target: { derivations: Count; size: number };
  /** The transfer block's name. */
  rules: string;
  /** Whether derivations can differ in weight. */
  weighted: boolean;
  /** The sentence's words, if there is one. The node `n` stands for word n, counted from 1. */
  words?: string[];
  /** For a sentence with no reading, a sentence on where it went wrong. */
  reason?: string;
  /** Source elements that match nothing on any rule's left side. */
  lost: string[];
  /** Source elements that are to blame for a reading with no covering, whether or not they are `lost`. */
  blamed: string[];
  /** Whether the search for those ran to its end. */
  blamedComplete: boolean;
}

export interface CountedElement extends GraphElement {
  /** How many derivations of its side hold it. */
  derivations: Count;
  /** The same as a fraction of them all, rounded: only the count tells "every" and "none" from "nearly". */
  share: number;
}

export interface ElementCounts {
  /** Every element that the source mentions, or that a rule could write, whatever is required or forbidden. */
  elements: CountedElement[];
  /** The element that divides the derivations most evenly. Absent if they all hold the same elements. */
  mostTelling?: string;
}

/** One way in which a target element is made. */
export interface Provenance {
  /** Of the transfer block. */
  rule: number;
  /** What the rule consumes and what it writes. */
  source: string[];
  target: string[];
  /** How many target derivations make the element in this way. */
  derivations: Count;
}

/** A source reading that has no covering. */
export interface DroppedReading {
  /** The element that could not be covered. */
  element: string;
  reading: string[];
  /**
   * The rules that could consume the element. Each lacks its `missing` elements in this reading, or if there are none,
   * competes with another rule. The 20 that lack fewest; empty if no rule fits the element anywhere in the source.
   */
  rules: { rule: number; source: string[]; missing: string[] }[];
}

export interface Readings extends Listing {
  /** Smallest first. */
  readings: string[][];
}

export interface BestReadings extends Listing {
  /** Best first, each distinct reading once, with the weight of its best derivation. */
  readings: { elements: string[]; logWeight: LogWeight }[];
}

/** One derivation of the target, as the graph that it came from and the graph that it gives. */
export interface TransferredReading {
  index: Count;
  logWeight: LogWeight;
  source: GraphElement[];
  target: GraphElement[];
  /** The covering: each rule that fired, with indices into `source` and `target`. */
  firings: { rule: number; source: number[]; target: number[] }[];
}

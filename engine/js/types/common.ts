/** An exact decimal of any size, or `"infinite"`. */
export type Count = string;

/** A natural logarithm. */
export type LogWeight = number | "infinite" | "-infinite";

/** The defaults are those of `limits`. */
export interface Limits {
  /** For each call. */
  seconds?: number;
  /** For everything the engine holds. */
  megabytes?: number;
}

/** `from` and `to` are string offsets; `line` and `column` count from 1. What was not written down has line 0. */
export interface Span {
  from: number;
  to: number;
  line: number;
  column: number;
}

/** Word positions on a tape, counted from 0; `to` is one past the last. */
export interface Range {
  from: number;
  to: number;
}

/** A list that holds each result once. */
export interface Listing {
  /** Whether there are no others. */
  complete: boolean;
}

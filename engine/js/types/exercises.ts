import type { Span } from "./common.js";
import type { BlockKind, Diagnostic } from "./documents.js";
import type { Choice } from "./forests.js";

/** A string, a pair or a reading. For a block that reads strings, `input` and `output` can be given to `parse`. */
export interface Example {
  /** Words joined by one space. For a reading, its elements. */
  input: string;
  output?: string;
  /** For a packed, transfer or analysis block: the elements of the reading, in alphabetical order. */
  reading?: string[];
  /** For a transfer block: a reading of the source that gives it. */
  source?: string[];
  /** The sentence that has the reading, if it comes from an analysis block. */
  sentence?: string;
}

export interface CompareQuery {
  /** Block names. If absent: the first block that can be compared, and the first other block of its sort. */
  first?: string;
  second?: string;
  /** The text of a document that holds the second block. If absent, both blocks are in this one. */
  other?: string;
  /** The most words on each tape. Default 8. Readings are finitely many, and are all compared unless this is given. */
  maxLength?: number;
  /** For transfer blocks: the packed or analysis block that both are run on. If absent, each document's first. */
  source?: string;
  /** For analysis blocks, alone or as the source: compares the readings of this sentence only. */
  sentence?: string;
}

/** How far a search through a language went. */
export interface Search {
  /** The length that was asked for. Absent if there was no bound. */
  maxLength?: number;
  /** Everything with at most this many words on each tape, or elements, was checked and is in order. -1 if nothing is. */
  checkedLength: number;
  /** Whether a limit ended the search before it had an answer. */
  stopped: boolean;
  /** The verdict as a sentence, which says how far the search went. */
  message: string;
}

export interface Comparison extends Search {
  /** The names of the two blocks. */
  first: string;
  second: string;
  /** Up to `maxLength`, and no further. Absent if the search was `stopped`. */
  equal?: boolean;
  /** A shortest one, and of those the first in alphabetical order. A pair is as long as its two sides together. */
  counterexample?: Example & { in: "first" | "second" };
}

export interface AmbiguityQuery {
  /** If absent, the first block that fits. */
  block?: string;
  /** As in a `CompareQuery`. */
  maxLength?: number;
}

/** A shortest string, pair or reading with more than one derivation. */
export interface AmbiguityWitness extends Example {
  /** Two of them, in the forest that `parse` gives for `input` and `output`. Empty for a reading. */
  derivations: Choice[];
}

export interface Ambiguity extends Search {
  block: string;
  /** False only up to `maxLength`. Absent if the search was `stopped`. */
  ambiguous?: boolean;
  witness?: AmbiguityWitness;
}

/** One string or pair of an `accept` or `reject` line, as it was written. */
export interface ExerciseTest {
  expect: "accept" | "reject";
  input: string;
  output?: string;
  span: Span;
}

export interface Requirement {
  /** "linear", "fanout ≤ 2" */
  text: string;
  span: Span;
}

export interface ExerciseInfo {
  name: string;
  /** Of the `exercise` block itself. */
  span: Span;
  /** Plain text. Each `prompt` line is a paragraph, and a blank line parts them. */
  prompt: string;
  hints: string[];
  /** The block that the student edits. Its `text`, header included, is the starter. Absent if there is no such block. */
  answer?: { name: string; kind: BlockKind; span: Span; text: string };
  /** Absent if the exercise has none. The span takes in the comment lines just above the header. */
  reference?: { name: string; span: Span };
  /** For an answer that is a transfer block: the packed or analysis block that it is run on. */
  source?: string;
  tests: ExerciseTest[];
  requirements: Requirement[];
  /** How far the answer is compared with the reference, and searched for ambiguity. Absent if there is no bound. */
  maxLength?: number;
}

export interface JudgeQuery {
  /** If absent, the first exercise. */
  exercise?: string;
  /**
   * The text of a document with a block of the answer's name, or with just one block. Nothing else in it counts. If
   * absent, the answer is the block in the exercise's own document.
   */
  submission?: string;
  /** Judges the exercise's reference instead, which ought to pass. */
  reference?: boolean;
  /** Skips the comparison and the search for ambiguity, which can be slow. If all else passes, the state is "undecided". */
  testsOnly?: boolean;
}

/** "undecided": a limit was reached, or the answer has an error and was not run. */
export type CheckState = "passed" | "failed" | "undecided";

export interface TestResult extends ExerciseTest {
  state: CheckState;
  /** A sentence on what the answer did. */
  message: string;
}

export interface RequirementResult extends Requirement {
  state: CheckState;
  message: string;
  /** For `unambiguous`, if it failed. */
  witness?: AmbiguityWitness;
}

export interface Judgement {
  exercise: string;
  /** The name of the block that was judged. Absent if none was found. */
  answer?: string;
  passed: boolean;
  /** "invalid": there is no answer, it has an error, or it is of a kind that cannot answer the exercise. */
  state: CheckState | "invalid";
  /** The verdict in a sentence or two: the first thing that is wrong, or else how far the answer was checked. */
  message: string;
  /** The errors in the answer, with places in the text that holds it. */
  diagnostics: Diagnostic[];
  /** In the order of the exercise's own lists, whatever the state. */
  tests: TestResult[];
  requirements: RequirementResult[];
  /** The answer is `first` and the reference `second`. Absent if there is no reference, or the answer is invalid. */
  comparison?: Comparison;
  /** What the answer gets wrong, and what it should do with it: the first failed test, or else from the comparison. */
  counterexample?: Example & { expect: "accept" | "reject" };
}

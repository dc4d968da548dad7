import type { Limits } from "./common.js";
import type { Diagnostic } from "./documents.js";

/** `zw` is the notation itself. */
export type ImportFormat = "zw" | "nltk" | "bnf" | "jflap" | "albro" | "predicate" | "hiero" | "att";

export interface OpenOptions extends Limits {
  /** If absent, it is recognised by content. */
  format?: ImportFormat;
}

/** What a document's text was read as. Every place that the document reports is in that text. */
export interface Imported {
  format: ImportFormat;
  /** For a sentence: "a Hiero grammar". */
  title: string;
  /** What was assumed or dropped. `check` has them too, as warnings. */
  notices: Diagnostic[];
  /** The same document in the notation. Absent if it is the notation already, or has an error. */
  notation?: string;
}

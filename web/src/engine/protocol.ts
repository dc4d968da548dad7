/** What passes between the page and a worker. */
import type { ErrorKind } from "../../../engine/js/error.js";
import type { CheckResult, Diagnostic, Imported, Limits, Role } from "../../../engine/js/types.js";
import type { Part } from "./parts.js";

/** In the order of the engine's numbers for them. */
export const ROLES: Role[] = [
  "keyword",
  "name",
  "nonterminal",
  "input",
  "output",
  "variable",
  "weight",
  "punctuation",
  "comment",
];

/** Three numbers a token, in the order of the text: from, to, and an index into `ROLES`. Objects would be slow to copy. */
export type PackedTokens = Uint32Array;

export interface Outline extends CheckResult {
  errors: number;
  warnings: number;
  tokens: PackedTokens;
  imported: Imported;
}

export interface OtherImport extends Imported {
  /** The first. */
  error?: Diagnostic;
}

export interface Invocation {
  method: string;
  args: unknown[];
}

/** A call on the open document, or with `maker` on the handle that this call on the document gives. */
export interface Call extends Invocation {
  maker?: Invocation;
}

/**
 * The value lacks its long lists, which `parts` calls of `nextPart` bring. After a `crash` the engine's memory cannot be
 * trusted. `lacking` says that the work needs the whole module, and the worker has the starter.
 */
export type Reply<T> = { value: T; parts?: number } | { failure: ErrorKind | "crash" | "lacking"; message: string };

export interface Module {
  name: "starter" | "whole";
  wasm: WebAssembly.Module;
}

export interface WorkerApi {
  /** Gives the name of the worker's pulse, if it has one. */
  start(module: Module): Promise<Reply<string | undefined>>;
  /** Goes over to another module, with no document open. */
  move(module: Module): Promise<Reply<void>>;
  open(text: string, limits: Limits): Promise<Reply<void>>;
  call(call: Call): Promise<Reply<unknown>>;
  nextPart(): Promise<Part | undefined>;
  outline(): Promise<Reply<Outline>>;
  /** Of another text than the open document, up to the offset `end`. */
  tokensOf(text: string, end: number): Promise<Reply<PackedTokens>>;
  /** Of another text than the open document. */
  importOf(text: string): Promise<Reply<OtherImport>>;
}

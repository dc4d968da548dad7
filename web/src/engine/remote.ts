import { signal } from "@preact/signals";
import type { Conversion, Forest, Handle, Transfer, ZipwoodDocument } from "../../../engine/js/api.js";

/**
 * A handle of the engine, seen from the page. It names its value by how it was made, so it needs no closing and stays
 * valid when the worker restarts. It is a new object exactly when it stands for something new, so it suits a list of
 * dependencies. Calls reject with a `ZipwoodError`, or with one of the errors below.
 */
export type Remote<T> = {
  readonly [K in Exclude<keyof T, "close">]: T[K] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<R>
    : never;
};

export type RemoteForest = Remote<Forest>;
export type RemoteTransfer = Remote<Transfer>;
export type RemoteConversion = Remote<Conversion>;

/** The methods that make a handle return at once: the work is done by the handle's first call. */
export type RemoteDocument = {
  readonly [K in Exclude<keyof ZipwoodDocument, "close">]: ZipwoodDocument[K] extends (...args: infer A) => infer R
    ? (...args: A) => R extends Handle ? Remote<R> : Promise<R>
    : never;
};

/** Newer work took its place. */
export class Cancelled extends Error {
  override readonly name = "Cancelled";
  override readonly message = "Newer work took the place of this.";
}

/** By the user. */
export class Stopped extends Error {
  override readonly name = "Stopped";
  override readonly message = "This was stopped before it finished.";
}

export class Crashed extends Error {
  override readonly name = "Crashed";

  constructor(cause: string) {
    super(`The engine failed (${cause}). Your text is safe.`);
  }
}

export class Unfetched extends Error {
  override readonly name = "Unfetched";

  constructor(cause: string) {
    super(`A part of the engine could not be downloaded (${cause}). Your text is safe.`);
  }
}

/** False while results on show are older than the text or the tapes. Cancelled work that is still wanted waits for true. */
export const upToDate = signal(false);

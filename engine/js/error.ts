import type { Diagnostic } from "./types.js";

/** `input`: the document or the request is at fault. `limit`: the budget was spent, and the engine is still usable. */
export type ErrorKind = "input" | "limit";

export class ZipwoodError extends Error {
  override readonly name = "ZipwoodError";

  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly diagnostics: Diagnostic[] = [],
  ) {
    super(message);
  }
}

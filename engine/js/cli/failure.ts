/** Exit statuses, and the one shape in which every failure is reported. */
import { ZipwoodError } from "../error.js";
import type { Diagnostic } from "../types.js";

export const Status = { ran: 0, fault: 1, wrongCall: 2, limit: 3 } as const;

/** The command line itself is at fault, rather than a document or an input. */
export class WrongCall extends Error {}

export interface Failure {
  status: number;
  error: string;
  diagnostics: Diagnostic[];
}

export function isLimit(thrown: unknown): thrown is ZipwoodError {
  return thrown instanceof ZipwoodError && thrown.kind === "limit";
}

export function failureOf(thrown: unknown): Failure {
  if (thrown instanceof ZipwoodError) {
    const status = thrown.kind === "limit" ? Status.limit : Status.fault;
    return { status, error: thrown.message, diagnostics: thrown.diagnostics };
  }
  if (thrown instanceof WrongCall) return { status: Status.wrongCall, error: thrown.message, diagnostics: [] };
  const cause = thrown instanceof Error ? thrown.message : String(thrown);
  // JavaScript's own ceilings, on the length of a string or the depth of the stack, are limits too.
  if (thrown instanceof RangeError) return { status: Status.limit, error: `Too large: ${cause}.`, diagnostics: [] };
  return { status: Status.fault, error: `Zipwood itself failed: ${cause}`, diagnostics: [] };
}

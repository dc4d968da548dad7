/** The time and memory that each of the engine's calls may take. A new value, even an equal one, runs everything again. */
import { signal } from "@preact/signals";
import { ZipwoodError } from "../../../engine/js/error.js";
import { limits } from "../../../engine/js/limits.js";
import type { Limits } from "../../../engine/js/types.js";

export type Budget = Required<Limits>;

export const USUAL_BUDGET: Budget = { seconds: limits.seconds, megabytes: limits.megabytes };
/** The module can address no more memory, and a timer can wait little longer. */
const LARGEST: Budget = { seconds: 86_400, megabytes: 2048 };
const GROWTH = 5;

export const budget = signal(USUAL_BUDGET);

/** The part of the budget that ended the work with `error`, if it was the budget and there is more to be had. */
export function moreFor(error: Error): { resource: keyof Budget; amount: number } | undefined {
  const spent = error instanceof ZipwoodError && /^Stopped at the (time|memory) limit/.exec(error.message);
  if (!spent) return undefined;
  const resource = spent[1] === "time" ? "seconds" : "megabytes";
  const amount = Math.min(LARGEST[resource], GROWTH * budget.value[resource]);
  return amount > budget.value[resource] ? { resource, amount } : undefined;
}

export function runAgain(changes?: Partial<Budget>): void {
  budget.value = { ...budget.value, ...changes };
}

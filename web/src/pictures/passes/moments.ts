/** The stepper's steps. A pass has one to open it, one for each nonterminal on its agenda, and one to reduce. */
import type { Pass, PassesSummary } from "../../../../engine/js/types.js";

export interface Moment {
  /** The place of the pass. One past the last is the end of the trace. */
  index: number;
  /** 0 opens the pass; then so many nonterminals are defined; one more than the agenda holds reduces. */
  phase: number;
}

/** The first step of each pass, and then the last step of all. */
export function openingSteps({ passes }: PassesSummary): number[] {
  const steps = [0];
  for (const { agenda } of passes) steps.push((steps.at(-1) ?? 0) + agenda + 2);
  return steps;
}

export function momentAt(openings: number[], step: number): Moment {
  const index = openings.findLastIndex((opening) => opening <= step);
  return { index, phase: step - (openings[index] ?? 0) };
}

export function isReducing(pass: Pass, phase: number): boolean {
  return phase > pass.definitions.length;
}

/** The new nonterminals that have been on the agenda by this phase, in order. The first `phase` of them are defined. */
export function agendaAt({ definitions }: Pass, phase: number): number[] {
  const start = definitions.slice(0, 1).map(({ nonterminal }) => nonterminal);
  return [...start, ...definitions.slice(0, phase).flatMap(({ requests }) => requests)];
}

/** At most `length` items around the one at `centre`. It moves by halves, so that it mostly stands still. */
export function windowAround<T>(items: T[], centre: number, length: number): { first: number; shown: T[] } {
  const half = Math.floor(length / 2);
  const first = Math.max(0, Math.min(items.length - length, (Math.round(centre / half) - 1) * half));
  return { first, shown: items.slice(first, first + length) };
}

/**
 * Where the words of a run stand on the folded tapes. A tape runs down the left arm of its U and up the right arm, so
 * the words that one transition reads face each other in one row. A row is as many lines deep as its longest read, on
 * any tape, which keeps the sliders of both tapes level. What a rejected run never reads hangs below the last row.
 */
import type { Range, ZipperRun } from "../../../../engine/js/types.js";

export type Arm = "left" | "right";

/** The line at which the slider rests in each configuration, and the lines there are in all. */
export interface Track {
  stops: number[];
  lines: number;
}

export interface PlacedWord {
  position: number;
  arm: Arm;
  /** Of the word's top edge; a shorter read is centred in its row, so this may be a half. */
  line: number;
  /** The step that reads the word. Absent if the run never does. */
  step?: number;
}

const NOTHING: Range = { from: 0, to: 0 };

export const sizeOf = (range: Range): number => range.to - range.from;

export const unreadAt = (run: ZipperRun, step: number, tape: number): Range =>
  run.configurations[step]?.unread[tape] ?? NOTHING;

/** What a step reads at each end of a tape. The step after the last stands for the words that are never read. */
export function readAt(run: ZipperRun, step: number, tape: number): Record<Arm, Range> {
  const before = unreadAt(run, step - 1, tape);
  const middle = Math.ceil((before.from + before.to) / 2);
  const after = step < run.configurations.length ? unreadAt(run, step, tape) : { from: middle, to: middle };
  return { left: { from: before.from, to: after.from }, right: { from: after.to, to: before.to } };
}

function depthOf(run: ZipperRun, step: number): number {
  const reads = run.tapes.map((_, tape) => readAt(run, step, tape));
  return Math.max(...reads.flatMap(({ left, right }) => [sizeOf(left), sizeOf(right)]));
}

export function trackOf(run: ZipperRun): Track {
  const stops = [0];
  let line = 0;
  for (let step = 1; step < run.configurations.length; step++) {
    line += Math.max(1, depthOf(run, step));
    stops.push(line);
  }
  return { stops, lines: line + depthOf(run, run.configurations.length) };
}

/** The slider's line at a fractional step. */
export function lineAt({ stops }: Track, step: number): number {
  const whole = Math.max(0, Math.min(stops.length - 1, Math.floor(step)));
  const from = stops[whole] ?? 0;
  return from + ((stops[whole + 1] ?? from) - from) * (step - whole);
}

/** The last step that rests at or above a line. */
export function stepAbove({ stops }: Track, line: number): number {
  let low = 0;
  let high = stops.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((stops[middle] ?? 0) <= line) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function nearestStep(track: Track, line: number): number {
  const above = stepAbove(track, line);
  const next = track.stops[above + 1];
  return next !== undefined && next - line < line - (track.stops[above] ?? 0) ? above + 1 : above;
}

/** The lines of a step's row. */
export const rowOf = (track: Track, step: number): Range => ({
  from: track.stops[step - 1] ?? 0,
  to: track.stops[step] ?? track.lines,
});

/** The steps whose rows reach into some lines, the row of unread words included. */
export function stepsWithin(track: Track, lines: Range): number[] {
  const steps: number[] = [];
  for (let step = stepAbove(track, lines.from) + 1; step <= track.stops.length; step++) {
    const row = rowOf(track, step);
    if (row.from >= lines.to) break;
    if (row.to > row.from) steps.push(step);
  }
  return steps;
}

/** The words of a tape that reach into some lines, in time proportional to those lines. */
export function wordsWithin(run: ZipperRun, track: Track, tape: number, lines: Range): PlacedWord[] {
  const words: PlacedWord[] = [];
  for (const step of stepsWithin(track, lines)) {
    const row = rowOf(track, step);
    const read = readAt(run, step, tape);
    const isRead = step < track.stops.length;
    for (const arm of ["left", "right"] as const) {
      const range = read[arm];
      const top = row.from + (isRead ? (sizeOf(row) - sizeOf(range)) / 2 : 0);
      const end = Math.min(sizeOf(range), Math.ceil(lines.to - top));
      for (let i = Math.max(0, Math.floor(lines.from - top)); i < end; i++) {
        const position = arm === "left" ? range.from + i : range.to - 1 - i;
        words.push({ position, arm, line: top + i, ...(isRead && { step }) });
      }
    }
  }
  return words;
}

/** The first line in view, for a view that follows the slider a little above its middle. */
export const firstLineInView = (track: Track, sliderLine: number, linesInView: number): number =>
  Math.max(0, Math.min(track.lines - linesInView, sliderLine - Math.floor(linesInView / 2)));

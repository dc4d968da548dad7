/**
 * An origin graph as two centred rows of words. A long output is shown a stretch at a time, and of a long input only
 * the words that the stretch comes from, with a gap wherever others are left out.
 */

import type { OriginGraph } from "../../../../engine/js/export/origins.js";
import { isRightToLeft } from "../drawing/words.js";

export type { OriginGraph };

/** A word by its position, counted from 0, or a gap. `x` is its middle. */
export interface Slot {
  position?: number;
  x: number;
  width: number;
}

export interface Rows {
  input: Slot[];
  output: Slot[];
  /** From an output word to its origin. */
  links: { position: number; from: number; to: number }[];
  width: number;
}

export type WidthOf = (tape: 0 | 1, position: number) => number;

const GAP_WIDTH = 28;
const MAX_SPACING = 34;

/** An input word is its own origin. */
export const originAt = (graph: OriginGraph, tape: 0 | 1, position: number): number =>
  tape === 0 ? position + 1 : (graph.origins[position] ?? 0);

/** The positions, with an undefined wherever some are skipped. */
function withGaps(positions: number[], length: number): (number | undefined)[] {
  const row: (number | undefined)[] = [];
  let next = 0;
  for (const position of [...positions, length]) {
    if (position > next) row.push(undefined);
    if (position < length) row.push(position);
    next = position + 1;
  }
  return row;
}

const positionsIn = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

export function rowsOf(graph: OriginGraph, first: number, count: number, widthOf: WidthOf, room: number): Rows {
  const outputs = positionsIn(first, Math.min(graph.output.length, first + count));
  const origins = new Set(outputs.map((position) => (graph.origins[position] ?? 1) - 1));
  const inputs =
    graph.input.length <= count || origins.size === 0
      ? positionsIn(0, Math.min(count, graph.input.length))
      : [...origins].sort((a, b) => a - b);
  const rows = [withGaps(inputs, graph.input.length), withGaps(outputs, graph.output.length)].map((row, tape) =>
    row.map((position) => ({
      position,
      x: 0,
      width: position === undefined ? GAP_WIDTH : widthOf(tape as 0 | 1, position),
    })),
  );
  const filled = (row: Slot[]): number => row.reduce((sum, { width }) => sum + width, 0);
  const spacingIn = (row: Slot[], width: number, most: number): number =>
    Math.max(0, Math.min(most, (width - filled(row)) / Math.max(1, row.length)));
  const width = Math.max(...rows.map((row) => filled(row) + row.length * spacingIn(row, room, MAX_SPACING)));
  for (const [tape, row] of rows.entries()) {
    const spacing = spacingIn(row, width, 2 * MAX_SPACING);
    let left = (width - filled(row) - spacing * (row.length - 1)) / 2;
    for (const slot of isRightToLeft(tape === 0 ? graph.input : graph.output) ? row.toReversed() : row) {
      slot.x = left + slot.width / 2;
      left += slot.width + spacing;
    }
  }
  const [input = [], output = []] = rows;
  const links = output.flatMap(({ position, x }) => {
    const origin =
      position === undefined ? undefined : input.find((slot) => slot.position === (graph.origins[position] ?? 0) - 1);
    return origin && position !== undefined ? [{ position, from: x, to: origin.x }] : [];
  });
  return { input, output, links, width };
}

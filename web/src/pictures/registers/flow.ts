/**
 * One step of a streaming run as two rows of registers: before the step above, after it below. A register's old
 * contents are one piece, written alike in both rows, so a ribbon of even width can carry it to its new place.
 */

import type { RegisterContents, RegisterRun } from "../../../../engine/js/types.js";
import { at } from "../drawing/at.js";

/** A written word, by its index in the run, or a number of words that are left out. */
export type Item = { word: number } | { omitted: number };

export type Cell = Item & { x: number; width: number };

export interface Piece {
  /** The register that it was in. Absent for words that this step writes, and for pieces that are left out. */
  source?: number;
  /** Whether this step writes it. */
  written?: boolean;
  x: number;
  width: number;
  /** Their `x` counts from the piece's. An empty register has none. */
  cells: Cell[];
}

export interface Holder {
  register: number;
  x: number;
  width: number;
  pieces: Piece[];
}

export interface Flow {
  /** Each has one piece. Empty at the start of the run. */
  before: Holder[];
  after: Holder[];
  /** The registers whose old contents go nowhere. */
  dropped: number[];
  width: number;
}

export interface Widths {
  item(item: Item): number;
  /** The least that a register needs for its name. */
  name(register: number): number;
}

const MAX_REGISTERS = 10;
/** Of a register that is put together from more pieces, the middle ones are only counted. */
const MAX_PIECES = 9;
const EMPTY_WIDTH = 22;
const PADDING = 6;
const PIECE_GAP = 4;
const HOLDER_GAP = 22;
/** How many words to keep at each end of a long piece, tried in turn until the step fits. */
const ENDS = [12, 8, 5, 3, 2, 1];

export const lengthOf = ({ head, omitted, tail }: RegisterContents): number => head.length + omitted + tail.length;

/** Of many registers, the first few and the output register. */
export function registersShown({ registers, outputRegister }: RegisterRun): number[] {
  const first = [...registers.slice(0, MAX_REGISTERS).keys()];
  return outputRegister < MAX_REGISTERS ? first : [...first.slice(0, -1), outputRegister];
}

/** At most `each` words from each end, and a count of the rest, where that is shorter. */
export function abridge(contents: RegisterContents, each: number): Item[] {
  const { head, omitted, tail } = contents;
  const words = (indices: number[]): Item[] => indices.map((word) => ({ word }));
  const whole = omitted === 0 ? [...head, ...tail] : undefined;
  if (whole && whole.length <= 2 * each + 1) return words(whole);
  const [first, last] = [(whole ?? head).slice(0, each), each > 0 ? (whole ?? tail).slice(-each) : []];
  return [...words(first), { omitted: lengthOf(contents) - first.length - last.length }, ...words(last)];
}

function pieceOf(items: Item[], widths: Widths, source?: number): Piece {
  let x = 0;
  const cells = items.map((item) => {
    const cell = { ...item, x, width: widths.item(item) };
    x += cell.width;
    return cell;
  });
  return { source, x: 0, width: x || EMPTY_WIDTH, cells };
}

const rowWidth = (row: Holder[]): number => Math.max(0, ...row.map(({ x, width }) => x + width));

function lineUp(registers: number[], piecesOf: (register: number) => Piece[], widths: Widths): Holder[] {
  let left = 0;
  return registers.map((register) => {
    const pieces = piecesOf(register);
    const filled = pieces.reduce((sum, { width }) => sum + width + PIECE_GAP, -PIECE_GAP);
    const width = Math.max(widths.name(register), EMPTY_WIDTH + 2 * PADDING, filled + 2 * PADDING);
    let x = left + (width - filled) / 2;
    const holder = { register, x: left, width, pieces: pieces.map((piece) => ({ ...piece })) };
    for (const piece of holder.pieces) {
      piece.x = x;
      x += piece.width + PIECE_GAP;
    }
    left += width + HOLDER_GAP;
    return holder;
  });
}

function centred(row: Holder[], width: number): Holder[] {
  const shift = (width - rowWidth(row)) / 2;
  return row.map((holder) => ({
    ...holder,
    x: holder.x + shift,
    pieces: holder.pieces.map((piece) => ({ ...piece, x: piece.x + shift })),
  }));
}

/** What a step puts in a register: the old contents of registers, and runs of new words. */
function partsOf(run: RegisterRun, step: number, register: number): { source?: number; contents: RegisterContents }[] {
  const parts: ReturnType<typeof partsOf> = [];
  for (const part of run.steps[step]?.assignment[register] ?? []) {
    const last = parts.at(-1);
    if ("register" in part)
      parts.push({ source: part.register, contents: at(at(run.steps, step - 1).contents, part.register) });
    else if (last && last.source === undefined) last.contents.head.push(part.word);
    else parts.push({ contents: { head: [part.word], omitted: 0, tail: [] } });
  }
  return parts;
}

/** With `each` words at each end of a long piece. */
export function flowWith(run: RegisterRun, step: number, widths: Widths, each: number): Flow {
  const registers = registersShown(run);
  const held = (register: number): Piece[] => [
    pieceOf(abridge(at(at(run.steps, step - 1).contents, register), each), widths, register),
  ];
  const assigned = (register: number): Piece[] => {
    const parts = partsOf(run, step, register);
    const middle = parts.length > MAX_PIECES ? parts.splice(MAX_PIECES >> 1, parts.length - MAX_PIECES + 1) : [];
    const pieces = parts.map(({ source, contents }): Piece => {
      if (source !== undefined) return pieceOf(abridge(contents, each), widths, source);
      return { ...pieceOf(abridge(contents, Math.max(2, each)), widths), written: true };
    });
    const omitted = middle.reduce((sum, { contents }) => sum + lengthOf(contents), 0);
    return middle.length > 0 ? pieces.toSpliced(MAX_PIECES >> 1, 0, pieceOf([{ omitted }], widths)) : pieces;
  };
  const before = step > 0 ? lineUp(registers, held, widths) : [];
  const after = lineUp(registers, assigned, widths);
  const width = Math.max(rowWidth(before), rowWidth(after));
  const kept = new Set(run.steps[step]?.assignment.flat().map((part) => "register" in part && part.register));
  const dropped = before.map(({ register }) => register).filter((register) => !kept.has(register));
  return { before: centred(before, width), after: centred(after, width), dropped, width };
}

/** A register as it was before the step, if it is drawn. */
export function holderBefore({ before }: Flow, register: number | undefined): Holder | undefined {
  return before.find((holder) => holder.register === register);
}

/** With as many words written out as fit in `room`. A piece keeps a word at each end unless that needs more than `most`. */
export function flowOf(run: RegisterRun, step: number, widths: Widths, room: number, most = room): Flow {
  const widthWith = (each: number): number => flowWith(run, step, widths, each).width;
  const each = ENDS.find((ends) => widthWith(ends) <= room) ?? (widthWith(1) <= most || widthWith(0) > most ? 1 : 0);
  return flowWith(run, step, widths, each);
}

/** A band that leaves `from` and reaches `to` upright, `width` wide all the way. */
export function ribbon(from: [number, number], to: [number, number], width: number): string {
  const [[x0, y0], [x1, y1]] = [from, to];
  const middle = (y0 + y1) / 2;
  const back = `C${x1 + width} ${middle} ${x0 + width} ${middle} ${x0 + width} ${y0}`;
  return `M${x0} ${y0}C${x0} ${middle} ${x1} ${middle} ${x1} ${y1}h${width}${back}Z`;
}

/** The stretch of a tape around one word that fits in `room`. */
export function stretchAround(
  centre: number,
  length: number,
  widthOf: (position: number) => number,
  room: number,
): { from: number; to: number } {
  let from = Math.max(0, Math.min(centre, length - 1));
  let to = Math.min(length, from + 1);
  let used = to > from ? widthOf(from) : 0;
  while (from > 0 || to < length) {
    const rightwards = to < length && (from === 0 || to - centre <= centre - from + 1);
    used += widthOf(rightwards ? to : from - 1);
    if (used > room) break;
    if (rightwards) to++;
    else from--;
  }
  return { from, to };
}

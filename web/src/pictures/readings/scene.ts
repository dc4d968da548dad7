/** A stretch of columns, laid out: the words on the line y = 0, the source above them and the target below. */
import type { Side } from "../../../../engine/js/types.js";
import { at } from "../drawing/at.js";
import { arrowhead, type Box, type Point, roundedPath } from "../drawing/geometry.js";
import { type Arc, LEVEL, type Post, raise, route, type Span } from "./arcs.js";
import { type Column, type Entry, MAX_LABELS, type Row, SIDES } from "./columns.js";

/** Half the height of the band that the words lie in. */
const BAND = 21;
const COLUMN_GAP = 7;
const BOX = 24;
const BLANK = 9;
const ROW = BOX + 3;
const EDGE_LABEL = 19;
/** The room for a fold that may hold no element, one, or more. */
const FOLD_WIDTHS = [0, 32, 58];
/** How many levels of arcs may rise over the tallest node, in a whole graph and in a window on one. */
const LEVELS = { whole: 12, window: 4 };
/** A graph this narrow is shown whole on any screen, and a wider one if it need not shrink below `MIN_SCALE`. */
const ALWAYS_WHOLE = 1000;
const MIN_SCALE = 0.72;
/** A window is drawn a little smaller, to hold a few more words. */
const WINDOW_SCALE = 0.94;
/** A narrower graph is spread out towards this width. */
const COMFORTABLE = 720;
const MAX_EXTRA_GAP = 36;
const MIN_WINDOW = 420;

export interface Part {
  side: Side;
  entry: Entry;
  box: Box;
  /** For an edge. `numbers` tell the legs of one with more than two. */
  line?: { path: string; arrows: string; numbers: Point[] };
}

/** The elements of a node that are not drawn. */
export interface Fold {
  side: Side;
  column: Column;
  entries: Entry[];
  box: Box;
}

export interface Scene {
  width: number;
  /** How far labels stick out on the left or the right. */
  overhang: number;
  /** How far the drawing reaches from the words. */
  reach: Record<Side, number>;
  columns: { column: Column; x: number }[];
  parts: Part[];
  folds: Fold[];
  /** Nodes that have edges on a side, but no label there. */
  blanks: { side: Side; box: Box }[];
}

/** The columns on show. */
export interface Stretch {
  first: number;
  end: number;
  /** The width that the page has for them. */
  room: number;
  /** For a window: its fixed width, and the last column at which it can start. */
  window?: { width: number; lastFirst: number };
}

function widthOf({ width, edges, labels }: Column): number {
  const foldable = Math.max(...SIDES.map((side) => edges[side].length + Math.max(labels[side].length - MAX_LABELS, 0)));
  return Math.max(width, at(FOLD_WIDTHS, Math.min(foldable, 2)));
}

/** The least gap between a column and the one before it. */
function gapBefore(columns: Column[], place: number): number {
  const [before, column] = [columns[place - 1], at(columns, place)];
  return before ? Math.max(COLUMN_GAP, column.pitch - (widthOf(before) + widthOf(column)) / 2) : 0;
}

/** How many columns fit in `room`, going from `start` in a direction. At least one. */
function fitting(columns: Column[], room: number, start: number, step: 1 | -1): number {
  let [count, used] = [0, 0];
  for (let place = start; place >= 0 && place < columns.length; place += step) {
    used += widthOf(at(columns, place)) + (count > 0 ? gapBefore(columns, Math.max(place, place - step)) : 0);
    if (used > room && count > 0) break;
    count++;
  }
  return count;
}

/** Everything if it fits in `room`, and otherwise a window that starts at `wanted`, or as near to it as it can. */
export function stretchOf({ columns }: Row, room: number, wanted: number): Stretch {
  if (fitting(columns, Math.max(room / MIN_SCALE, ALWAYS_WHOLE), 0, 1) === columns.length)
    return { first: 0, end: columns.length, room };
  const width = Math.max(room / WINDOW_SCALE, MIN_WINDOW);
  const lastFirst = columns.length - fitting(columns, width, columns.length - 1, -1);
  const first = Math.max(0, Math.min(wanted, lastFirst));
  return { first, end: first + fitting(columns, width, first, 1), room, window: { width, lastFirst } };
}

function lineOf({ feet, height }: Arc<Span>, yOf: (height: number) => number): Part["line"] {
  const legs = feet.map(({ x, height: foot }) => ({ top: { x, y: yOf(height) }, tip: { x, y: yOf(foot + 1) } }));
  const sorted = legs.toSorted((a, b) => a.tip.x - b.tip.x);
  const [left, right] = [at(sorted, 0), at(sorted, -1)];
  const outer = roundedPath([left.tip, left.top, right.top, right.tip], 16);
  const inner = sorted.slice(1, -1).map(({ top, tip }) => roundedPath([top, tip], 0));
  const many = legs.length > 2;
  return {
    path: outer + inner.join(""),
    arrows: legs
      .slice(many ? 0 : 1)
      .map(({ top, tip }) => arrowhead(top, tip))
      .join(""),
    numbers: many ? feet.map(({ x }) => ({ x, y: yOf(height - 17) })) : [],
  };
}

function addSide(scene: Scene, side: Side, { columns, places }: Row, { first, end, window }: Stretch): void {
  const yOf = (height: number): number => (side === "source" ? -1 : 1) * (BAND + height);
  const boxAt = (x: number, level: number, width: number, height: number): Box => {
    return { x: x - width / 2, y: yOf(level) - height / 2, width, height };
  };
  const rowsOf = ({ labels }: Column): number => Math.min(labels[side].length, MAX_LABELS);
  const tallest = columns.reduce((most, column) => Math.max(most, rowsOf(column)), 1);
  const ceiling = (Math.ceil((tallest * ROW) / LEVEL) + LEVELS[window ? "window" : "whole"]) * LEVEL;

  const spans = scene.columns
    .flatMap(({ column }) => column.edges[side])
    .map((entry) => ({
      entry,
      width: entry.width,
      ends: entry.arguments.map((name) => (places.get(name) ?? 0) - first),
    }));
  let drawn = spans.filter(({ ends }) => ends.every((place) => place >= 0 && place < end - first));
  let folded: Entry[][];
  let posts: Post[];
  let placed: ReturnType<typeof raise<(typeof spans)[number]>>;
  // A fold makes its node taller, which may leave no room for another arc.
  for (;;) {
    const shown = new Set(drawn.map(({ entry }) => entry));
    folded = scene.columns.map(({ column }) => [
      ...column.labels[side].slice(MAX_LABELS),
      ...column.edges[side].filter((entry) => !shown.has(entry)),
    ]);
    posts = scene.columns.map(({ column, x }, place) => {
      const rows = rowsOf(column) + Math.min(at(folded, place).length, 1);
      return { x, width: widthOf(column), height: rows > 0 ? rows * ROW - (ROW - BOX) : BLANK };
    });
    placed = raise(drawn, posts, ceiling);
    if (placed.length === drawn.length) break;
    drawn = placed.map(({ span }) => span);
  }

  const joined = new Set(drawn.flatMap(({ ends }) => ends));
  for (const [place, { column, x }] of scene.columns.entries()) {
    const rowAt = (row: number): Box => boxAt(x, row * ROW + BOX / 2, widthOf(column), BOX);
    const [labels, entries] = [column.labels[side].slice(0, MAX_LABELS), at(folded, place)];
    // Labels read downwards on both sides.
    for (const [row, entry] of labels.entries())
      scene.parts.push({ side, entry, box: rowAt(side === "source" ? labels.length - 1 - row : row) });
    if (entries.length > 0) scene.folds.push({ side, column, entries, box: rowAt(labels.length) });
    else if (labels.length === 0 && joined.has(place))
      scene.blanks.push({ side, box: boxAt(x, BLANK / 2, widthOf(column), BLANK) });
  }
  for (const arc of route(placed, posts)) {
    const { entry } = arc.span;
    scene.parts.push({ side, entry, box: boxAt(arc.x, arc.height, entry.width, EDGE_LABEL), line: lineOf(arc, yOf) });
  }
  const highest = Math.max(0, ...[...posts, ...placed].map(({ height }) => height));
  const hasEdges = columns.some(({ edges }) => edges[side].length > 0);
  const isEmpty = !hasEdges && columns.every((column) => rowsOf(column) === 0);
  // A window keeps its size as it slides.
  const height = window ? (hasEdges ? ceiling : (tallest + 1) * ROW) : highest;
  scene.reach[side] = BAND + (isEmpty ? 0 : height + EDGE_LABEL / 2);
}

export function sceneOf(row: Row, stretch: Stretch): Scene {
  const shown = row.columns.slice(stretch.first, stretch.end);
  const tight = shown.reduce((sum, column, place) => sum + widthOf(column) + gapBefore(shown, place), 0);
  const spare = (stretch.window?.width ?? Math.min(stretch.room - 20, COMFORTABLE)) - tight;
  const extra = Math.min(Math.max(spare / Math.max(shown.length - 1, 1), 0), MAX_EXTRA_GAP);
  let width = 0;
  const columns = shown.map((column, place) => {
    width += (place > 0 ? extra : 0) + gapBefore(shown, place) + widthOf(column);
    return { column, x: width - widthOf(column) / 2 };
  });
  const scene: Scene = {
    width: Math.max(width, stretch.window?.width ?? 0),
    overhang: 0,
    reach: { source: 0, target: 0 },
    columns,
    parts: [],
    folds: [],
    blanks: [],
  };
  for (const side of SIDES) addSide(scene, side, row, stretch);
  // The label of a loop or of a short edge may be wider than the nodes at the end of the row.
  const overhang = Math.max(0, ...scene.parts.map(({ box }) => Math.max(-box.x, box.x + box.width - scene.width)));
  return { ...scene, overhang };
}

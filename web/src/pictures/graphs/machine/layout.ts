/**
 * Lays out a state diagram: in ranks, unless that leaves an arrow crooked and a ring leaves none so. Everything is
 * computed as if the diagram ran from left to right. One that runs downwards is its mirror image in the diagonal.
 */
import { inRanks } from "./ranks.js";
import { onRing } from "./ring.js";
import {
  type Box,
  mirrorArrow,
  mirrorBox,
  mirrorRoute,
  type Placement,
  type Point,
  type Route,
  type Sketch,
  startArrow,
  trace,
  turn,
} from "./route.js";
import { straighten } from "./straighten.js";

export interface Drawing extends Placement {
  starts: Route[];
  bounds: Box;
}

export type Direction = "across" | "down";

const MARGIN = 6;
const MAX_RING_STATES = 7;
/** From one state of a ring to the next, tried in turn. */
const RING_SIDES = [130, 165, 210, 270];

function boundsOf(boxes: Box[], points: Point[]): Box {
  const xs = [...boxes.flatMap(({ x, width }) => [x - width / 2, x + width / 2]), ...points.map(({ x }) => x)];
  const ys = [...boxes.flatMap(({ y, height }) => [y - height / 2, y + height / 2]), ...points.map(({ y }) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left + 2 * MARGIN,
    height: bottom - top + 2 * MARGIN,
  };
}

function finish(sketch: Sketch, { states, arrows: rough }: Placement): { drawing: Drawing; plain: boolean } {
  const stateBox = (id: number): Box => states[sketch.states.findIndex((state) => state.id === id)] as Box;
  const starts = sketch.states.filter(({ start }) => start).map(({ id }) => startArrow(stateBox(id)));
  const ends = sketch.arrows.map(({ from, to }) => ({ from: stateBox(from), to: stateBox(to) }));
  const { arrows, plain } = straighten(states, starts, rough, ends);
  const bounds = boundsOf([...states, ...arrows.map(({ label }) => label)], [...arrows, ...starts].flatMap(trace));
  return { drawing: { states, arrows, starts, bounds }, plain };
}

/** Absent if the machine does not suit a ring. */
export function layOutRound(sketch: Sketch): Drawing | undefined {
  if (sketch.states.length < 3 || sketch.states.length > MAX_RING_STATES) return undefined;
  for (const side of RING_SIDES) {
    const { drawing, plain } = finish(sketch, onRing(sketch, side));
    if (plain) return drawing;
  }
  return undefined;
}

function layOutAcross(sketch: Sketch): Drawing {
  const { drawing, plain } = finish(sketch, inRanks(sketch));
  return plain ? drawing : (layOutRound(sketch) ?? drawing);
}

export function layOut(sketch: Sketch, direction: Direction): Drawing {
  if (direction === "across") return layOutAcross(sketch);
  const { states, arrows, starts, bounds } = layOutAcross({
    states: sketch.states.map(turn),
    arrows: sketch.arrows.map(turn),
  });
  return {
    states: states.map(mirrorBox),
    arrows: arrows.map(mirrorArrow),
    starts: starts.map(mirrorRoute),
    bounds: mirrorBox(bounds),
  };
}

/** Places a machine on a ring, where a small one with many arrows reads better than in ranks. Loops point outwards. */
import {
  type Box,
  type Labelled,
  loopAbove,
  mirrorArrow,
  mirrorBox,
  type Placement,
  type Point,
  type Size,
  type Sketch,
  turn,
} from "./route.js";

/** From the start state, each time on to a neighbour if there is one left. */
function ringOrder({ states, arrows }: Sketch): number[] {
  const left = [...states].sort((a, b) => Number(b.start) - Number(a.start) || a.id - b.id).map(({ id }) => id);
  const order: number[] = [];
  while (left.length > 0) {
    const last = order.at(-1);
    const next = left.findIndex((id) =>
      arrows.some(({ from, to }) => (from === last && to === id) || (from === id && to === last)),
    );
    order.push(...left.splice(Math.max(0, next), 1));
  }
  return order;
}

function loopAboveOrBelow(state: Box, size: Size): Labelled {
  const loop = loopAbove(state, size);
  if (state.y <= 0) return loop;
  const opposite = <T extends Point>(point: T): T => ({ ...point, x: 2 * state.x - point.x, y: 2 * state.y - point.y });
  return { points: loop.points.map(opposite), tip: opposite(loop.tip), label: opposite(loop.label) };
}

/** Neighbours are `side` apart. Only the loops are drawn; the other arrows have just the size of their labels. */
export function onRing(sketch: Sketch, side: number): Placement {
  const order = ringOrder(sketch);
  const half = Math.PI / order.length;
  const radius = side / (2 * Math.sin(half));
  const states = sketch.states.map(({ id, width, height }): Box => {
    const angle = (2 * order.indexOf(id) - 1) * half;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle), width, height };
  });
  const arrows = sketch.arrows.map(({ from, to, width, height }): Labelled => {
    const state = states[sketch.states.findIndex(({ id }) => id === from)] as Box;
    const size = { width, height };
    if (from !== to) return { points: [], tip: state, label: { ...state, ...size } };
    const isAtSide = Math.abs(state.y) < radius / 2 - 1;
    return isAtSide ? mirrorArrow(loopAboveOrBelow(mirrorBox(state), turn(size))) : loopAboveOrBelow(state, size);
  });
  return { states, arrows };
}

/** The shapes that state diagrams are made of. */
import { curveBasis, line } from "d3-shape";
import type { Point, Size } from "../../drawing/geometry.js";

export type { Point, Size };

/** `x` and `y` are its centre. */
export type Box = Point & Size;

export interface Route {
  /** The control points of a B-spline that ends at the base of the arrowhead. */
  points: Point[];
  tip: Point;
}

export type Labelled = Route & { label: Box };

export interface Sketch {
  /** Each state is a circle, or a pill if it is wider than high. */
  states: (Size & { id: number; start: boolean })[];
  /** The size is that of the arrow's labels. */
  arrows: (Size & { from: number; to: number })[];
}

/** In the order of the sketch. */
export interface Placement {
  states: Box[];
  arrows: Labelled[];
}

/** A diagram scrolls rather than shrink below this, unless a slight squeeze shows its whole width. */
export const MIN_SCALE = 0.74;
export const LOOP_HEIGHT = 30;
const START_LENGTH = 28;
export const HEAD_LENGTH = 8;
export const LABEL_GAP = 4;

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Where the way from a point outside a state meets its rim. */
export function rimPoint(state: Box, outside: Point): Point {
  const radius = Math.min(state.width, state.height) / 2;
  const clamp = (value: number, centre: number, size: number): number =>
    Math.max(centre - size / 2 + radius, Math.min(centre + size / 2 - radius, value));
  const axis = { x: clamp(outside.x, state.x, state.width), y: clamp(outside.y, state.y, state.height) };
  return towards(axis, outside, radius + 1);
}

export function routeThrough(from: Box, via: Point[], to: Box): Route {
  const last = via.at(-1) ?? from;
  const tip = rimPoint(to, last);
  return { points: [rimPoint(from, via[0] ?? to), ...via, towards(tip, last, HEAD_LENGTH)], tip };
}

export function loopAbove(state: Box, size: Size): Labelled {
  const top = state.y - state.height / 2 - LOOP_HEIGHT;
  const at = (dx: number, dy: number): Point => ({ x: state.x + dx, y: top + dy });
  const via = [at(-18, 14), at(-12, -1), at(12, -1), at(18, 14)];
  // The loop is the same on every state. On a pill's flat side its feet stand a little higher than on a circle.
  const lift = state.width > state.height + 20 ? 2 : 0;
  const seat = { x: state.x, y: state.y - lift, width: Math.min(state.width, state.height), height: state.height };
  const route = routeThrough(seat, via, seat);
  return { ...route, label: { width: size.width, height: size.height, ...at(0, -LABEL_GAP - size.height / 2) } };
}

export function startArrow({ x, y, width }: Box): Route {
  const before = (distance: number): Point => ({ x: x - width / 2 - 1 - distance, y });
  return { points: [before(START_LENGTH), before(HEAD_LENGTH)], tip: before(0) };
}

/** Reflections in the diagonal, which exchange left with above. */
export const mirror = <T extends Point>(point: T): T => ({ ...point, x: point.y, y: point.x });
export const turn = <T extends Size>(size: T): T => ({ ...size, width: size.height, height: size.width });
export const mirrorRoute = <T extends Route>(route: T): T => ({
  ...route,
  points: route.points.map(mirror),
  tip: mirror(route.tip),
});
export const mirrorBox = (box: Box): Box => turn(mirror(box));
export const mirrorArrow = (arrow: Labelled): Labelled => ({ ...mirrorRoute(arrow), label: mirrorBox(arrow.label) });

export const spline = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveBasis);

export function arrowhead({ points, tip }: Route): string {
  const base = points.at(-1) ?? tip;
  const [dx, dy] = [(tip.y - base.y) * 0.45, (base.x - tip.x) * 0.45];
  return `M${tip.x} ${tip.y}L${base.x + dx} ${base.y + dy}L${base.x - dx} ${base.y - dy}Z`;
}

/** Points along a route as it is drawn, from its tail to its tip. */
export function trace({ points, tip }: Route): Point[] {
  const at = (i: number): Point => points[Math.max(0, Math.min(points.length - 1, i))] ?? tip;
  const traced: Point[] = [];
  for (let i = -1; i < points.length; i++) {
    const [a, b, c, d] = [at(i - 1), at(i), at(i + 1), at(i + 2)];
    for (const t of [0, 1 / 3, 2 / 3]) {
      const [wa, wd, wb] = [(1 - t) ** 3 / 6, t ** 3 / 6, (3 * t ** 3 - 6 * t ** 2 + 4) / 6];
      const wc = 1 - wa - wb - wd;
      traced.push({ x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y });
    }
  }
  return [...traced, tip];
}

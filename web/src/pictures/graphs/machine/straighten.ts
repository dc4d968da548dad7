/**
 * A textbook draws an arrow as a straight line or a plain arc, with its label beside its middle. Each arrow in turn
 * takes the flattest such shape that touches no state, label or loop and crosses no more arrows than it did. One that
 * finds none keeps the way that it had.
 */
import {
  type Box,
  LABEL_GAP,
  type Labelled,
  type Point,
  type Route,
  rimPoint,
  routeThrough,
  type Size,
  trace,
} from "./route.js";

interface Ends {
  from: Box;
  to: Box;
}

type Moving = Labelled & { path: Point[]; ends: Ends; settled: boolean };

interface Surroundings {
  states: Box[];
  arrows: Moving[];
  /** The paths of loops and start arrows. */
  fixed: Point[][];
}

/** Bends to the left of the way, as shares of its length. Opposite arrows both bend left, and so apart. */
const LONE_BENDS = [0, 0.14, -0.14, 0.26, -0.26, 0.4, -0.4];
const PAIRED_BENDS = [0.14, 0.08, 0.26, 0.4];
/** Pairs that meet in the corner of a ring must be slimmer. */
const RING_BENDS = [0.07, 0.14, 0.26];
const LABEL_PLACES = [0.5, 0.38, 0.62, 0.27, 0.73];
const STATE_CLEARANCE = 10;
/** Other arrows keep further from a label than its own, so that it is plain whose label it is. */
const LABEL_CLEARANCE = 7;
const END_CLEARANCE = 8;

function cuts(a: Point, b: Point, box: Box, margin: number): boolean {
  const [halfWidth, halfHeight] = [box.width / 2 + margin, box.height / 2 + margin];
  const [dx, dy] = [(b.x - a.x) / 2, (b.y - a.y) / 2];
  const [x, y] = [a.x + dx - box.x, a.y + dy - box.y];
  if (Math.abs(x) > halfWidth + Math.abs(dx) || Math.abs(y) > halfHeight + Math.abs(dy)) return false;
  return Math.abs(dx * y - dy * x) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
}

const touches = (path: Point[], box: Box, margin: number): boolean =>
  path.some((point, i) => cuts(path[i - 1] ?? point, point, box, margin));

const near = (a: Box, b: Box, margin: number): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + margin && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + margin;

const isLeftOf = (a: Point, b: Point, p: Point): boolean => (b.x - a.x) * (p.y - a.y) < (b.y - a.y) * (p.x - a.x);

function crosses(one: Point[], other: Point[]): boolean {
  return one.some((b, i) => {
    const a = one[i - 1] ?? b;
    return other.some((d, j) => {
      const c = other[j - 1] ?? d;
      return isLeftOf(a, b, c) !== isLeftOf(a, b, d) && isLeftOf(c, d, a) !== isLeftOf(c, d, b);
    });
  });
}

function arc({ from, to }: Ends, bend: number): Route {
  const [start, end] = [rimPoint(from, to), rimPoint(to, from)];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const at = (t: number): Point => ({ x: start.x + t * dx + bend * dy, y: start.y + t * dy - bend * dx });
  return routeThrough(from, [at(0.25), at(0.75)], to);
}

/** A label that stands clear of a path, on its left (1) or right (-1), some share of the way along. */
function labelBeside(path: Point[], { from, to }: Ends, size: Size, place: number, side: number): Box {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const out = { x: (side * (to.y - from.y)) / length, y: (side * (from.x - to.x)) / length };
  const base = { x: from.x + place * (to.x - from.x), y: from.y + place * (to.y - from.y) };
  const bulge = Math.max(...path.map(({ x, y }) => (x - base.x) * out.x + (y - base.y) * out.y));
  const distance = bulge + LABEL_GAP + (Math.abs(out.x) * size.width + Math.abs(out.y) * size.height) / 2;
  return { width: size.width, height: size.height, x: base.x + out.x * distance, y: base.y + out.y * distance };
}

/** Gives an arrow the first of some bends that has room, if any has. */
function settle(arrow: Moving, bends: number[], { states, arrows, fixed }: Surroundings): void {
  const { from, to } = arrow.ends;
  const others = arrows.filter((other) => other !== arrow && other.points.length > 0);
  const paths = [...fixed, ...others.map(({ path }) => path)];
  const staying = [...fixed, ...others.filter(({ settled }) => settled).map(({ path }) => path)];
  const tips = staying.flatMap((path) => [path[0], path.at(-1)] as Point[]);
  // Arrows that share a state and have yet to move will mostly uncross when they do.
  const rivals = others.filter(
    ({ settled, ends }) => settled || ![ends.from, ends.to].some((end) => end === from || end === to),
  );
  const crossings = (path: Point[]): number => rivals.filter((other) => crosses(path, other.path)).length;
  const allowed = arrow.points.length > 0 ? crossings(arrow.path) : Infinity;
  const isRoomFor = (label: Box): boolean =>
    !states.some((state) => near(label, state, LABEL_GAP)) &&
    !others.some((other) => near(label, other.label, LABEL_CLEARANCE)) &&
    !paths.some((path) => touches(path, label, LABEL_CLEARANCE));

  for (const bend of bends) {
    const route = arc(arrow.ends, bend);
    const path = trace(route);
    const crowded = (end = route.tip): boolean =>
      tips.some(({ x, y }) => Math.hypot(x - end.x, y - end.y) < END_CLEARANCE);
    if (crowded(route.tip) || crowded(path[0])) continue;
    if (states.some((state) => state !== from && state !== to && touches(path, state, STATE_CLEARANCE))) continue;
    if (others.some(({ label }) => touches(path, label, LABEL_CLEARANCE))) continue;
    const upper = to.x > from.x ? 1 : -1;
    const label = LABEL_PLACES.flatMap((place) =>
      (bend === 0 ? [upper, -upper] : [Math.sign(bend)]).map((side) =>
        labelBeside(path, arrow.ends, arrow.label, place, side),
      ),
    ).find(isRoomFor);
    if (!label || fixed.some((other) => crosses(path, other)) || crossings(path) > allowed) continue;
    Object.assign(arrow, route, { path, label, settled: true });
    return;
  }
}

/**
 * `ends` has the states of each arrow, as the very objects of `states`. An arrow with no points has no way yet.
 * `plain` says that every arrow found its shape, and that no loop's label is in the way of anything.
 */
export function straighten(
  states: Box[],
  starts: Route[],
  rough: Labelled[],
  ends: Ends[],
): { arrows: Labelled[]; plain: boolean } {
  const arrows = rough.map((arrow, i) => ({ ...arrow, path: trace(arrow), ends: ends[i] as Ends, settled: false }));
  const loops = arrows.filter(({ ends }) => ends.from === ends.to);
  const fixed = [...starts.map(trace), ...loops.map(({ path }) => path)];

  const pairedBends = rough.some(({ points }) => points.length === 0) ? RING_BENDS : PAIRED_BENDS;

  const oppositeOf = ({ ends: { from, to } }: Moving): Moving | undefined =>
    arrows.find(({ ends }) => ends.from === to && ends.to === from);

  /** Opposite arrows move together or not at all. */
  const settleWithOpposite = (arrow: Moving, maxBend: number): void => {
    const opposite = oppositeOf(arrow);
    const before = [{ ...arrow }, { ...opposite }];
    const bends = (opposite ? pairedBends : LONE_BENDS).filter((bend) => Math.abs(bend) <= maxBend);
    if (opposite) opposite.points = [];
    settle(arrow, bends, { states, arrows, fixed });
    if (!opposite) return;
    if (arrow.settled) settle(opposite, bends, { states, arrows, fixed });
    if (opposite.settled) return;
    Object.assign(arrow, before[0]);
    Object.assign(opposite, before[1]);
  };

  // Flat arrows go first, and one that was in the way in one round may have moved by the next.
  for (const maxBend of [0, 0.15, 1, 1]) {
    for (const arrow of arrows)
      if (!arrow.settled && arrow.ends.from !== arrow.ends.to) settleWithOpposite(arrow, maxBend);
  }
  const boxes = [...states, ...loops.map(({ label }) => label)];
  const isClear = (box: Box): boolean =>
    !boxes.some((other) => other !== box && near(box, other, 0)) && !fixed.some((path) => touches(path, box, 0));
  const plain = arrows.every((arrow) => arrow.settled || (loops.includes(arrow) && isClear(arrow.label)));
  return { arrows: arrows.map(({ points, tip, label }) => ({ points, tip, label })), plain };
}

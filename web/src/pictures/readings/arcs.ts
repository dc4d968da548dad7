/** Edges as arcs over a row of nodes: each on the lowest level that is free, the shortest first. Heights run upwards. */
import { at } from "../drawing/at.js";

export const LEVEL = 21;
const CLEARANCE = 16;
const PORT_GAP = 9;

export interface Post {
  /** Of its centre. */
  x: number;
  width: number;
  height: number;
}

export interface Span {
  /** Indices of posts, in the order of the arguments. */
  ends: number[];
  /** Of its label. */
  width: number;
}

export interface Arc<S extends Span> {
  span: S;
  height: number;
  /** Where each leg meets its post. */
  feet: { x: number; height: number }[];
  /** The centre of the label. */
  x: number;
}

interface Placed<S> {
  span: S;
  height: number;
  first: number;
  last: number;
  /** The stretch that it takes on its level, label included. */
  left: number;
  right: number;
}

/** Spans that would rise above `ceiling` are left out. */
export function raise<S extends Span>(spans: S[], posts: Post[], ceiling: number): Placed<S>[] {
  const reaching = spans.map((span) => {
    const sorted = span.ends.toSorted((a, b) => a - b);
    return { span, first: at(sorted, 0), last: at(sorted, -1) };
  });
  reaching.sort((a, b) => a.last - a.first - (b.last - b.first) || a.first - b.first);
  const placed: Placed<S>[] = [];
  for (const { span, first, last } of reaching) {
    const [from, to] = [at(posts, first).x, at(posts, last).x];
    const reach = Math.max(to - from, span.width) / 2;
    const [left, right] = [(from + to) / 2 - reach, (from + to) / 2 + reach];
    const under = posts.filter(({ x, width }) => x + width / 2 > left && x - width / 2 < right);
    const inner = placed.filter(
      (other) => first <= other.first && other.last <= last && other.first < last && first < other.last,
    );
    // The legs of a loop show under its label, and those of a long element carry numbers.
    const clearance = CLEARANCE + (first === last || span.ends.length > 2 ? LEVEL - 4 : 0);
    const floor = Math.max(...under.map(({ height }) => height + clearance), ...inner.map(({ height }) => height + 1));
    let height = Math.ceil(floor / LEVEL) * LEVEL;
    while (placed.some((other) => other.height === height && other.left < right - 1 && left + 1 < other.right))
      height += LEVEL;
    if (height <= ceiling) placed.push({ span, height, first, last, left, right });
  }
  return placed;
}

/** Of the places along its arc, the one nearest the middle where the label hides the fewest legs. */
function labelPlace({ span, left, right, height }: Placed<Span>, { feet }: Arc<Span>, others: Arc<Span>[]): number {
  const xs = feet.map(({ x }) => x);
  const [from, to] = [Math.min(...xs), Math.max(...xs)];
  const middle = Math.min(Math.max((from + to) / 2, left + span.width / 2), right - span.width / 2);
  const slack = Math.min(middle - Math.max(from, left), Math.min(to, right) - middle) - span.width / 2 - PORT_GAP;
  const legs = others.flatMap((other) => (other.height > height || other.feet === feet ? other.feet : []));
  const hidden = (x: number): number => legs.filter((leg) => Math.abs(leg.x - x) < span.width / 2 + 2).length;
  let best = middle;
  for (let shift = 6; shift <= slack && hidden(best) > 0; shift += 6) {
    for (const x of [middle + shift, middle - shift]) if (hidden(x) < hidden(best)) best = x;
  }
  return best;
}

/** Gives each leg its own place on its post, in the order in which arcs that share the post do not cross. */
export function route<S extends Span>(placed: Placed<S>[], posts: Post[]): Arc<S>[] {
  const legs = posts.map((): { foot: { x: number }; order: number }[] => []);
  const arcs = placed.map(({ span, height, first, last }): Arc<S> => {
    const feet = span.ends.map((end, place) => {
      const foot = { x: 0, height: at(posts, end).height };
      const leaning = first === last ? 2 + place : end === first ? 1 : end === last ? -1 : 0;
      at(legs, end).push({ foot, order: leaning / height });
      return foot;
    });
    return { span, height, feet, x: 0 };
  });
  for (const [index, { x, width }] of posts.entries()) {
    const own = at(legs, index).sort((a, b) => a.order - b.order);
    const gap = Math.min(PORT_GAP, Math.max(width - 14, 8) / Math.max(own.length - 1, 1));
    for (const [place, { foot }] of own.entries()) foot.x = x + (place - (own.length - 1) / 2) * gap;
  }
  for (const [index, arc] of arcs.entries()) arc.x = labelPlace(at(placed, index), arc, arcs);
  return arcs;
}

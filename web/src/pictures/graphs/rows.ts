/**
 * Orders and places the rows of a layered graph. Sweeps sort each row by where its links lead, and the order with the
 * fewest crossings wins. Then each row in turn moves as near to its neighbours as its order and its widths allow.
 */
import { at } from "../drawing/at.js";

const GAP = 12;
const ORDER_SWEEPS = 8;
const PLACE_SWEEPS = 60;
/** Lanes pull harder on each other than nodes do, which keeps long edges straight. */
const LANE_PULL = 4;

/** A node, or with no width a lane for edges that pass by. `x` is its middle. */
export interface Slot {
  width: number;
  place?: number;
  x: number;
  up: Link[];
  down: Link[];
}

/** It leaves `above` at `offset` from the middle. */
interface Link {
  above: Slot;
  offset: number;
  below: Slot;
}

export function slot(width: number, place?: number): Slot {
  return { width, place, x: 0, up: [], down: [] };
}

export function join(above: Slot, port: number, below: Slot): void {
  const link = { above, offset: (port - 0.5) * above.width, below };
  if (above.down.some((other) => other.below === below && other.offset === link.offset)) return;
  above.down.push(link);
  below.up.push(link);
}

/** The mean of the places where these links of the slot would be upright. */
function wantedBy(links: Link[], own: Slot): number {
  let [sum, total] = [0, 0];
  for (const { above, offset, below } of links) {
    const pull = above.width === 0 && below.width === 0 ? LANE_PULL : 1;
    sum += pull * (below === own ? above.x + offset : below.x - offset);
    total += pull;
  }
  return total === 0 ? own.x : sum / total;
}

/** Puts a row as near to `wanted` as it can go in its order. Slots that would collide move as one block. */
function settle(row: Slot[], wanted: (slot: Slot) => number): void {
  const blocks: { slots: number; sum: number }[] = [];
  let packed = 0;
  const offsets = row.map((each) => {
    const offset = packed + each.width / 2;
    packed += each.width + GAP;
    const block = { slots: 1, sum: wanted(each) - offset };
    for (let last = blocks.at(-1); last && last.sum / last.slots > block.sum / block.slots; last = blocks.at(-1)) {
      block.slots += last.slots;
      block.sum += last.sum;
      blocks.pop();
    }
    blocks.push(block);
    return offset;
  });
  const shifts = blocks.flatMap(({ slots, sum }) => Array<number>(slots).fill(sum / slots));
  for (const [i, each] of row.entries()) each.x = at(offsets, i) + at(shifts, i);
}

function crossings(rows: Slot[][]): number {
  let count = 0;
  for (const row of rows) {
    const ends = row.flatMap(({ down }) => down.toSorted((a, b) => a.offset - b.offset).map(({ below }) => below.x));
    for (const [i, x] of ends.entries()) for (let j = 0; j < i; j++) if (at(ends, j) > x) count++;
  }
  return count;
}

export function arrange(rows: Slot[][]): void {
  const placed = rows.every((row) => row.every(({ place }) => place !== undefined));
  const sweep = (row: Slot[], side: "up" | "down"): void => {
    const wanted = new Map(row.map((each) => [each, wantedBy(each[side], each)]));
    const wantedOf = (each: Slot): number => wanted.get(each) ?? 0;
    row.sort((a, b) => (placed ? (a.place ?? 0) - (b.place ?? 0) : 0) || wantedOf(a) - wantedOf(b));
    settle(row, wantedOf);
  };
  let best = { count: Number.POSITIVE_INFINITY, rows };
  for (let round = 0; round < ORDER_SWEEPS && best.count > 0; round++) {
    if (round > 0) for (const row of rows.toReversed()) sweep(row, "down");
    for (const row of rows) sweep(row, "up");
    const count = crossings(rows);
    if (count < best.count) best = { count, rows: rows.map((row) => [...row]) };
  }
  rows.splice(0, rows.length, ...best.rows);

  for (let round = 0; round < PLACE_SWEEPS; round++) {
    for (const row of round % 2 === 0 ? rows : rows.toReversed()) {
      settle(row, (each) => wantedBy([...each.up, ...each.down], each));
    }
  }
}

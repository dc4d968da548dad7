/** Every edge of a long graph as a fine arc, and the slider that chooses the stretch to be drawn in full. */
import "./overview.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Side } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { IconButton } from "../../ui/icon.js";
import { SIDE_CLASS } from "../narrowing/elements.js";
import type { Standing, Standings } from "../narrowing/standing.js";
import { type Row, SIDES } from "./columns.js";
import type { Stretch } from "./scene.js";

const WIDTH = 1000;
const REACH = 100;
/** Of more edges on a side, the commonest are drawn. */
const MAX_ARCS = 4000;
/** Arcs whose shares are alike make one path, which keeps thousands of them cheap. */
const SHADES = 7;

function arcOf({ side, arguments: nodes }: Standing, { columns, places }: Row): string {
  const xs = nodes.map((name) => (((places.get(name) ?? 0) + 0.5) / columns.length) * WIDTH).sort((a, b) => a - b);
  const [from = 0, to = 0] = [xs[0], xs.at(-1)];
  const rise = 4 + (REACH - 6) * ((to - from) / WIDTH) ** 0.62;
  return `M${from.toFixed(1)},0A${((to - from) / 2).toFixed(2)},${rise.toFixed(1)} 0 0 ${side === "source" ? 1 : 0} ${to.toFixed(1)},0`;
}

function Lace({ row, side, standings }: { row: Row; side: Side; standings: Standings }): JSX.Element {
  const edges = [...standings[side].values()].filter((each) => each.arguments.length > 1 && each.presence !== "none");
  const paths = Array.from({ length: SHADES + 1 }, () => "");
  for (const edge of edges.sort((a, b) => b.share - a.share).slice(0, MAX_ARCS)) {
    const rarity = Math.min(Math.floor(-Math.log(edge.share) / Math.log(3)), SHADES - 1);
    paths[edge.presence === "every" ? 0 : 1 + Math.max(rarity, 0)] += arcOf(edge, row);
  }
  return (
    <g class={SIDE_CLASS[side]}>
      {paths.map((path, shade) => (
        <path
          key={shade}
          d={path}
          stroke-width={shade === 0 ? 1.2 : 0.5}
          stroke-opacity={shade === 0 ? 1 : 0.56 ** (shade - 1)}
        />
      ))}
    </g>
  );
}

interface OverviewProps {
  row: Row;
  stretch: Stretch;
  standings: Standings;
  /** The element that is pointed at. */
  subject?: Standing;
  onFirst(first: number): void;
}

function extentOf({ columns }: Row, { first, end }: Stretch): string {
  const words = columns.slice(first, end).flatMap(({ position }) => position ?? []);
  const [noun, from, to, total] =
    words.length > 0
      ? ["Words", words[0] ?? 0, (words.at(-1) ?? 0) + 1, columns.filter(({ word }) => word !== undefined).length]
      : ["Columns", first, end, columns.length];
  return `${noun} ${formatCount(from + 1)} to ${formatCount(to)} of ${formatCount(total)}`;
}

export function Overview({ row, stretch, standings, subject, onFirst }: OverviewProps): JSX.Element {
  const { first, end, window } = stretch;
  // Thousands of arcs take as long as the rest of the picture, so they follow it by a frame.
  const [lace, setLace] = useState<JSX.Element[]>();
  useEffect(
    () => setLace(SIDES.map((side) => <Lace key={side} row={row} side={side} standings={standings} />)),
    [row, standings],
  );
  const hasEdges = (side: Side): boolean => row.columns.some(({ edges }) => edges[side].length > 0);
  const [above = 0, below = 0] = SIDES.map((side) => (hasEdges(side) ? REACH : 16));
  const [extent, step] = [extentOf(row, stretch), Math.ceil((end - first) / 2)];
  const percent = (columns: number): string => `${(columns / row.columns.length) * 100}%`;
  const viewBox = `0 ${-above} ${WIDTH} ${above + below}`;
  return (
    <div class="readings-overview">
      <div
        class="readings-lace"
        style={{
          height: `${(above + below) * 0.035}rem`,
          "--thumb": percent(row.columns.length - (window?.lastFirst ?? 0)),
        }}
      >
        <div class="readings-window" style={{ left: percent(first), width: percent(end - first) }} />
        <svg viewBox={viewBox} preserveAspectRatio="none" aria-hidden="true">
          {lace}
        </svg>
        <svg viewBox={viewBox} preserveAspectRatio="none" aria-hidden="true">
          {subject && subject.arguments.length > 1 && <path data-lit d={arcOf(subject, row)} />}
        </svg>
        <input
          type="range"
          aria-label="The stretch that is drawn in full"
          aria-valuetext={extent}
          max={window?.lastFirst}
          value={first}
          onInput={(event) => onFirst(event.currentTarget.valueAsNumber)}
        />
      </div>
      <p>
        <IconButton icon="previous" label="Earlier" disabled={first === 0} onClick={() => onFirst(first - step)} />
        <IconButton
          icon="next"
          label="Later"
          disabled={first === window?.lastFirst}
          onClick={() => onFirst(first + step)}
        />
        <span>{extent}. What reaches a node from further off is folded under its +.</span>
      </p>
    </div>
  );
}

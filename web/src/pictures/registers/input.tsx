import type { JSX } from "preact";
import type { RegisterRun } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { linked, type Target } from "../../ui/highlight.js";
import { textWidth } from "../../ui/measure.js";
import { stop, upAndDown, useStops } from "../drawing/stops.js";
import { inFull, shown } from "../drawing/words.js";
import { stretchAround } from "./flow.js";

interface InputProps {
  run: RegisterRun;
  step: number;
  state: string;
  room: number;
  targetOf(step: number): Target;
  onStep(step: number): void;
}

const TOP = 44;
const CELL_HEIGHT = 32;
const HEIGHT = TOP + CELL_HEIGHT + 20;
const ELLIPSIS_WIDTH = 26;

/** The input tape. Its head holds the state, and stands just after the word that was read last. */
export function InputTape({ run, step, state, room, targetOf, onStep }: InputProps): JSX.Element {
  const { input } = run;
  const stops = useStops<SVGSVGElement>(upAndDown);
  const widthOf = (position: number): number =>
    Math.max(34, textWidth(shown(input[position])) + 16, textWidth(formatCount(position + 1), { size: 12 }) + 8);
  const headWidth = Math.max(30, textWidth(state, { italic: true }) + 18);
  const margin = Math.max(ELLIPSIS_WIDTH, headWidth / 2 + 2);
  const { from, to } = stretchAround(step - 1, input.length, widthOf, room - 2 * margin);
  const edges = [margin];
  for (let position = from; position < to; position++) edges.push((edges.at(-1) ?? 0) + widthOf(position));
  const right = Math.max(edges.at(-1) ?? 0, margin + 34);
  const last = run.steps.length - 1;
  const baseline = TOP + 22;
  return (
    <svg
      class="registers-input"
      aria-label="The input"
      width={right + margin}
      viewBox={`0 0 ${right + margin} ${HEIGHT}`}
      height={HEIGHT}
      {...stops}
    >
      {(from > 0 || input.length === 0) && (
        <text class="soft" x={from > 0 ? margin - ELLIPSIS_WIDTH / 2 : margin + 17} y={baseline}>
          {from > 0 ? "⋯" : "ε"}
        </text>
      )}
      {input.slice(from, to).map((word, i) => {
        const number = from + i + 1;
        const [x = 0, end = 0] = [edges[i], edges[i + 1]];
        return (
          <g
            key={number}
            class="registers-cell"
            data-read={number <= step || undefined}
            data-live={number === step || undefined}
            data-stuck={(step === last && number === last + 1) || undefined}
            {...linked(targetOf(number))}
            {...stop(`Input word ${number}: ${shown(word)}`, number === Math.max(1, step), () =>
              onStep(Math.min(last, number)),
            )}
          >
            {inFull(word) && <title>{inFull(word)}</title>}
            <rect x={x} y={TOP} width={end - x} height={CELL_HEIGHT} />
            <text class="input" x={(x + end) / 2} y={baseline}>
              {shown(word)}
            </text>
            <text class="registers-small soft" x={(x + end) / 2} y={TOP + CELL_HEIGHT + 15}>
              {formatCount(number)}
            </text>
          </g>
        );
      })}
      {to < input.length && (
        <text class="soft" x={right + ELLIPSIS_WIDTH / 2} y={baseline}>
          ⋯
        </text>
      )}
      <g class="registers-head" style={{ translate: `${edges[step - from] ?? margin}px` }}>
        <path d={`M0 ${TOP - 1}l-6 -11h12z`} />
        <rect x={-headWidth / 2} y={3} width={headWidth} height={30} rx={15} />
        <text y={23}>{state}</text>
      </g>
    </svg>
  );
}

import type { JSX } from "preact";
import { CLOTH_REACH, CLOTH_WIDTH, outline, teethOf, toothPaths, type Zip } from "./zip.js";

/** The cloth and its teeth. */
export function Fastener({ zip }: { zip: Zip }): JSX.Element {
  return (
    <g class="zipper-fastener">
      <path class="zipper-cloth" stroke-width={CLOTH_WIDTH} d={outline(zip, CLOTH_REACH - CLOTH_WIDTH / 2)} />
      <path class="zipper-stitches" stroke-dashoffset={zip.scroll} d={outline(zip, CLOTH_REACH - 3.5)} />
      {([-1, 1] as const).map((side) => {
        const { stems, heads } = toothPaths(teethOf(zip, side));
        return (
          <g key={side} class="zipper-teeth">
            <path stroke-width={2.3} d={stems} />
            <path stroke-width={3.9} d={heads} />
          </g>
        );
      })}
    </g>
  );
}

interface SliderProps {
  y: number;
  /** Of the pull tab, in degrees. */
  swing: number;
  jammed: boolean;
  onGrab(event: PointerEvent): void;
}

const BODY = "M-7 -12H7Q9 -12 9.5 -10L13 3Q14 7 10 9L3 12Q0 13 -3 12L-10 9Q-14 7 -13 3L-9.5 -10Q-9 -12 -7 -12Z";
const TAB = "M-3.5 0H3.5Q5 0 5 2L7 24Q7.5 32 0 32Q-7.5 32 -7 24L-5 2Q-5 0 -3.5 0Z";
const TAB_HOLE = "M0 19A3.6 4.2 0 1 0 0 27.4A3.6 4.2 0 1 0 0 19Z";

/** The pointer can drag it. The keyboard has the stepper for that. */
export function Slider({ y, swing, jammed, onGrab }: SliderProps): JSX.Element {
  return (
    <g class="zipper-slider" data-jammed={jammed || undefined} transform={`translate(0 ${y})`} onPointerDown={onGrab}>
      <rect class="zipper-grip" x={-22} y={-16} width={44} height={52} />
      <path class="zipper-body" d={BODY} />
      <path class="zipper-tab" d={TAB + TAB_HOLE} transform={`rotate(${swing})`} />
      <rect class="zipper-crown" x={-2.2} y={-8} width={4.4} height={13} rx={2.2} />
    </g>
  );
}

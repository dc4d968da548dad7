import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ZipperRun } from "../../../../engine/js/types.js";
import { Figure } from "../../ui/figure.js";
import { fontsVersion, useWidth } from "../../ui/measure.js";
import { upAndDown, useStops } from "../drawing/stops.js";
import { useGlide } from "./glide.js";
import { heightOf, reachOf, type Scene, Tape } from "./tape.js";
import { firstLineInView, lineAt, nearestStep, stepAbove, type Track, trackOf, wordsWithin } from "./track.js";

interface TapesProps {
  block: string;
  run: ZipperRun;
  step: number;
  onStep(step: number): void;
}

const MAX_LINES = 8;
/** The words on these first lines set a tape's width, unless a wider one is in view. */
const MEASURED_LINES = 150;
const GAP = 20;
const MIN_SCALE = 0.7;
/** A short zip is enlarged towards this height. */
const IDEAL_HEIGHT = 350;
const MAX_SCALE = 1.25;

/** The fractional step at which the slider is on a line. */
function stepAt(track: Track, line: number): number {
  const step = stepAbove(track, line);
  const [from = 0, to] = [track.stops[step], track.stops[step + 1]];
  return to === undefined ? step : step + Math.max(0, line - from) / (to - from);
}

/** The tapes of a run, side by side. Their sliders follow `step`, or the pointer that holds one of them. */
export function Tapes({ block, run, step, onStep }: TapesProps): JSX.Element {
  const [ref, room] = useWidth();
  const stops = useStops<HTMLDivElement>(upAndDown);
  const [held, setHeld] = useState<number>();
  const track = useMemo(() => trackOf(run), [run]);
  const glide = useGlide(held ?? step, run);
  const linesInView = Math.max(1, Math.min(MAX_LINES, track.lines));
  const lineHeight = Math.max(32, Math.min(44, 220 / linesInView));
  const from = firstLineInView(track, lineAt(track, glide.at), linesInView);
  const lines = { from, to: from + linesInView };

  const opening = useMemo(
    () =>
      run.tapes.map((_, tape) => reachOf(run, tape, wordsWithin(run, track, tape, { from: 0, to: MEASURED_LINES }))),
    [run, fontsVersion.value],
  );
  const reaches = opening.map(({ left, right }, tape) => {
    const now = reachOf(run, tape, wordsWithin(run, track, tape, lines));
    return { left: Math.max(left, now.left), right: Math.max(right, now.right) };
  });
  const widths = reaches.map(({ left, right }) => left + right);
  const natural = widths.reduce((sum, width) => sum + width, 0);
  const gaps = GAP * (widths.length - 1);
  const stacked = natural * MIN_SCALE + gaps > room;
  const tallest = Math.max(1, Math.min(MAX_SCALE, IDEAL_HEIGHT / heightOf(lines, lineHeight)));
  const scale = Math.max(MIN_SCALE, Math.min(tallest, stacked ? room / Math.max(...widths) : (room - gaps) / natural));

  const onGrab = (grab: PointerEvent): void => {
    const slider = grab.currentTarget as SVGElement;
    const start = lineAt(track, glide.at);
    const release = new AbortController();
    const follow = (event: PointerEvent): void => {
      const line = start + (event.clientY - grab.clientY) / (lineHeight * scale);
      setHeld(stepAt(track, line));
      onStep(nearestStep(track, line));
    };
    const letGo = (): void => {
      release.abort();
      setHeld(undefined);
    };
    grab.preventDefault();
    slider.setPointerCapture(grab.pointerId);
    slider.addEventListener("pointermove", follow, { signal: release.signal });
    slider.addEventListener("lostpointercapture", letGo, { signal: release.signal });
  };

  const scene: Scene = { block, run, track, step, glide, lines, lineHeight, onStep, onGrab };
  return (
    <div class="zipper-main" ref={ref} style={{ "--natural": `${natural + gaps}px` }}>
      <Figure label="Zipper">
        <div class="zipper-tapes" data-stacked={stacked || undefined} style={{ gap: `${GAP}px` }} {...stops}>
          {reaches.map((reach, tape) => (
            <Tape key={tape} scene={scene} tape={tape as 0 | 1} reach={reach} scale={scale} />
          ))}
        </div>
      </Figure>
    </div>
  );
}

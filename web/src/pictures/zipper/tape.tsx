/** One tape, folded into a U: its zip, its words, and a band across each row of words that were read together. */

import type { JSX } from "preact";
import type { Range, ZipperRun } from "../../../../engine/js/types.js";
import { counted } from "../../ui/format.js";
import { linked, type Target, type WordRef } from "../../ui/highlight.js";
import { textWidth } from "../../ui/measure.js";
import { stop } from "../drawing/stops.js";
import { inFull, shown, TAPE_NAMES } from "../drawing/words.js";
import { Fastener, Slider } from "./fastener.js";
import type { Glide } from "./glide.js";
import { describeStep, targetOf } from "./steps.js";
import {
  type Arm,
  lineAt,
  type PlacedWord,
  readAt,
  rowOf,
  sizeOf,
  stepsWithin,
  type Track,
  wordsWithin,
} from "./track.js";
import { CLOTH_REACH, OPENING, openingAt, type Zip } from "./zip.js";

/** What the tapes of one run have in common at one moment. */
export interface Scene {
  block: string;
  run: ZipperRun;
  track: Track;
  step: number;
  glide: Glide;
  /** In view. */
  lines: Range;
  lineHeight: number;
  onStep(step: number): void;
  onGrab(event: PointerEvent): void;
}

/** The room that a tape needs on each side of its middle. */
export type Reach = Record<Arm, number>;

const HEAD = 52;
const FOOT = 58;
const WORD_GAP = CLOTH_REACH + 8;
const BAND_PADDING = 10;
const SLIDER_DROP = 12;
const SIDES = { left: -1, right: 1 } as const;

const shownText = (run: ZipperRun, tape: number, position: number): string => shown(run.tapes[tape]?.[position]);

function widest(run: ZipperRun, tape: number, words: PlacedWord[], arm: Arm): number {
  const widths = words.filter((word) => word.arm === arm).map((word) => textWidth(shownText(run, tape, word.position)));
  return Math.max(textWidth("ε"), ...widths);
}

export function reachOf(run: ZipperRun, tape: number, words: PlacedWord[]): Reach {
  const reach = (arm: Arm): number => Math.ceil(OPENING + WORD_GAP + widest(run, tape, words, arm) + 4);
  return { left: reach("left"), right: reach("right") };
}

export const heightOf = (lines: Range, lineHeight: number): number => HEAD + sizeOf(lines) * lineHeight + FOOT;

interface TapeProps {
  scene: Scene;
  tape: 0 | 1;
  reach: Reach;
  scale: number;
}

interface RowProps {
  scene: Scene;
  tape: 0 | 1;
  zip: Zip;
  step: number;
  words: PlacedWord[];
}

const yOf = (scene: Scene, line: number): number => (line - scene.lines.from) * scene.lineHeight;

/** Words fade as they scroll over an edge of the view. */
const presence = ({ lines }: Scene, line: number): number =>
  Math.max(0, Math.min(1, 1 - 2 * (lines.from - line), 1 - 2 * (line + 1 - lines.to)));

function Word(props: { scene: Scene; zip: Zip; arm: Arm; line: number; text: string }): JSX.Element {
  const { scene, zip, arm, line, text } = props;
  const y = yOf(scene, line + 0.5);
  return (
    <text
      x={SIDES[arm] * (WORD_GAP + openingAt(zip, y + 6))}
      y={y + 5.5}
      text-anchor={arm === "left" ? "end" : "start"}
      opacity={presence(scene, line)}
    >
      {text}
    </text>
  );
}

function Words({ scene, tape, zip, words, linkEach }: RowProps & { linkEach?: boolean }): JSX.Element {
  return (
    <>
      {words.map(({ position, arm, line }) => {
        const whole = scene.run.tapes[tape]?.[position] ?? "";
        const target: Target = { words: [{ tape, position } satisfies WordRef] };
        return (
          <g key={position} class="zipper-word" {...(linkEach && linked(target))}>
            {inFull(whole) && <title>{inFull(whole)}</title>}
            <Word scene={scene} zip={zip} arm={arm} line={line} text={shownText(scene.run, tape, position)} />
          </g>
        );
      })}
    </>
  );
}

/** The band grows out of the zip as the slider passes, and an end where nothing was read gets an ε. */
function Row(props: RowProps): JSX.Element {
  const { scene, tape, zip, step, words } = props;
  const { run, track, lines } = scene;
  const row = rowOf(track, step);
  const closed = Math.max(0, Math.min(1, scene.glide.at - step + 1));
  const [top, bottom] = [yOf(scene, Math.max(row.from, lines.from)), yOf(scene, Math.min(row.to, lines.to))];
  const span = (arm: Arm): number =>
    WORD_GAP + openingAt(zip, bottom - scene.lineHeight / 2 + 6) + widest(run, tape, words, arm) + BAND_PADDING;
  const inset = Math.min((scene.lineHeight - 28) / 2, (bottom - top) / 2);
  const band = { x: -span("left"), y: top + inset, width: span("left") + span("right") };
  const read = readAt(run, step, tape);
  const press = (): void => scene.onStep(step);
  const entry = step === Math.max(1, scene.step);
  return (
    <g
      class="zipper-row"
      data-read={step <= scene.step || undefined}
      data-live={step === scene.step || undefined}
      {...linked(targetOf(scene.block, run, step))}
      {...(tape === 0 ? stop(describeStep(run, step), entry, press) : { onClick: press })}
    >
      <rect
        class="zipper-band"
        {...band}
        height={bottom - top - 2 * inset}
        rx={14}
        style={{ "--closed": closed * closed }}
      />
      <Words {...props} />
      <g class="soft" opacity={closed * closed}>
        {(["left", "right"] as const)
          .filter((arm) => sizeOf(read[arm]) === 0)
          .map((arm) => (
            <Word key={arm} scene={scene} zip={zip} arm={arm} line={(row.from + row.to - 1) / 2} text="ε" />
          ))}
      </g>
    </g>
  );
}

/** How many words of a tape lie wholly above a line, or wholly below it. */
function wordsBeyond({ run, track }: Scene, tape: number, line: number): { above: number; below: number } {
  const total = run.tapes[tape]?.length ?? 0;
  const [step] = stepsWithin(track, { from: line, to: line + 1 });
  if (step === undefined) return { above: total, below: 0 };
  const { left, right } = readAt(run, step, tape);
  const row = rowOf(track, step);
  const passed = (range: Range): number => {
    const top = row.from + (step < track.stops.length ? (sizeOf(row) - sizeOf(range)) / 2 : 0);
    return Math.max(0, Math.min(sizeOf(range), Math.round(line - top)));
  };
  const above = left.from + total - right.to + passed(left) + passed(right);
  return { above, below: total - above };
}

export function Tape({ scene, tape, reach, scale }: TapeProps): JSX.Element {
  const { run, track, lines, glide } = scene;
  const bottom = yOf(scene, lines.to) + SLIDER_DROP;
  const zip: Zip = {
    top: -8,
    slider: Math.min(bottom, yOf(scene, lineAt(track, glide.at)) + SLIDER_DROP) - 6,
    bottom: bottom - 6,
    scroll: lines.from * scene.lineHeight,
  };
  const words = wordsWithin(run, track, tape, lines);
  const steps = stepsWithin(track, lines);
  const jammed = !run.accepted && scene.step === track.stops.length - 1;
  const { above } = wordsBeyond(scene, tape, lines.from);
  const { below } = wordsBeyond(scene, tape, lines.to);
  const [width, height] = [reach.left + reach.right, heightOf(lines, scene.lineHeight)];
  const name = TAPE_NAMES[tape];
  return (
    <svg
      class={`zipper-tape ${name}`}
      aria-label={`The ${name} tape`}
      width={Math.floor(width * scale)}
      height={Math.floor(height * scale)}
      viewBox={`${-reach.left} ${-HEAD} ${width} ${height}`}
    >
      <text class="zipper-name" y={-36}>
        {name}
      </text>
      <text class="zipper-note soft" y={-17}>
        {above > 0 ? `${counted(above, "word")} above` : "first ↓  ↑ last"}
      </text>
      {steps.map((step) => {
        const row = {
          scene,
          tape,
          zip,
          step,
          words: words.filter((word) => (word.step ?? track.stops.length) === step),
        };
        if (step < track.stops.length) return <Row key={step} {...row} />;
        return (
          <g key={step} class="zipper-unread" data-jammed={jammed || undefined}>
            <Words {...row} linkEach />
          </g>
        );
      })}
      <Fastener zip={zip} />
      {below > 0 && (
        <text class="zipper-note soft" y={bottom + FOOT - 15}>
          {counted(below, "word")} below
        </text>
      )}
      <Slider y={zip.slider + 2} swing={16 * Math.tanh(glide.speed / 6)} jammed={jammed} onGrab={scene.onGrab} />
    </svg>
  );
}

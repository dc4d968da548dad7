/** Measures the part of a machine that is in view, and lays it out in the shape that suits the room. */
import type { StateDiagram } from "../../../../engine/js/types.js";
import { clip, formatCount } from "../../ui/format.js";
import { textWidth } from "../../ui/measure.js";
import { INDENT, wrapLabel } from "./labels.js";
import { type Drawing, layOut, layOutRound } from "./layout.js";
import type { Size } from "./route.js";
import type { Transition, View } from "./view.js";

const LABEL_SIZE = 16;
export const LINE_HEIGHT = 20;
export const LABEL_PADDING = 4;
export const MAX_NAME_LENGTH = 32;
/** As in the style sheet. */
const WORD_SPACING = 1.5;
const MAX_SCALE = 1.15;
const WIDE_LABEL = 290;
const NARROW_LABEL = 170;
const STATE_SIZE = 44;
/** A diagram scrolls rather than shrink below this, unless a slight squeeze shows its whole width. */
const MIN_SCALE = 0.74;
const SQUEEZED_SCALE = 0.64;
/** Layouts are tried in order of preference until one fits this well. A later one must be clearly better. */
const GOOD_FIT = 0.9;
const WORTH_CHANGING = 1.06;
const OVERRUN = 1.15;

export interface Label {
  /** Absent for the line that counts the transitions left out. */
  transition?: Transition;
  lines: string[];
  /** The lines above it on its arrow. */
  offset: number;
}

export interface Plan extends Drawing {
  /** For each arrow of the view. */
  labels: Label[][];
  scale: number;
}

export const nameOf = (diagram: StateDiagram, state: number): string =>
  clip(diagram.states[state]?.name ?? "", MAX_NAME_LENGTH);

const measure = (text: string): number =>
  textWidth(text, { size: LABEL_SIZE }) + WORD_SPACING * (text.split(" ").length - 1);

function labelsOf(shown: Transition[], total: number, width: number): Label[] {
  const labels: Omit<Label, "offset">[] = shown.map((transition) => ({
    transition,
    lines: wrapLabel(transition.label, width, measure),
  }));
  if (total > shown.length) labels.push({ lines: [`and ${formatCount(total - shown.length)} more`] });
  let next = 0;
  return labels.map((label) => {
    const offset = next;
    next += label.lines.length;
    return { ...label, offset };
  });
}

function sizeOf(labels: Label[]): Size {
  const widths = labels.flatMap(({ lines }) => lines.map((line, i) => measure(line) + (i > 0 ? INDENT : 0)));
  return { width: Math.max(...widths) + 2 * LABEL_PADDING, height: widths.length * LINE_HEIGHT };
}

/** `shown` has the transitions to label, for each arrow of the view. */
export function planDiagram(diagram: StateDiagram, view: View, shown: Transition[][], room: Size): Plan {
  const states = view.states.map((id) => {
    const start = diagram.states[id]?.start ?? false;
    const width = textWidth(nameOf(diagram, id), { italic: true }) + 20;
    return { id, start, width: Math.max(STATE_SIZE, width), height: STATE_SIZE };
  });
  const wraps = shown.flat().some(({ label }) => measure(label) > NARROW_LABEL);
  let best: { drawing: Drawing; labels: Label[][]; fit: number } | undefined;
  for (const labelWidth of wraps ? [WIDE_LABEL, NARROW_LABEL] : [WIDE_LABEL]) {
    if (best && best.fit >= MIN_SCALE) break;
    const labels = view.arrows.map(({ transitions }, i) => labelsOf(shown[i] ?? [], transitions.length, labelWidth));
    const sketch = { states, arrows: view.arrows.map(({ from, to }, i) => ({ from, to, ...sizeOf(labels[i] ?? []) })) };
    for (const shape of ["across", "down", "round"] as const) {
      if (best && best.fit > (shape === "round" ? MIN_SCALE : GOOD_FIT)) break;
      const drawing = shape === "round" ? layOutRound(sketch) : layOut(sketch, shape);
      if (!drawing) continue;
      // Running over at the foot is less of a burden than running over at the side.
      const fit = Math.min(room.width / drawing.bounds.width, (OVERRUN * room.height) / drawing.bounds.height);
      if (!best || fit > best.fit * WORTH_CHANGING) best = { drawing, labels, fit };
    }
  }
  if (!best) throw new Error("A diagram always has a layout in ranks.");
  const { width, height } = best.drawing.bounds;
  const whole = Math.min(MAX_SCALE, room.width / width, Math.max(MIN_SCALE, room.height / height));
  const scale = whole >= SQUEEZED_SCALE ? whole : MIN_SCALE;
  return { ...best.drawing, labels: best.labels, scale };
}

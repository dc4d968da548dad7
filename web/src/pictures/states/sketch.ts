/** Measures the part of a machine that is in view, and has it laid out. */

import type { StateDiagram } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { textWidth } from "../../ui/measure.js";
import { at } from "../drawing/at.js";
import { notation, shown } from "../drawing/words.js";
import { layouts } from "../graphs/layouts.js";
import type { Drawing } from "../graphs/machine/layout.js";
import { MIN_SCALE, type Size } from "../graphs/machine/route.js";
import { INDENT, wrapLabel } from "./labels.js";
import type { Transition, View } from "./view.js";

const LABEL_SIZE = 16;
export const LINE_HEIGHT = 20;
export const LABEL_PADDING = 4;
/** As in the style sheet. */
const WORD_SPACING = 1.5;
const MAX_SCALE = 1.15;
const WIDE_LABEL = 290;
const NARROW_LABEL = 170;
const STATE_SIZE = 44;
const SQUEEZED_SCALE = 0.64;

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
}

export const nameOf = (diagram: StateDiagram, state: number): string => shown(diagram.states[state]?.name);

const measure = (text: string): number =>
  textWidth(text, { size: LABEL_SIZE }) + WORD_SPACING * (text.split(" ").length - 1);

function labelsOf(written: Transition[], total: number, width: number): Label[] {
  const labels: Omit<Label, "offset">[] = written.map((transition) => ({
    transition,
    lines: wrapLabel(transition.label, width, measure),
  }));
  if (total > written.length) labels.push({ lines: [`and ${formatCount(total - written.length)} more`] });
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

/** `written` has the transitions to label, for each arrow of the view. */
export async function planDiagram(
  diagram: StateDiagram,
  view: View,
  written: Transition[][],
  room: Size,
): Promise<Plan> {
  const states = view.states.map((id) => {
    const start = diagram.states[id]?.start ?? false;
    const width = textWidth(nameOf(diagram, id), { italic: true }) + 20;
    return { id, start, width: Math.max(STATE_SIZE, width), height: STATE_SIZE };
  });
  const wraps = written.flat().some(({ label }) => measure(notation(label)) > NARROW_LABEL);
  const labellings = (wraps ? [WIDE_LABEL, NARROW_LABEL] : [WIDE_LABEL]).map((width) =>
    view.arrows.map(({ transitions }, i) => labelsOf(at(written, i), transitions.length, width)),
  );
  const sketches = labellings.map((labels) => ({
    states,
    arrows: view.arrows.map(({ from, to }, i) => ({ from, to, ...sizeOf(at(labels, i)) })),
  }));
  const { drawing, sketch } = await layouts().machine(sketches, room);
  return { ...drawing, labels: at(labellings, sketch) };
}

export function scaleOf({ bounds }: Plan, room: Size): number {
  const whole = Math.min(MAX_SCALE, room.width / bounds.width, Math.max(MIN_SCALE, room.height / bounds.height));
  return whole >= SQUEEZED_SCALE ? whole : MIN_SCALE;
}

/** Chooses, among the ways to lay out a machine, the one that suits the room. */
import { type Drawing, layOut, layOutRound } from "./layout.js";
import { MIN_SCALE, type Size, type Sketch } from "./route.js";

/** Layouts are tried in order of preference until one fits this well. A later one must be clearly better. */
const GOOD_FIT = 0.9;
const WORTH_CHANGING = 1.06;
const OVERRUN = 1.15;

/** `sketches` are of one machine, with ever narrower labels. The result names the one that was drawn. */
export function layOutToFit(sketches: Sketch[], room: Size): { drawing: Drawing; sketch: number } {
  let best: { drawing: Drawing; sketch: number; fit: number } | undefined;
  for (const [index, sketch] of sketches.entries()) {
    if (best && best.fit >= MIN_SCALE) break;
    for (const shape of ["across", "down", "round"] as const) {
      if (best && best.fit > (shape === "round" ? MIN_SCALE : GOOD_FIT)) break;
      const drawing = shape === "round" ? layOutRound(sketch) : layOut(sketch, shape);
      if (!drawing) continue;
      // Running over at the foot is less of a burden than running over at the side.
      const fit = Math.min(room.width / drawing.bounds.width, (OVERRUN * room.height) / drawing.bounds.height);
      if (!best || fit > best.fit * WORTH_CHANGING) best = { drawing, sketch: index, fit };
    }
  }
  if (!best) throw new Error("A diagram always has a layout in ranks.");
  return best;
}

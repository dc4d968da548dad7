import type { Font } from "../../ui/measure.js";

/** Layouts take this as an argument, so that they run without a page. */
export type Measure = (text: string, font: Font) => number;

/** The style that draws text as it was measured. */
export function styleOf({ family = "serif", size = 18, weight = 400, italic }: Font): string {
  return `font:${italic ? "italic " : ""}${weight} ${size}px var(--${family})`;
}

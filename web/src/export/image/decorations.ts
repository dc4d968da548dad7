/** Lines under, over and through text. */
import { paint } from "./colours.js";
import { tag } from "./markup.js";
import { metricsOf } from "./metrics.js";

/** Above the baseline, in ems. */
const HEIGHTS: Record<string, number> = { underline: -0.17, "line-through": 0.3, overline: 0.95 };

export function decorationsOf(element: Element, style: CSSStyleDeclaration): string {
  if (style.textDecorationLine === "none") return "";
  const { turn, size, height, drop } = metricsOf(element, style);
  const range = new Range();
  range.selectNodeContents(element);
  const boxes = [...(style.display === "inline" ? element : range).getClientRects()].filter(({ width }) => width > 0);
  // Text of the element's own size finds each line, and the line runs on across subscripts.
  const ofOwnSize = boxes.filter((box) => Math.abs(box.height - height * turn.d) < 1.5);
  const lines = [...new Set(ofOwnSize.map((box) => box.top + box.height / 2))].flatMap((middle) => {
    const onLine = boxes.filter(({ top, bottom }) => Math.abs((top + bottom) / 2 - middle) < 0.6 * size * turn.d);
    const [x1, x2] = [Math.min(...onLine.map(({ left }) => left)), Math.max(...onLine.map(({ right }) => right))];
    return style.textDecorationLine.split(" ").map((kind) => {
      const y = middle + (drop - size * (HEIGHTS[kind] ?? 0)) * turn.d;
      return tag("line", { x1, x2, y1: y, y2: y, ...paint("stroke", style.textDecorationColor) });
    });
  });
  return lines.join("");
}

/** Where an element's font puts the baseline, which the page does not tell. */

export interface Metrics {
  /** From the text's own units to the page's, without the shift. The lengths below are in its own. */
  turn: DOMMatrix;
  size: number;
  /** Of a word's box. */
  height: number;
  /** How far the baseline lies below the middle of that box. */
  drop: number;
}

const ruler = new OffscreenCanvas(1, 1).getContext("2d");

export function metricsOf(element: Element, style: CSSStyleDeclaration): Metrics {
  const { a = 1, b = 0, c = 0, d = 1 } = (element instanceof SVGGraphicsElement ? element.getScreenCTM() : null) ?? {};
  const size = Number.parseFloat(style.fontSize);
  const scale = Math.hypot(a, b);
  // The browser rounds a font's ascent and descent at the size at which it is shown.
  if (ruler) ruler.font = `${style.fontStyle} ${style.fontWeight} ${size * scale}px ${style.fontFamily}`;
  const { fontBoundingBoxAscent: ascent = size, fontBoundingBoxDescent: descent = 0 } = ruler?.measureText("") ?? {};
  const turn = new DOMMatrix([a, b, c, d, 0, 0]);
  return { turn, size, height: (ascent + descent) / scale, drop: (ascent - descent) / 2 / scale };
}

/** Writes SVG as text. The page's security policy would not let it be built from elements with styles. */

export type Attributes = Record<string, string | number | undefined>;

export const rounded = (number: number, places = 2): number => Number(number.toFixed(places));

/** XML has no way to write most control characters. */
export function escaped(text: string): string {
  return text
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[^\P{Control}\t\n]|[\p{Surrogate}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** `contents` is markup. An undefined attribute is left out. */
export function tag(name: string, attributes: Attributes, contents = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  });
  return `<${name}${written.join("")}${contents ? `>${contents}</${name}>` : "/>"}`;
}

export function matrixText({ a, b, c, d, e, f }: DOMMatrixReadOnly): string {
  return `matrix(${[a, b, c, d].map((factor) => rounded(factor, 6)).join(" ")} ${rounded(e)} ${rounded(f)})`;
}

/** The smallest box around all that has been painted, in the page's coordinates. */
export class Extent {
  left = Number.POSITIVE_INFINITY;
  top = Number.POSITIVE_INFINITY;
  right = Number.NEGATIVE_INFINITY;
  bottom = Number.NEGATIVE_INFINITY;

  add(box: DOMRectReadOnly, margin = 0): void {
    this.left = Math.min(this.left, box.left - margin);
    this.top = Math.min(this.top, box.top - margin);
    this.right = Math.max(this.right, box.right + margin);
    this.bottom = Math.max(this.bottom, box.bottom + margin);
  }
}

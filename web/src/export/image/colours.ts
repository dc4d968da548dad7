/** The site's two colour schemes, and colours as every reader of SVG understands them. */
import type { Attributes } from "./markup.js";

export type Scheme = "light" | "dark";

/** Every rule of the site's own style sheets. An extension's may be closed to it. */
export function styleRules(): CSSRule[] {
  const isOurs = ({ href }: CSSStyleSheet): boolean => !href || new URL(href).origin === location.origin;
  return [...document.styleSheets].filter(isOurs).flatMap(({ cssRules }) => [...cssRules]);
}

/** Sets the scheme's tokens on one element, whichever scheme the page is in. */
export function applyScheme(element: HTMLElement, scheme: Scheme): void {
  const isDark = (rule: CSSRule): rule is CSSMediaRule =>
    rule instanceof CSSMediaRule && /prefers-color-scheme:\s*dark/.test(rule.conditionText);
  for (const rule of styleRules().flatMap((each) =>
    scheme === "dark" && isDark(each) ? [...each.cssRules] : [each],
  )) {
    if (!(rule instanceof CSSStyleRule) || rule.selectorText !== ":root") continue;
    for (const name of rule.style) {
      if (name.startsWith("--")) element.style.setProperty(name, rule.style.getPropertyValue(name));
    }
  }
  element.style.colorScheme = scheme;
  // The page's warm paper would show as a box on a white slide.
  if (scheme === "light") element.style.setProperty("--paper", "#fff");
}

const known = new Map<string, number[]>();

/** Red, green, blue and alpha, from 0 to 255. A canvas knows every way in which CSS can write a colour. */
function channelsOf(colour: string): number[] {
  const context = known.has(colour) ? null : new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (context) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
    known.set(colour, [...context.getImageData(0, 0, 1, 1).data]);
  }
  return known.get(colour) ?? [];
}

/** The attributes that give a fill or a stroke this paint. Undefined if it would not show. */
export function paint(property: "fill" | "stroke", colour: string, opacity = 1): Attributes | undefined {
  if (colour === "none") return undefined;
  const [red = 0, green = 0, blue = 0, alpha = 0] = channelsOf(colour);
  const strength = (opacity * alpha) / 255;
  if (strength === 0) return undefined;
  const hex = `#${[red, green, blue].map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
  return { [property]: hex, [`${property}-opacity`]: strength < 1 ? strength : undefined };
}

/** The site's fonts, opened so that their glyphs can be written as paths. */
import { create, type Font, registerFormat } from "fontkit/core";
import { WOFF2Font } from "fontkit/formats/WOFF2Font";
import { styleRules } from "./colours.js";

export interface Face {
  family: string;
  italic: boolean;
  covers(character: string): boolean;
  at(weight: number): Font;
}

registerFormat(WOFF2Font);

const opened = new Map<string, Promise<Face>>();

export const firstFamily = (families: string): string => families.split(",")[0]?.replace(/["']/g, "").trim() ?? "";

function rangeTest(ranges: string): (character: string) => boolean {
  const bounds = [...ranges.matchAll(/U\+([\dA-F]+)(?:-([\dA-F]+))?/gi)].map(([, from = "", to = from]) =>
    [from, to].map((digits) => Number.parseInt(digits, 16)),
  );
  return (character) => {
    const code = character.codePointAt(0) ?? 0;
    return bounds.length === 0 || bounds.some(([from = 0, to = 0]) => from <= code && code <= to);
  };
}

async function open(url: string, family: string, italic: boolean, inRange: Face["covers"]): Promise<Face> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) {
    opened.delete(url);
    throw new Error("The picture’s fonts could not be fetched. Check the connection, and try again.");
  }
  const font = create(new Uint8Array(await response.arrayBuffer())) as Font;
  const weights = new Map<number, Font>();
  return {
    family,
    italic,
    covers: (character) => inRange(character) && font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
    at(weight) {
      if (!font.variationAxes.wght) return font;
      const varied = weights.get(weight) ?? font.getVariation({ wght: weight });
      weights.set(weight, varied);
      return varied;
    },
  };
}

/** The faces that the page has loaded for this text. */
export function facesFor(text: string): Promise<Face[]> {
  const characters = [...new Set(text)];
  const faces = styleRules().flatMap((rule) => {
    if (!(rule instanceof CSSFontFaceRule)) return [];
    const value = (name: string): string => rule.style.getPropertyValue(name);
    const [family, italic] = [firstFamily(value("font-family")), value("font-style") === "italic"];
    const inRange = rangeTest(value("unicode-range"));
    const font = `${italic ? "italic " : ""}1em "${family}"`;
    const source = /url\(["']?([^"')]+)/.exec(value("src"))?.[1];
    if (!source || !characters.some((character) => inRange(character) && document.fonts.check(font, character)))
      return [];
    const url = new URL(source, rule.parentStyleSheet?.href ?? document.baseURI).href;
    const face = opened.get(url) ?? open(url, family, italic, inRange);
    opened.set(url, face);
    return [face];
  });
  return Promise.all(faces);
}

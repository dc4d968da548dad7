/**
 * Text as the outlines of its glyphs, because slide programs and vector editors ignore the fonts in an SVG file. Each
 * word is centred on the place that the browser gave it. The words also lie there as invisible text, to be searched
 * and selected. What the site's fonts lack stays ordinary text, set in a font of the reader's, as in the page.
 */

import type { Font, Glyph } from "fontkit/core";
import { isRightToLeft } from "../../pictures/drawing/words.js";
import { paint } from "./colours.js";
import { type Face, firstFamily } from "./fonts.js";
import { type Attributes, type Extent, escaped, matrixText, tag } from "./markup.js";
import { type Metrics, metricsOf } from "./metrics.js";
import { placesOf } from "./places.js";
import { strokeOf } from "./shapes.js";

/** Spaces, and the marks that isolate right-to-left words. */
const UNSEEN = /^[\s\u2066-\u2069]+$/;
const graphemes = new Intl.Segmenter();

/** Characters of one text node that one face sets, with no space among them. */
interface Run {
  from: number;
  to: number;
  face?: Face;
  rightToLeft?: boolean;
}

interface Setting extends Metrics {
  node: Text;
  style: CSSStyleDeclaration;
  fill: Attributes;
}

function transformed(text: string, { textTransform }: CSSStyleDeclaration): string {
  if (textTransform === "uppercase") return text.toUpperCase();
  if (textTransform === "capitalize") return text.charAt(0).toUpperCase() + text.slice(1);
  return textTransform === "lowercase" ? text.toLowerCase() : text;
}

export class Lettering {
  /** Each glyph's outline, and its id. */
  private readonly outlines = new Map<string, string>();

  constructor(
    private readonly faces: Face[],
    private readonly extent: Extent,
  ) {}

  definitions(): string {
    return [...this.outlines].map(([d, id]) => tag("path", { id, d })).join("\n");
  }

  write(node: Text, parent: Element, style: CSSStyleDeclaration): string {
    const drawn = parent instanceof SVGGraphicsElement;
    const fill = drawn ? paint("fill", style.fill, Number(style.fillOpacity)) : paint("fill", style.color);
    if (!fill || !node.data.trim()) return "";
    const setting = { node, style, fill, ...metricsOf(parent, style) };
    return this.runsOf(node.data, style)
      .flatMap((run) => this.placed(run, setting))
      .join("");
  }

  private runsOf(text: string, style: CSSStyleDeclaration): Run[] {
    const family = this.faces.filter((face) => face.family === firstFamily(style.fontFamily));
    const italic = style.fontStyle !== "normal" && family.some((face) => face.italic);
    const runs: Run[] = [];
    let rightToLeft = style.direction === "rtl";
    for (const { segment, index } of graphemes.segment(text)) {
      if (segment === "\u2068") rightToLeft = isRightToLeft([text.slice(index, text.indexOf("\u2069", index))]);
      if (segment === "\u2069") rightToLeft = style.direction === "rtl";
      if (UNSEEN.test(segment)) continue;
      // A bracket faces the other way there, which the reader's own text layout sees to.
      const mirrored = rightToLeft && /\p{Bidi_Mirrored}/u.test(segment);
      const face = family.findLast((each) => !mirrored && each.italic === italic && [...segment].every(each.covers));
      const last = runs.at(-1);
      if (last?.to === index && last.face === face) last.to += segment.length;
      else runs.push({ from: index, to: index + segment.length, face, rightToLeft });
    }
    return runs;
  }

  private placed(run: Run, setting: Setting): string[] {
    const { node } = setting;
    const text = node.data.slice(run.from, run.to);
    const boxes = placesOf(node, run.from, run.to);
    if (boxes.length <= 1) return boxes.map((box) => this.word(text, run, box, setting));
    // A word that breaks across lines is placed a character at a time.
    return [...graphemes.segment(text)].flatMap(({ segment, index }) => {
      const box = placesOf(node, run.from + index, run.from + index + segment.length).at(-1);
      return box ? [this.word(segment, run, box, setting)] : [];
    });
  }

  private word(written: string, { face, rightToLeft }: Run, box: DOMRect, setting: Setting): string {
    const { style, turn, size, drop, fill } = setting;
    const text = transformed(written, style);
    this.extent.add(box);
    const place = new DOMMatrix()
      .translate(box.x + box.width / 2, box.y + box.height / 2)
      .multiply(turn)
      .translate(0, drop);
    const letters = {
      "font-family": style.fontFamily.replaceAll('"', "'"),
      "font-size": size,
      direction: rightToLeft ? "rtl" : undefined,
      "font-weight": Number(style.fontWeight) > 500 ? "bold" : undefined,
    };
    const plain = (paints: Attributes): string =>
      tag("text", { transform: matrixText(place), "text-anchor": "middle", ...paints }, escaped(text));
    if (!face) {
      const halo = strokeOf(style);
      return (halo ? plain({ ...letters, fill: "none", ...halo }) : "") + plain({ ...letters, ...fill });
    }
    const font = face.at(Number(style.fontWeight));
    const unit = size / font.unitsPerEm;
    const { uses, width } = this.glyphsOf(text, font, style, unit);
    const transform = matrixText(place.scale(unit, -unit).translate(-width / 2, 0));
    const halo = strokeOf(style, unit);
    const under = halo ? tag("g", { transform, fill: "none", ...halo }, uses) : "";
    return under + tag("g", { transform, ...fill }, uses) + plain({ "font-size": size, "fill-opacity": 0 });
  }

  /** In the font's own units. */
  private glyphsOf(
    text: string,
    font: Font,
    style: CSSStyleDeclaration,
    unit: number,
  ): { uses: string; width: number } {
    const spacing = (Number.parseFloat(style.letterSpacing) || 0) / unit;
    const features = { tnum: style.fontVariantNumeric.includes("tabular"), liga: spacing === 0 };
    const { glyphs, positions } = font.layout(text, features);
    let width = 0;
    const uses = glyphs.map((glyph, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
      const x = width + xOffset;
      width += xAdvance + spacing;
      return tag("use", {
        "xlink:href": `#${this.idOf(glyph)}`,
        x: Math.round(x) || undefined,
        y: yOffset || undefined,
      });
    });
    return { uses: uses.join(""), width };
  }

  private idOf(glyph: Glyph): string {
    const outline = glyph.path.toSVG();
    const id = this.outlines.get(outline) ?? `g${this.outlines.size}`;
    this.outlines.set(outline, id);
    return id;
  }
}

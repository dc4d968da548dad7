/** The shapes of a drawing, and the backgrounds and borders of HTML, as SVG that needs no style sheet. */
import { paint } from "./colours.js";
import { type Attributes, type Extent, matrixText, rounded, tag } from "./markup.js";

const GEOMETRY = ["d", "points", "x", "y", "width", "height", "rx", "ry", "cx", "cy", "r", "x1", "y1", "x2", "y2"];
const SIDES = ["top", "right", "bottom", "left"] as const;

const unless = (usual: string, value: string): string | undefined => (value === usual ? undefined : value);

/** `unit` is the length that counts as 1. */
export function strokeOf(style: CSSStyleDeclaration, unit = 1): Attributes | undefined {
  const colour = paint("stroke", style.stroke, Number(style.strokeOpacity));
  const width = Number.parseFloat(style.strokeWidth) / unit;
  if (!colour || width === 0) return undefined;
  return {
    ...colour,
    "stroke-width": width,
    "stroke-linecap": unless("butt", style.strokeLinecap),
    "stroke-linejoin": unless("miter", style.strokeLinejoin),
    "stroke-dasharray": unless("none", style.strokeDasharray.replaceAll("px", "")),
    "stroke-dashoffset": unless("0", style.strokeDashoffset.replace("px", "")),
  };
}

/** Empty if nothing of it shows, as with the areas that only catch the pointer. */
export function shapeOf(shape: SVGGeometryElement, style: CSSStyleDeclaration, extent: Extent): string {
  const matrix = shape.getScreenCTM();
  if (!matrix) return "";
  const scale = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  const fill = paint("fill", style.fill, Number(style.fillOpacity));
  // Few readers know of strokes that do not scale.
  const stroke = strokeOf(style, style.vectorEffect === "non-scaling-stroke" ? scale : 1);
  const box = shape.getBoundingClientRect();
  if (!(fill || stroke) || box.width + box.height === 0) return "";
  extent.add(box, (Number(stroke?.["stroke-width"] ?? 0) * scale) / 2);
  const shortened = (name: string): string | undefined =>
    shape.getAttribute(name)?.replace(/\d+\.\d{3,}(?![\de])/g, (number) => String(rounded(Number(number))));
  return tag(shape.localName, {
    transform: matrixText(matrix),
    ...Object.fromEntries(GEOMETRY.map((name) => [name, shortened(name)])),
    ...(fill ?? { fill: "none" }),
    "fill-rule": unless("nonzero", style.fillRule),
    ...stroke,
  });
}

function borderOf(style: CSSStyleDeclaration, side: string): Attributes | undefined {
  const value = (name: string): string => style.getPropertyValue(`border-${side}-${name}`);
  const width = Number.parseFloat(value("width"));
  const colour = width > 0 ? paint("stroke", value("color")) : undefined;
  const dashes = { dashed: `${3 * width} ${2 * width}`, dotted: `${width}` }[value("style")];
  return colour && { ...colour, "stroke-width": width, "stroke-dasharray": dashes };
}

/** An inset shadow without blur or offset is a border that takes no room. */
function ringOf({ boxShadow }: CSSStyleDeclaration): Attributes | undefined {
  const [, colour, width] = /^(.+\)) 0px 0px 0px ([\d.]+)px inset$/.exec(boxShadow) ?? [];
  return colour ? { ...paint("stroke", colour), "stroke-width": Number(width) } : undefined;
}

export function boxesOf(element: Element, style: CSSStyleDeclaration, extent: Extent): string {
  const fill = paint("fill", style.backgroundColor);
  const borders = SIDES.map((side) => borderOf(style, side) ?? ringOf(style));
  if (!fill && !borders.some(Boolean)) return "";
  const [top] = borders;
  const framed = top && borders.every((border) => JSON.stringify(border) === JSON.stringify(top));
  const drawn = [...element.getClientRects()].map((box) => {
    extent.add(box);
    const corner = style.borderTopLeftRadius;
    const radius = Number.parseFloat(corner) * (corner.endsWith("%") ? box.width / 100 : 1);
    const inset = framed ? Number(top["stroke-width"]) / 2 : 0;
    const [width, height] = [box.width - 2 * inset, box.height - 2 * inset];
    const place = { x: box.x + inset, y: box.y + inset, width, height, rx: Math.min(radius, height / 2) || undefined };
    if (framed) return tag("rect", { ...place, fill: "none", ...fill, ...top });
    const lines = SIDES.map((side, index) => {
      const border = borders[index];
      if (!border) return "";
      const at = box[side] + ((side === "top" || side === "left" ? 1 : -1) * Number(border["stroke-width"])) / 2;
      const across = side === "top" || side === "bottom";
      const ends = across
        ? { x1: box.left, x2: box.right, y1: at, y2: at }
        : { x1: at, x2: at, y1: box.top, y2: box.bottom };
      return tag("line", { ...ends, ...border });
    });
    return (fill ? tag("rect", { ...place, ...fill }) : "") + lines.join("");
  });
  return drawn.join("");
}

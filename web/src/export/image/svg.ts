/**
 * A picture as a standalone SVG file. It is traced from the rendered page, HTML and SVG alike, so a picture needs to do
 * nothing for it. The file has only shapes with their paints spelled out: no style sheet, font or foreign object.
 */
import { paint, type Scheme } from "./colours.js";
import { decorationsOf } from "./decorations.js";
import { facesFor } from "./fonts.js";
import { Lettering } from "./lettering.js";
import { Extent, escaped, tag } from "./markup.js";
import { boxesOf, shapeOf } from "./shapes.js";
import { withStage } from "./stage.js";

const MARGIN = 10;

export interface Svg {
  text: string;
  width: number;
  height: number;
}

function traced(element: Element, lettering: Lettering, extent: Extent): string {
  const style = getComputedStyle(element);
  const opacity = Number(style.opacity);
  if (style.display === "none" || opacity === 0 || element.matches("title, desc, defs")) return "";
  const visible = style.visibility === "visible";
  let markup = "";
  if (visible && element instanceof SVGGeometryElement) markup = shapeOf(element, style, extent);
  else if (visible && element instanceof HTMLElement) markup = boxesOf(element, style, extent);
  const pieces = [...element.childNodes].map((child) => {
    if (child instanceof Element) return traced(child, lettering, extent);
    return visible && child instanceof Text ? lettering.write(child, element, style) : "";
  });
  markup = [markup, ...pieces, visible && decorationsOf(element, style)].filter(Boolean).join("\n");
  return markup && opacity < 1 ? tag("g", { opacity }, markup) : markup;
}

/** `part` is the name of one of the picture's parts. */
export async function svgOf(picture: HTMLElement, part: string, scheme: Scheme): Promise<Svg> {
  await document.fonts.ready;
  const extent = new Extent();
  const lettering = new Lettering(await facesFor(picture.textContent ?? ""), extent);
  const { markup, paper } = withStage(picture, part, scheme, (stage) => ({
    markup: [...stage.children].map((child) => traced(child, lettering, extent)).join("\n"),
    paper: paint("fill", getComputedStyle(stage).getPropertyValue("--paper")),
  }));
  if (extent.left > extent.right) throw new Error("There is no picture to export yet.");
  const [left, top] = [Math.floor(extent.left) - MARGIN, Math.floor(extent.top) - MARGIN];
  const [width, height] = [Math.ceil(extent.right) + MARGIN - left, Math.ceil(extent.bottom) + MARGIN - top];
  const contents = [
    tag("title", {}, escaped(part)),
    tag("defs", {}, lettering.definitions()),
    tag("rect", { width, height, ...paper }),
    tag("g", { transform: `translate(${-left} ${-top})` }, `\n${markup}\n`),
  ];
  const namespaces = { xmlns: "http://www.w3.org/2000/svg", "xmlns:xlink": "http://www.w3.org/1999/xlink" };
  const svg = tag(
    "svg",
    { ...namespaces, width, height, viewBox: `0 0 ${width} ${height}` },
    `\n${contents.join("\n")}\n`,
  );
  return { text: `<?xml version="1.0" encoding="UTF-8"?>\n${svg}\n`, width, height };
}

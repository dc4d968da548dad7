/** The parts of a picture that can be exported, found from the page alone. */

export interface Part {
  name: string;
  /** What is drawn. Absent for the whole picture. */
  elements?: Element[];
}

/** A figure's drawing, with the drawings that stand beside it and the heading that is its own. */
function elementsOf(figure: Element, picture: Element): Element[] {
  const elements = [...figure.querySelectorAll(".figure-body")];
  let around = figure.parentElement;
  while (around && around !== picture && around.querySelectorAll(".figure").length === 1) {
    elements.push(...around.querySelectorAll(":scope > :is(svg, h2, h3)"));
    around = around.parentElement;
  }
  return elements;
}

/** The most useful comes first. Empty if the picture only has a message. */
export function partsOf(picture: Element): Part[] {
  const figures = [...picture.querySelectorAll(".figure")].map((figure) => ({
    name: figure.querySelector(".figure-scroll")?.getAttribute("aria-label") ?? "Drawing",
    elements: elementsOf(figure, picture),
  }));
  const together = { name: "All drawings", elements: figures.flatMap(({ elements }) => elements) };
  const whole = picture.querySelector(".figure, svg:not(.icon), pre, table, ol, ul") ? [{ name: "Whole picture" }] : [];
  return [...(figures.length > 1 ? [together] : []), ...figures, ...whole];
}

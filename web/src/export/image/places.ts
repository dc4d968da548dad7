/** Where the browser has set some characters of a text node, in the page's coordinates: a box for each line. */

const ISOLATES = /[\u2066-\u2069]/g;

/** Firefox misplaces a range that has only part of an SVG text, so this asks for each character's own cell. */
function inDrawing(text: SVGTextElement, node: Text, from: number, to: number): DOMRect | undefined {
  const [matrix, whole, count] = [text.getScreenCTM(), text.textContent, text.getNumberOfChars()];
  // Browsers differ on whether the marks that isolate a word are characters.
  const lengthOf = (characters: string): number =>
    (count === whole.length ? characters : characters.replace(ISOLATES, "")).length;
  if (!matrix || lengthOf(whole) !== count) return undefined;
  const before = new Range();
  before.setStart(text, 0);
  before.setEnd(node, from);
  const first = lengthOf(before.toString());
  const cells = Array.from({ length: to - from }, (_, offset) => text.getExtentOfChar(first + offset));
  const corner = (pick: typeof Math.min, far: 0 | 1): DOMPoint =>
    new DOMPoint(
      pick(...cells.map(({ x, width }) => x + far * width)),
      pick(...cells.map(({ y, height }) => y + far * height)),
    ).matrixTransform(matrix);
  const [start, end] = [corner(Math.min, 0), corner(Math.max, 1)];
  return new DOMRect(start.x, start.y, end.x - start.x, end.y - start.y);
}

/** The characters include no space and no isolating mark. */
export function placesOf(node: Text, from: number, to: number): DOMRect[] {
  const text = node.parentElement?.closest("text");
  const drawn = text && inDrawing(text, node, from, to);
  if (drawn) return [drawn];
  const range = new Range();
  range.setStart(node, from);
  range.setEnd(node, to);
  const boxes = [...range.getClientRects()].filter(({ width }) => width > 0);
  return boxes.length > 1 && boxes.every(({ top }) => top === boxes[0]?.top) ? [range.getBoundingClientRect()] : boxes;
}

/** One reading as a graph: `light(2)` labels node 2, `mod(2,7)` is an edge, and any other element is a box of its own. */

import type { GraphElement } from "../../../../engine/js/types.js";
import type { Font } from "../../ui/measure.js";
import { at } from "../drawing/at.js";
import type { Box, Point, Size } from "../drawing/geometry.js";
import type { Measure } from "../drawing/text.js";
import { shown } from "../drawing/words.js";
import type { LabelledGraph, LabelledLayout } from "../graphs/labelled.js";

export const FONTS = {
  label: { size: 17, italic: true },
  name: { size: 12, family: "sans" },
  edge: { size: 13, family: "sans" },
} satisfies Record<string, Font>;

const ROW = 24;
const INSET = 5;
const GAP = 8;
const EDGE_LABEL = 16;
/** Elements without arguments stand in rows under the graph, at least this wide. */
const MIN_SHELF = 300;

/** Something drawn for the element at this index of the reading. */
export interface Part extends Box {
  element: number;
  text: string;
}

export interface ReadingScene extends Size {
  /** `nameAt` is the centre of the node's name. */
  nodes: (Box & { name: string; nameAt: Point; labels: Part[] })[];
  /** The elements with no argument, or with more than two. */
  boxes: Part[];
  edges: { label: Part; points: Point[] }[];
}

type Entry = GraphElement & { index: number };

/** Sets parts side by side in rows, each row centred in `width`. */
function shelve(parts: Part[], width: number, top: number): void {
  const rows: Part[][] = [];
  const widthOf = (row: Part[]): number => row.reduce((sum, part) => sum + part.width + GAP, -GAP);
  for (const part of parts) {
    const last = rows.at(-1);
    if (last && widthOf([...last, part]) <= width) last.push(part);
    else rows.push([part]);
  }
  for (const [i, row] of rows.entries()) {
    let x = (width - widthOf(row)) / 2;
    for (const part of row) {
      Object.assign(part, { x, y: top + i * (ROW + GAP) });
      x += part.width + GAP;
    }
  }
}

/** Draws the elements at `indices`. */
export async function readingScene(
  elements: GraphElement[],
  indices: number[],
  measure: Measure,
  layOut: (graph: LabelledGraph) => LabelledLayout | Promise<LabelledLayout>,
): Promise<ReadingScene> {
  const entries = indices.map((index): Entry => ({ ...at(elements, index), index }));
  const withArity = (test: (arity: number) => boolean): Entry[] => entries.filter((e) => test(e.arguments.length));
  const partOf = ({ index, label }: Entry, text = shown(label), font: Font = FONTS.label, height = ROW): Part => {
    return { element: index, text, x: 0, y: 0, width: measure(text, font) + 2 * INSET, height };
  };

  // Sorting by name gives a source and its target the same layout wherever they have the same shape.
  const names = [...new Set(entries.flatMap((entry) => entry.arguments))];
  names.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const nodes = names.map((name) => {
    const labels = entries.filter((e) => e.arguments.length === 1 && e.arguments[0] === name).map((e) => partOf(e));
    const nameWidth = measure(shown(name), FONTS.name);
    const width = Math.max(ROW + 4, nameWidth + 2 * GAP + Math.max(0, ...labels.map((label) => label.width)));
    return { name, nameWidth, labels, width, height: Math.max(1, labels.length) * ROW + 4 };
  });
  const hubs = withArity((arity) => arity > 2);
  const edges = [
    ...withArity((arity) => arity === 2).map((entry) => ({
      from: names.indexOf(at(entry.arguments, 0)),
      to: names.indexOf(at(entry.arguments, 1)),
      label: partOf(entry, shown(entry.label), FONTS.edge, EDGE_LABEL),
    })),
    ...hubs.flatMap((entry, hub) =>
      entry.arguments.map((name, place) => ({
        from: names.length + hub,
        to: names.indexOf(name),
        label: partOf(entry, `${place + 1}`, FONTS.edge, EDGE_LABEL),
      })),
    ),
  ].sort((a, b) => a.from - b.from || a.to - b.to);
  const hubParts = hubs.map((entry) => partOf(entry));
  const layout = await layOut({ nodes: [...nodes, ...hubParts], edges });

  const opaque = withArity((arity) => arity === 0).map((entry) => partOf(entry));
  const width = Math.max(layout.width, ...opaque.map((part) => Math.max(part.width, MIN_SHELF)));
  shelve(opaque, width, layout.height > 0 ? layout.height + 2 * GAP : 0);
  const centred = <T extends Point>(point: T): T => ({ ...point, x: point.x + (width - layout.width) / 2 });
  return {
    width,
    height: Math.max(layout.height, ...opaque.map(({ y }) => y + ROW)),
    nodes: nodes.map(({ name, nameWidth, labels }, i) => {
      const box = centred(at(layout.nodes, i));
      const x = labels.length > 0 ? box.x + GAP + nameWidth / 2 : box.x + box.width / 2;
      const placed = labels.map((label, row) => ({ ...label, x: x + nameWidth / 2 + 2, y: box.y + 2 + row * ROW }));
      return { ...box, name, nameAt: { x, y: box.y + box.height / 2 + 1 }, labels: placed };
    }),
    boxes: [...hubParts.map((part, i) => ({ ...part, ...centred(at(layout.nodes, names.length + i)) })), ...opaque],
    edges: edges.map(({ label }, i) => {
      const routed = at(layout.edges, i);
      return { label: { ...label, ...centred(routed.label) }, points: routed.points.map(centred) };
    }),
  };
}

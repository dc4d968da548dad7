/**
 * The nodes of both sides in one row, a column each: the source's labels stand over the word, and the target's hang
 * under it. It is made from the counts without conditions, so that no click moves anything.
 */

import type { CountedElement, GraphElement, Side } from "../../../../engine/js/types.js";
import type { Font } from "../../ui/measure.js";
import type { Counts } from "../contract.js";
import type { Measure } from "../drawing/text.js";
import { shown } from "../drawing/words.js";
import { positionOf, presenceOf } from "../narrowing/standing.js";

export const SIDES = ["source", "target"] as const;

export const FONTS = {
  word: { size: 18 },
  name: { size: 11, family: "sans" },
  label: { size: 16, italic: true },
  edge: { size: 13, family: "sans" },
  tally: { size: 13, family: "sans", weight: 650 },
} satisfies Record<string, Font>;

/** A node shows this many labels. The rest are folded. */
export const MAX_LABELS = 5;
const PADDING = 7;
/** The room that the legs of an arc take beside its label. */
const LEGS = 30;
const OPAQUE_A_COLUMN = 4;
export const MAX_CHARACTERS = 22;

export interface Entry extends GraphElement {
  /** The label as it is drawn. */
  shown: string;
  /** Of its box, with room for a count unless it is in every reading. */
  width: number;
}

export interface Column {
  /** The node's name. Absent for a column of elements that have no arguments. */
  name?: string;
  word?: string;
  /** Of the word, counted from 0. */
  position?: number;
  width: number;
  /** The least distance from the centre of the column before, so that an edge between the two has room for its label. */
  pitch: number;
  labels: Record<Side, Entry[]>;
  /** The elements of two or more arguments whose last argument this is. */
  edges: Record<Side, Entry[]>;
}

export interface Row {
  columns: Column[];
  /** By node name. */
  places: Map<string, number>;
}

const NATURAL = new Intl.Collator("en", { numeric: true });

/** The words or the source's nodes in order. A node that only the target has follows one that it is joined to. */
function orderNodes(elements: Record<Side, GraphElement[]>, words: string[] = []): string[] {
  const nodesOf = (side: Side): string[] => elements[side].flatMap((element) => element.arguments);
  const positions = words.map((_, position) => `${position + 1}`);
  const anchors = [...new Set([...positions, ...nodesOf("source")])].sort(NATURAL.compare);
  const groups = new Map(anchors.map((name) => [name, [name]]));
  const inOrder = [...groups.values()];
  for (const { arguments: nodes } of elements.target) {
    const group = nodes.map((name) => groups.get(name)).find(Boolean);
    for (const name of nodes) {
      if (!group || groups.has(name)) continue;
      group.push(name);
      groups.set(name, group);
    }
  }
  const loose = [...new Set(nodesOf("target"))].filter((name) => !groups.has(name));
  return [...inOrder.flat(), ...loose.sort(NATURAL.compare)];
}

export function rowOf(whole: Counts, measure: Measure): Row {
  const { summary } = whole;
  const used = (side: Side): CountedElement[] =>
    whole.elements[side].elements.filter((each) => each.derivations !== "0");
  const elements = { source: used("source"), target: used("target") };
  const emptyColumn = (name?: string): Column => {
    const position = positionOf(name ?? "", summary.words);
    const word = summary.words?.[position ?? -1];
    const lists = (): Record<Side, Entry[]> => ({ source: [], target: [] });
    return {
      name,
      position,
      word: word && shown(word, MAX_CHARACTERS),
      width: 0,
      pitch: 0,
      labels: lists(),
      edges: lists(),
    };
  };
  const names = orderNodes(elements, summary.words);
  const places = new Map(names.map((name, place) => [name, place]));
  const columns = names.map((name) => emptyColumn(name));

  for (const side of SIDES) {
    const total = summary[side].derivations;
    const tally = measure(total.length <= 2 ? "00" : total.length === 3 ? "000" : ">99%", FONTS.tally) + 5;
    let opaque = 0;
    for (const element of elements[side]) {
      const last = element.arguments.at(-1);
      const isEdge = element.arguments.length > 1;
      const label = shown(element.label, MAX_CHARACTERS);
      const text = measure(label, isEdge ? FONTS.edge : FONTS.label);
      const width = text + 2 * PADDING + (presenceOf(element, total) === "some" ? tally : 0);
      const place =
        last === undefined ? names.length + Math.floor(opaque++ / OPAQUE_A_COLUMN) : (places.get(last) ?? 0);
      columns[place] ??= emptyColumn();
      columns[place][isEdge ? "edges" : "labels"][side].push({ ...element, shown: label, width });
      const other = places.get(element.arguments[0] ?? "") ?? place;
      const later = Math.abs(other - place) === 1 ? columns[Math.max(other, place)] : undefined;
      if (later) later.pitch = Math.max(later.pitch, width + LEGS);
    }
  }
  for (const column of columns) {
    const labels = SIDES.flatMap((side) => column.labels[side].slice(0, MAX_LABELS));
    const caption = measure(column.word ?? shown(column.name, MAX_CHARACTERS), FONTS.word);
    column.width = Math.max(caption + 4, ...labels.map(({ width }) => width));
  }
  return { columns, places };
}

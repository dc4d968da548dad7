/** One node of a forest with its alternatives under it, laid out as a unit with its top left corner at the origin. */

import type { ForestAlternative, ForestNode } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import type { Font } from "../../ui/measure.js";
import type { Box, Point, Size } from "../drawing/geometry.js";
import type { Measure } from "../drawing/text.js";
import { notation, shown as shownWord } from "../drawing/words.js";
import { MAX_CHILDREN, type ShownNode } from "./unfold.js";

export const FONTS = {
  symbol: { size: 16, weight: 600 },
  child: { size: 15 },
  word: { size: 15, italic: true },
  note: { size: 12, family: "sans" },
  count: { size: 13, family: "sans", weight: 600 },
} satisfies Record<string, Font>;

const HEAD = 26;
const ROW = 18;
const NOTE_ROW = 13;
const PADDING = 7;
const GAP = 8;
const COMB = 10;
/** A longer run of words shows only its start. */
const MAX_RUN = 10;

export interface Label extends Point {
  text: string;
  font: keyof typeof FONTS;
  width: number;
  tape?: 0 | 1;
  /** The child that it names. */
  node?: number;
}

export interface Shape extends Box {
  /** Placed by their centres, from the shape's corner. */
  labels: Label[];
}

export interface AlternativeShape extends Shape {
  /** Absent for the box that stands for those not shown. */
  alternative?: ForestAlternative;
  /** The line from the head. */
  stem: Point[];
}

export interface Card extends Size {
  shown: ShownNode;
  head: Shape;
  alternatives: AlternativeShape[];
}

export interface CardStyle {
  measure: Measure;
  /** Whether the order of a right side means nothing, so that its words may be stacked. */
  unordered: boolean;
  symbolOf(id: number): string;
  /** Tells apart alternatives that have the same items, as a straight and an inverted rule do. */
  rules?: ReadonlyMap<number, string>;
}

type Draft = Omit<Label, "x" | "y" | "width">;

/** Rows of labels, each centred, in a box with `inset` to spare on either side. */
function shapeOf(rows: Draft[][], measure: Measure, inset: number, spacing: number): Shape {
  const measured = rows
    .filter((row) => row.length > 0)
    .map((row) => row.map((draft) => ({ ...draft, width: measure(draft.text, FONTS[draft.font]) })));
  const widthOf = (row: { width: number }[]): number => row.reduce((sum, { width }) => sum + width + spacing, -spacing);
  const width = Math.max(10, ...measured.map(widthOf)) + 2 * inset;
  const labels: Label[] = [];
  let y = (HEAD - ROW) / 2;
  for (const row of measured) {
    const height = measured.length > 1 && row.every(({ font }) => font === "note") ? NOTE_ROW : ROW;
    let x = (width - widthOf(row)) / 2;
    for (const label of row) {
      labels.push({ ...label, x: x + label.width / 2, y: y + height / 2 });
      x += label.width + spacing;
    }
    y += height;
  }
  return { x: 0, y: 0, width, height: y + (HEAD - ROW) / 2, labels };
}

/** `0–3`, with a comma between components. One text for each tape that was given. */
export function spansOf({ covers }: ForestNode): { text: string; tape: 0 | 1 }[] {
  return ([0, 1] as const)
    .map((tape) => ({
      tape,
      text: covers.flatMap((range) => (range.tape === tape ? [`${range.from}–${range.to}`] : [])).join(", "),
    }))
    .filter(({ text }) => text !== "");
}

function headOf({ node, alternatives }: ShownNode, measure: Measure): Shape {
  const row: Draft[] = [
    { text: notation(node.symbol), font: "symbol" },
    ...spansOf(node).map(({ text, tape }, i): Draft => ({ text: i > 0 ? `/  ${text}` : text, tape, font: "note" })),
    { text: formatCount(node.derivations, 7), font: "count" },
  ];
  if (alternatives.length === 0) row.push({ text: "+", font: "symbol" });
  return shapeOf([row], measure, 10, 9);
}

function itemsOf({ items }: ForestAlternative, { unordered, symbolOf }: CardStyle): Draft[] {
  const ordered = unordered ? items.toSorted((a, b) => Number("node" in a) - Number("node" in b)) : items;
  const firstOutput = items.find((item) => "word" in item && item.tape === 1);
  const drafts: Draft[] = [];
  let [children, run, hidden] = [0, 0, 0];
  const flush = (): void => {
    if (hidden > 0) drafts.push({ text: `… ${formatCount(hidden)} more`, font: "note" });
    hidden = 0;
  };
  for (const item of ordered) {
    run = "node" in item ? 0 : run + 1;
    if ("node" in item) children++;
    if (run > MAX_RUN || children > MAX_CHILDREN) {
      hidden++;
      continue;
    }
    flush();
    if (item === firstOutput) drafts.push({ text: "/", font: "child" });
    if ("node" in item) drafts.push({ text: notation(symbolOf(item.node)), font: "child", node: item.node });
    else drafts.push({ text: unordered ? notation(item.word) : shownWord(item.word), font: "word", tape: item.tape });
  }
  flush();
  return drafts.length > 0 ? drafts : [{ text: "ε", font: "word" }];
}

export function firedIn(alternatives: ForestAlternative[]): number[] {
  return [...new Set(alternatives.flatMap(({ fired }) => fired))].sort((a, b) => a - b);
}

/** "rules 1, 3", counted from 1. Empty if none fires. */
export function firedText(alternatives: ForestAlternative[]): string {
  const rules = firedIn(alternatives).map((rule) => rule + 1);
  const listed = rules.length > 4 ? [...rules.slice(0, 3), "…"] : rules;
  return rules.length === 0 ? "" : `rule${rules.length > 1 ? "s" : ""} ${listed.join(", ")}`;
}

function alternativeShape(alternative: ForestAlternative, { node }: ShownNode, style: CardStyle): Shape {
  const { derivations, fired, rule } = alternative;
  const notes: Draft[] = [];
  if ((node.alternatives.length > 1 || !node.complete) && node.alternatives.some((each) => each.derivations !== "1")) {
    notes.push({ text: formatCount(derivations, 7), font: "count" });
  }
  if (fired.length > 0) notes.push({ text: firedText([alternative]), font: "note" });
  const written = rule === undefined ? undefined : style.rules?.get(rule);
  const spelling = JSON.stringify(alternative.items);
  if (written && node.alternatives.some((other) => other.rule !== rule && JSON.stringify(other.items) === spelling)) {
    notes.push({ text: notation(written, 48), font: "note" });
  }
  const items = itemsOf(alternative, style);
  // Children go in the last row, since edges leave by the bottom.
  const firstChild = items.findIndex((item) => item.node !== undefined);
  const stacked = style.unordered ? items.splice(0, firstChild < 0 ? items.length : firstChild) : [];
  return shapeOf([notes, ...stacked.map((item) => [item]), items], style.measure, PADDING, GAP);
}

export function cardOf(shown: ShownNode, style: CardStyle): Card {
  const head = headOf(shown, style.measure);
  const alternatives: AlternativeShape[] = shown.alternatives.map((alternative) => ({
    ...alternativeShape(alternative, shown, style),
    alternative,
    stem: [],
  }));
  if (alternatives.length === 0) return { shown, head, alternatives, width: head.width, height: head.height };
  if (shown.more) alternatives.push({ ...shapeOf([[{ text: "more…", font: "note" }]], style.measure, 8, 0), stem: [] });

  // Alternatives without children need no way out below, so several of them hang from one comb, to save width.
  const childless = alternatives.filter(({ labels }) => labels.every(({ node }) => node === undefined));
  const combed = childless.length > (style.unordered ? 1 : 3) ? childless : [];
  const abreast = alternatives.filter((shape) => !combed.includes(shape));
  const combWidth = combed.length > 0 ? COMB + Math.max(...combed.map(({ width }) => width)) : -GAP;
  const body = abreast.reduce((sum, { width }) => sum + width + GAP, combWidth);
  const width = Math.max(body, head.width);
  head.x = (width - head.width) / 2;

  const top =
    HEAD + (abreast.length > 1 || (abreast.length > 0 && combed.length > 0) ? 12 + Math.min(body / 22, 20) : 8);
  const fork = { x: width / 2, y: HEAD };
  let [x, y] = [(width - body) / 2, top];
  for (const shape of abreast) {
    Object.assign(shape, { x, y, stem: [fork, { x: x + shape.width / 2, y }] });
    x += shape.width + GAP;
  }
  for (const shape of combed) {
    const level = y + 6 + shape.height / 2;
    const start = abreast.length > 0 ? [fork, { x, y: top }] : [fork, { ...fork, y: top - 1 }, { x, y: top - 1 }];
    Object.assign(shape, { x: x + COMB, y: y + 6, stem: [...start, { x, y: level }, { x: x + COMB, y: level }] });
    y += shape.height + 5;
  }
  const bottoms = alternatives.map((shape) => shape.y + shape.height);
  return { shown, head, alternatives, width, height: Math.max(...bottoms) };
}

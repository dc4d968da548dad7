/** A derivation in words: for tooltips, screen readers and the caption. */

import type { Derivation } from "../../../../engine/js/types.js";
import { at } from "../drawing/at.js";
import { shown, type Tape } from "../drawing/words.js";
import { reorderingOf } from "./order.js";
import { phraseOn } from "./outline.js";
import type { Scene } from "./scene.js";

const WORDS_EACH_END = 6;

/** `NP: the hill`, or `A: a a, b b / x` for components and tapes. */
export function describeNode(derivation: Derivation, id: number): string {
  const { symbol, components } = at(derivation.nodes, id);
  const held = derivation.tapes.map((_, tape) =>
    components
      .filter((component) => component.tape === tape)
      .map(({ range }) => (range ? phraseOn(derivation, tape as Tape, range, WORDS_EACH_END) : "(deleted)"))
      .join(", "),
  );
  return `${shown(symbol)}: ${held.join(" / ")}`;
}

/** The nodes that are drawn, one a line and indented by depth. */
export function describeTree(derivation: Derivation, { trees }: Scene): string {
  const ids = [...new Set(trees.flatMap(({ nodes }) => nodes.map(({ id }) => id)))].sort((a, b) => a - b);
  const indents = new Map<number | undefined, string>();
  return ids
    .map((id) => {
      const indent = indents.get(at(derivation.nodes, id).parent) ?? "";
      indents.set(id, `${indent}  `);
      return indent + describeNode(derivation, id);
    })
    .join("\n");
}

/** Explains the marks that this drawing uses, and no others. */
export function legend(derivation: Derivation, { trees }: Scene, linear: boolean): string[] {
  const nodes = trees.flatMap((tree) => tree.nodes);
  const reorderings = new Set(
    nodes.map(({ id, folded }) => (folded ? undefined : reorderingOf(at(derivation.nodes, id), linear))),
  );
  const sentences: [boolean, string][] = [
    [trees.length > 1, "Numbers link the input tree to the output tree, and curves join words written together."],
    [reorderings.has("inverted"), "A bar marks a node whose children the output has backwards."],
    [reorderings.has("reordered"), "A dotted bar marks a node that reorders its children."],
    [
      trees.some(({ crossing }) => crossing),
      "A node may cover several separate strings, its components, which are listed under it.",
    ],
    [nodes.some(({ components }) => components?.includes(undefined)), "✕ is a component that a rule above deletes."],
    [nodes.some(({ deleted }) => deleted), "Dashed branches are deleted whole."],
  ];
  return sentences.flatMap(([applies, sentence]) => (applies ? [sentence] : []));
}

/** A derivation in words: for tooltips, screen readers and the caption. */
import type { Derivation } from "../../../../engine/js/types.js";
import { at } from "../graphs/at.js";
import type { Reordering } from "./order.js";
import { phrase, type Tape } from "./outline.js";
import type { Scene } from "./scene.js";

const MAX_WORDS = 12;

/** `NP: the hill`, or `A: a a, b b / x` for components and tapes. */
export function describeNode(derivation: Derivation, id: number): string {
  const { symbol, components } = at(derivation.nodes, id);
  const held = derivation.tapes.map((_, tape) =>
    components
      .filter((component) => component.tape === tape)
      .map(({ range }) => (range ? phrase(derivation, tape as Tape, range, MAX_WORDS) : "(deleted)"))
      .join(", "),
  );
  return `${symbol}: ${held.join(" / ")}`;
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
export function legend({ trees }: Scene, reordering: (id: number) => Reordering | undefined): string[] {
  const nodes = trees.flatMap((tree) => tree.nodes);
  const reorderings = new Set(nodes.map(({ id, folded }) => (folded ? undefined : reordering(id))));
  const sentences: [boolean, string][] = [
    [trees.length > 1, "Numbers link the input tree to the output tree, and curves join words written together."],
    [reorderings.has("inverted"), "A bar marks an inverted node."],
    [reorderings.has("reordered"), "A dotted bar marks a node that reorders its children."],
    [trees.some(({ crossing }) => crossing), "Under each node are its components."],
    [nodes.some(({ components }) => components?.includes(undefined)), "✕ is a component that a rule above deletes."],
    [nodes.some(({ deleted }) => deleted), "Dashed branches are deleted whole."],
  ];
  return sentences.flatMap(([applies, sentence]) => (applies ? [sentence] : []));
}

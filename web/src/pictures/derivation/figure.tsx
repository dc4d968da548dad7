import type { JSX } from "preact";
import type { BlockInfo, Choice, Derivation } from "../../../../engine/js/types.js";
import type { RuleTexts } from "../../state/reading.js";
import type { Parsed } from "../../state/result.js";
import { at } from "../drawing/at.js";
import { Canvas } from "../drawing/canvas.js";
import { notation } from "../drawing/words.js";
import { describeNode } from "./describe.js";
import type { Lighting } from "./lighting.js";
import { reorderingOf } from "./order.js";
import type { Scene } from "./scene.js";
import { AlignmentLines, type Drawing, Tree } from "./tree.js";
import "./derivation.css";

export interface Derived {
  derivation: Derivation;
  block: BlockInfo;
  rules: RuleTexts;
}

export async function derive({ block, forest, ruleTexts }: Parsed, choice: Choice, maxNodes: number): Promise<Derived> {
  const derivation = await forest.derivation(choice, maxNodes);
  return { derivation, block, rules: await ruleTexts(derivation.nodes.map(({ rule }) => rule)) };
}

export function ruleTextAt({ derivation, rules }: Derived, id: number): string {
  return notation(rules.get(at(derivation.nodes, id).rule), 160);
}

interface FigureProps {
  label: string;
  caption: string;
  derived: Derived;
  scene: Scene;
  lighting: Lighting;
  /** How many nodes are rewritten. By default, all. */
  step?: number;
  onOpen(id: number): void;
}

/** The tree of a derivation, or its two trees and the lines that join their words. */
export function TreeFigure({ label, caption, derived, scene, step, ...rest }: FigureProps): JSX.Element {
  const { derivation, block } = derived;
  const drawing: Drawing = {
    ...rest,
    step: step ?? Number.POSITIVE_INFINITY,
    describe: (id) => `${describeNode(derivation, id)}, by ${ruleTextAt(derived, id)}`,
    reordering: (id) => reorderingOf(at(derivation.nodes, id), block.linear),
  };
  const { nodes } = at(scene.trees, 0);
  const anchor = nodes.findLast(({ id }) => id < (step ?? 0)) ?? at(nodes, 0);
  return (
    <Canvas label={label} size={scene} anchor={anchor} caption={caption} grows>
      {scene.alignments.map((alignment) => (
        <AlignmentLines key={alignment.owner} alignment={alignment} drawing={drawing} />
      ))}
      {scene.trees.map((tree) => (
        <Tree key={tree.tape} tree={tree} drawing={drawing} />
      ))}
    </Canvas>
  );
}

/** A derivation as geometry: one tree over its words, or two that face each other across their alignment. */

import type { Derivation, DerivationNode } from "../../../../engine/js/types.js";
import type { Font } from "../../ui/measure.js";
import { at } from "../drawing/at.js";
import type { Point, Size } from "../drawing/geometry.js";
import type { Measure } from "../drawing/text.js";
import { isRightToLeft, shown, type Tape } from "../drawing/words.js";
import { layOutCrossing } from "./crossing.js";
import { FOLDED_BRANCHES, type Leaf, outline, phraseOn, type TreeWindow, windowAt } from "./outline.js";
import { layOutPlanar } from "./planar.js";
import { adopt, type Vertex, vertex } from "./vertex.js";

export const FONTS = {
  symbol: { size: 18 },
  link: { size: 11, family: "sans" },
  components: { size: 13, italic: true },
  word: { size: 18, italic: true },
  remark: { size: 13, family: "sans" },
} satisfies Record<string, Font>;

export const LINE = 24;
export const COMPONENTS_LINE = 15;
const PADDING = 4;
const ROOF = 14;
const MIN_BAND = 48;
const MAX_BAND = 130;
const FEWEST_BRANCHES = 6;

export interface SceneNode extends Vertex {
  id: number;
  symbol: string;
  /** With two tapes, a number that the node has in both trees. */
  link?: string;
  /** What each component holds on this tape, for a node that has several. A deleted one is undefined. */
  components?: (string | undefined)[];
  folded: boolean;
  /** Whether nothing of it reaches this tape. */
  deleted: boolean;
}

export interface SceneLeaf extends Vertex, Leaf {}

export interface SceneTree {
  tape: Tape;
  crossing: boolean;
  /** A tree over a right-to-left string is its mirror image, so that the string can be read. */
  mirrored: boolean;
  nodes: SceneNode[];
  leaves: SceneLeaf[];
}

/** The words that one rule wrote on the two tapes. */
export interface Alignment {
  owner: number;
  from: Point[];
  to: Point[];
}

export interface Scene extends Size {
  trees: SceneTree[];
  alignments: Alignment[];
}

const DELETED_MARK = "✕";

function componentsOn(derivation: Derivation, node: DerivationNode, tape: Tape): (string | undefined)[] {
  return node.components
    .filter((component) => component.tape === tape)
    .map(({ range }) => range && phraseOn(derivation, tape, range, 1));
}

export function tupleText(components: (string | undefined)[]): string {
  return `(${components.map((text) => text ?? DELETED_MARK).join(", ")})`;
}

export function fontOf({ kind }: Leaf): Font {
  return kind === "deleted" || kind === "elided" ? FONTS.remark : FONTS.word;
}

function treeOn(derivation: Derivation, window: TreeWindow, tape: Tape, measure: Measure): SceneTree {
  const drawn = outline(derivation, window, tape);
  const byId = new Map<number | undefined, SceneNode>();
  for (const id of drawn.nodes) {
    const node = at(derivation.nodes, id);
    const held = componentsOn(derivation, node, tape);
    const components = held.length > 1 ? held : undefined;
    const symbol = shown(node.symbol);
    const link = derivation.tapes.length > 1 ? `${id + 1}` : undefined;
    const width = Math.max(
      measure(symbol, FONTS.symbol) + (link ? measure(link, FONTS.link) + 1 : 0),
      components ? measure(tupleText(components), FONTS.components) : 0,
    );
    byId.set(id, {
      ...vertex(byId.get(node.parent), width + 2 * PADDING, LINE + (components ? COMPONENTS_LINE : 0)),
      id,
      symbol,
      link,
      components,
      folded: !window.open.has(id),
      deleted: held.every((text) => text === undefined),
    });
  }
  const leaves = drawn.leaves.map((leaf) => {
    const width = measure(leaf.text, fontOf(leaf)) + 2 * PADDING;
    return { ...vertex(byId.get(leaf.owner), width, LINE, leaf.kind === "folded" ? ROOF : 0), ...leaf };
  });
  const nodes = [...byId.values()];
  const mirrored = isRightToLeft(at(derivation.tapes, tape));
  const tree = { tape, nodes, leaves, mirrored, crossing: nodes.some(({ components }) => components) };
  adopt(tree);
  (tree.crossing ? layOutCrossing : layOutPlanar)(tree);
  for (const each of mirrored ? [...nodes, ...leaves] : []) {
    each.x = -each.x;
    each.branch = each.branch.map(({ x, y }) => ({ x: -x, y }));
  }
  return tree;
}

function extentOf({ nodes, leaves }: SceneTree): Size & { left: number } {
  const all = [...nodes, ...leaves];
  const left = Math.min(...all.map(({ x, width }) => x - width / 2));
  const right = Math.max(...all.map(({ x, width }) => x + width / 2));
  return { left, width: right - left, height: at(leaves, 0).y + LINE };
}

/** Moves a tree sideways, and turns it upside down if it is given a line to stand its root on. */
function move({ nodes, leaves }: SceneTree, right: number, floor?: number): void {
  for (const each of [...nodes, ...leaves]) {
    each.x += right;
    if (floor !== undefined) each.y = floor - each.y - each.height;
    each.branch = each.branch.map(({ x, y }) => ({ x: x + right, y: floor === undefined ? y : floor - y }));
  }
}

function writtenBy({ leaves }: SceneTree, owner: number): SceneLeaf[] {
  return leaves.filter((leaf) => leaf.owner === owner && (leaf.kind === "word" || leaf.kind === "folded"));
}

export function sceneOf(derivation: Derivation, window: TreeWindow, measure: Measure): Scene {
  const input = treeOn(derivation, window, 0, measure);
  const above = extentOf(input);
  if (derivation.tapes.length === 1) {
    move(input, -above.left);
    return { width: above.width, height: above.height, trees: [input], alignments: [] };
  }
  const output = treeOn(derivation, window, 1, measure);
  const below = extentOf(output);
  const width = Math.max(above.width, below.width);
  move(input, (width - above.width) / 2 - above.left);
  move(output, (width - below.width) / 2 - below.left);

  const pairs = input.nodes
    .map(({ id }) => ({ owner: id, from: writtenBy(input, id), to: writtenBy(output, id) }))
    .filter(({ from, to }) => from.length > 0 && to.length > 0);
  const reach = Math.max(0, ...pairs.flatMap(({ from, to }) => to.map(({ x }) => Math.abs(x - at(from, 0).x))));
  const height = above.height + Math.min(Math.max(reach / 5, MIN_BAND), MAX_BAND) + below.height;
  move(output, 0, height);
  const alignments = pairs.map(({ owner, from, to }) => ({
    owner,
    from: from.map(({ x, y }) => ({ x, y: y + LINE + 2 })),
    to: to.map(({ x, y }) => ({ x, y: y - 1 })),
  }));
  return { width, height, trees: [input, output], alignments };
}

/** The subtree under `root`. If it must be folded, it is folded until it is about as wide as `room`. */
export function sceneWithin(derivation: Derivation, root: number, room: number, measure: Measure): Scene {
  for (let branches = FOLDED_BRANCHES; ; branches = Math.floor(branches * 0.7)) {
    const window = windowAt(derivation, root, branches);
    const scene = sceneOf(derivation, window, measure);
    if (window.whole || scene.width <= room || branches <= FEWEST_BRANCHES) return scene;
  }
}

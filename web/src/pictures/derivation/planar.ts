/**
 * A tree whose branches do not cross, with every word on one line. Each subtree owns a strip as wide as its label or
 * its children, whichever is more, so a branch can drop straight from any depth to its word.
 */
import { at } from "../drawing/at.js";
import { LEAF_GAP, type Tree, type Vertex } from "./vertex.js";

const MIN_DROP = 20;
const MAX_DROP = 48;
/** Wide branches get a taller level, to keep them from lying flat. */
const SLOPE = 0.22;

function placeAcross({ nodes }: Tree): void {
  const strips = new Map<Vertex, number>();
  const stripOf = (vertex: Vertex): number => strips.get(vertex) ?? vertex.width + LEAF_GAP;
  const below = (node: Vertex): number => node.children.reduce((sum, child) => sum + stripOf(child), 0);
  for (const node of nodes.toReversed()) strips.set(node, Math.max(node.width + LEAF_GAP / 2, below(node)));

  for (const node of nodes) {
    let left = node.x - below(node) / 2;
    for (const child of node.children) {
      child.x = left + stripOf(child) / 2;
      left += stripOf(child);
    }
  }

  // Within its strip a node moves midway between its outer children, or over a child that is nearly there.
  for (const node of nodes.toReversed()) {
    const xs = node.children.map(({ x }) => x);
    const midway = (at(xs, 0) + at(xs, -1)) / 2;
    const wanted = xs.find((x) => Math.abs(x - midway) < (at(xs, -1) - at(xs, 0)) / (2 * xs.length)) ?? midway;
    const slack = (stripOf(node) - node.width - LEAF_GAP / 2) / 2;
    node.x = Math.min(Math.max(wanted, node.x - slack), node.x + slack);
  }
}

/** A branch to a word goes on downwards, and reads well even if it starts out flat. */
function reachOf({ x, parent, children }: Vertex): number {
  return Math.abs(x - (parent?.x ?? x)) / (children.length > 0 ? 1 : 3);
}

export function layOutPlanar(tree: Tree): void {
  placeAcross(tree);
  let y = 0;
  for (let level = tree.nodes.slice(0, 1); level.length > 0; ) {
    const reach = Math.max(...level.flatMap((node) => node.children.map(reachOf)));
    const drop = Math.min(Math.max(reach * SLOPE, MIN_DROP), MAX_DROP);
    const next = y + Math.max(...level.map(({ height }) => height)) + drop;
    for (const node of level) {
      node.y = y;
      for (const child of node.children) {
        child.branch = [
          { x: node.x, y: y + node.height },
          { x: child.x, y: next },
        ];
      }
    }
    level = level.flatMap((node) => node.children.filter((child) => child.children.length > 0));
    y = next;
  }
  const baseline = y + Math.max(...tree.leaves.map(({ roof }) => roof));
  for (const leaf of tree.leaves) {
    leaf.y = baseline;
    if (leaf.parent) leaf.branch.push({ x: leaf.x, y: baseline - leaf.roof });
  }
}

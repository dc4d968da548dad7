import type { Box, Point } from "../drawing/geometry.js";

export const LEAF_GAP = 14;

/** A node or a leaf of a tree that grows downwards. A layout fills in `x`, `y` and `branch`. */
export interface Vertex {
  parent?: Vertex;
  /** In the order of their first leaves. */
  children: Vertex[];
  width: number;
  height: number;
  /** The room that a leaf needs above its text. */
  roof: number;
  /** The middle of its top edge. */
  x: number;
  y: number;
  /** The line from its parent. */
  branch: Point[];
}

/** Every node has a leaf below it. Parents come before their children, and leaves run from left to right. */
export interface Tree {
  nodes: Vertex[];
  leaves: Vertex[];
}

export function vertex(parent: Vertex | undefined, width: number, height: number, roof = 0): Vertex {
  return { parent, children: [], width, height, roof, x: 0, y: 0, branch: [] };
}

export function boxOf({ x, y, width, height }: Vertex): Box {
  return { x: x - width / 2, y, width, height };
}

/** Fills in every node's children from the parents. */
export function adopt({ leaves }: Tree): void {
  for (let child of leaves) {
    while (child.parent?.children.push(child) === 1) child = child.parent;
  }
}

/** The part of a forest that is on show, fetched a level at a time so that the rest is never looked at. */
import type { ForestAlternative, ForestNode } from "../../../../engine/js/types.js";

export type FetchNodes = (ids: number[], limit: number) => Promise<ForestNode[]>;

/** Sizes count nodes and alternatives. A forest up to `WHOLE_SIZE` opens whole. */
const WHOLE_SIZE = 110;
/** A larger one opens from the top, until it has this size or this many nodes that are still closed. */
const OPENING_SIZE = 40;
const OPENING_BREADTH = 6;
export const MAX_SIZE = 300;
/** How many alternatives a node shows when it is opened, and in a forest that is whole. */
export const FIRST_ALTERNATIVES = 3;
const WHOLE_ALTERNATIVES = 12;
/** An alternative shows at most this many children. */
export const MAX_CHILDREN = 32;

export interface View {
  root: number;
  /** How many alternatives each open node may show. */
  open: Map<number, number>;
}

export interface ShownNode {
  node: ForestNode;
  /** Empty if the node is closed. */
  alternatives: ForestAlternative[];
  /** Whether it has alternatives that are not shown. */
  more: boolean;
}

export interface Unfolded {
  /** Breadth first from the root. Every child of an alternative that is shown is here. */
  nodes: ShownNode[];
  /** Whether the size ran out before all that was asked for was shown. */
  cut: boolean;
}

export function childrenOf({ items }: ForestAlternative): number[] {
  return items.flatMap((item) => ("node" in item ? [item.node] : [])).slice(0, MAX_CHILDREN);
}

/** Remembers nodes, so that opening one more asks the engine only for its children. */
export function cached(fetch: FetchNodes): FetchNodes {
  const known = new Map<number, ForestNode>();
  return async (ids, limit) => {
    const missing = ids.filter((id) => {
      const node = known.get(id);
      return !node || (!node.complete && node.alternatives.length < limit);
    });
    if (missing.length > 0) for (const node of await fetch(missing, limit)) known.set(node.id, node);
    return ids.flatMap((id) => known.get(id) ?? []);
  };
}

async function walk(
  fetch: FetchNodes,
  root: number,
  limitOf: (id: number) => number,
  most: number,
  breadth = most,
): Promise<Unfolded> {
  const nodes: ShownNode[] = [];
  const seen = new Set([root]);
  let [size, cut] = [1, false];
  for (let level = [root]; level.length > 0; ) {
    const next: number[] = [];
    for (const node of await fetch(level, Math.max(1, ...level.map(limitOf)))) {
      const alternatives: ForestAlternative[] = [];
      for (const alternative of node.alternatives.slice(0, limitOf(node.id))) {
        const fresh = [...new Set(childrenOf(alternative))].filter((child) => !seen.has(child));
        const closed = seen.size + fresh.length - nodes.length - 1;
        cut ||= size > 1 && (size + 1 + fresh.length > most || closed > breadth);
        if (cut) break;
        size += 1 + fresh.length;
        alternatives.push(alternative);
        for (const child of fresh) seen.add(child);
        next.push(...fresh);
      }
      nodes.push({ node, alternatives, more: !node.complete || alternatives.length < node.alternatives.length });
    }
    level = next;
  }
  return { nodes, cut };
}

export function unfold(fetch: FetchNodes, { root, open }: View): Promise<Unfolded> {
  return walk(fetch, root, (id) => open.get(id) ?? 0, MAX_SIZE);
}

/** The whole forest under `root` if it is small, and otherwise its top. */
export async function openingView(fetch: FetchNodes, root: number): Promise<View> {
  let { nodes } = await walk(fetch, root, () => WHOLE_ALTERNATIVES, WHOLE_SIZE);
  if (nodes.some(({ more }) => more))
    ({ nodes } = await walk(fetch, root, () => FIRST_ALTERNATIVES, OPENING_SIZE, OPENING_BREADTH));
  const open = nodes.filter(({ alternatives }) => alternatives.length > 0);
  return { root, open: new Map(open.map(({ node, alternatives }) => [node.id, alternatives.length])) };
}

/** Shows `limit` alternatives of a node, 0 to close it. If the picture would grow too large, it starts again there. */
export async function withLimit(fetch: FetchNodes, view: View, id: number, limit: number): Promise<View> {
  const changed = { root: view.root, open: new Map(view.open).set(id, limit) };
  return (await unfold(fetch, changed)).cut ? { root: id, open: new Map([[id, limit]]) } : changed;
}

/** As much of the top of the forest as a picture may hold. */
export async function nearest(fetch: FetchNodes): Promise<ShownNode[]> {
  return (await walk(fetch, 0, () => WHOLE_ALTERNATIVES, MAX_SIZE)).nodes;
}

/**
 * Lays out an acyclic graph from the top down, where each edge leaves its node at a given port. Dagre ranks and places
 * the nodes. It knows nothing of ports, so the order within each rank is chosen here, by barycentre sweeps.
 */

import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { at } from "./at.js";
import type { Box, Size } from "./geometry.js";

export interface LayeredGraph {
  nodes: Size[];
  /** `port` runs from 0 at the left of `from` to 1 at its right. No edge is a loop. */
  edges: { from: number; to: number; port: number }[];
}

export interface LayeredLayout extends Size {
  nodes: (Box & { rank: number })[];
  /** The band that each rank's nodes lie in. Edges bend only between bands. */
  ranks: { top: number; bottom: number }[];
  /** For each edge, where it passes through each rank between its ends. */
  lanes: number[][];
}

type Dagre = Graph<GraphLabel, NodeLabel, EdgeLabel>;

const SWEEPS = 8;
const MIN_GAP = 24;
const MAX_GAP = 84;
const SLOPE = 0.14;

interface Link {
  above: NodeLabel;
  below: NodeLabel;
  port: number;
}

const startOf = ({ above, port }: Link): number => (above.order ?? 0) + port;
const endOf = ({ below }: Link): number => below.order ?? 0;

function crossings(links: Link[][]): number {
  let count = 0;
  for (const between of links) {
    for (let i = 1; i < between.length; i++) {
      for (let j = 0; j < i; j++) {
        if ((startOf(at(between, i)) - startOf(at(between, j))) * (endOf(at(between, i)) - endOf(at(between, j))) < 0)
          count++;
      }
    }
  }
  return count;
}

/** Sorts the nodes that are pulled by their mean pull, and leaves the others in their places. */
function sortLayer(layer: NodeLabel[], pulls: [NodeLabel, number][]): void {
  const sums = new Map<NodeLabel, [number, number]>();
  for (const [node, pull] of pulls) {
    const [sum, count] = sums.get(node) ?? [0, 0];
    sums.set(node, [sum + pull, count + 1]);
  }
  const places = layer.filter((node) => sums.has(node)).map((node) => node.order ?? 0);
  places.sort((a, b) => a - b);
  const sorted = [...sums].sort(([a, p], [b, q]) => p[0] / p[1] - q[0] / q[1] || (a.order ?? 0) - (b.order ?? 0));
  for (const [i, [node]] of sorted.entries()) node.order = places[i];
}

/** `graph` is dagre's own, in which a chain of dummy nodes stands for each edge. */
function orderByPorts(graph: Dagre, edges: LayeredGraph["edges"]): void {
  const nodes = graph.nodes().map((name) => graph.node(name));
  const depth = nodes.reduce((most, { rank = 0 }) => Math.max(most, rank), 0) + 1;
  const layers: NodeLabel[][] = Array.from({ length: depth }, () => []);
  const links: Link[][] = layers.map(() => []);
  for (const node of nodes) node.order = at(layers, node.rank ?? 0).push(node) - 1;
  for (const { v, w, name } of graph.edges()) {
    const [above, below] = [graph.node(v), graph.node(w)];
    at(links, above.rank ?? 0).push({ above, below, port: above.dummy ? 0.5 : at(edges, Number(name)).port });
  }

  let best = { count: Number.POSITIVE_INFINITY, orders: [] as (number | undefined)[] };
  for (let sweep = 0; sweep < SWEEPS && best.count > 0; sweep++) {
    for (let rank = depth - 2; sweep > 0 && rank >= 0; rank--) {
      sortLayer(
        at(layers, rank),
        at(links, rank).map((link) => [link.above, endOf(link)]),
      );
    }
    for (let rank = 1; rank < depth; rank++) {
      sortLayer(
        at(layers, rank),
        at(links, rank - 1).map((link) => [link.below, startOf(link)]),
      );
    }
    const count = crossings(links);
    if (count < best.count) best = { count, orders: nodes.map(({ order }) => order) };
  }
  for (const [i, node] of nodes.entries()) node.order = best.orders[i];
}

export function layOutLayered({ nodes, edges }: LayeredGraph): LayeredLayout {
  if (nodes.length === 0) return { width: 0, height: 0, nodes: [], ranks: [], lanes: [] };
  const graph: Dagre = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 14, edgesep: 7 });
  for (const [id, { width, height }] of nodes.entries()) graph.setNode(`${id}`, { width, height });
  for (const [id, { from, to }] of edges.entries()) graph.setEdge(`${from}`, `${to}`, {}, `${id}`);
  layout(graph, { customOrder: (inner) => orderByPorts(inner, edges) });

  // Dagre keeps every other rank for edge labels, and gives an edge a point in each.
  const levels = [...new Set(nodes.map((_, id) => graph.node(`${id}`).rank ?? 0))].sort((a, b) => a - b);
  const placed = nodes.map(({ width, height }, id) => {
    const { x = 0, rank = 0 } = graph.node(`${id}`);
    return { x: x - width / 2, y: 0, width, height, rank: levels.indexOf(rank) };
  });
  const lanes = edges.map(({ from, to }, id) => {
    const { points = [] } = graph.edge(`${from}`, `${to}`, `${id}`);
    const first = at(placed, from).rank;
    return levels.slice(first + 1, at(placed, to).rank).map((level) => at(points, level - at(levels, first)).x);
  });

  const left = lanes.flat().reduce((least, x) => Math.min(least, x), Math.min(...placed.map(({ x }) => x)));
  const right = lanes.flat().reduce((most, x) => Math.max(most, x), Math.max(...placed.map((n) => n.x + n.width)));
  const gaps = levels.map(() => MIN_GAP);
  for (const [id, { from, to, port }] of edges.entries()) {
    const xs = [
      at(placed, from).x + port * at(placed, from).width,
      ...at(lanes, id),
      at(placed, to).x + at(placed, to).width / 2,
    ];
    for (let i = 1; i < xs.length; i++) {
      const rank = at(placed, from).rank + i - 1;
      gaps[rank] = Math.max(
        at(gaps, rank),
        Math.min(MAX_GAP, MIN_GAP / 2 + Math.abs(at(xs, i) - at(xs, i - 1)) * SLOPE),
      );
    }
  }
  let y = 0;
  const ranks = gaps.map((gap, rank) => {
    const band = { top: y, bottom: y + Math.max(...placed.map((node) => (node.rank === rank ? node.height : 0))) };
    y = band.bottom + gap;
    return band;
  });
  return {
    width: right - left,
    height: at(ranks, -1).bottom,
    nodes: placed.map((node) => ({ ...node, x: node.x - left, y: at(ranks, node.rank).top })),
    ranks,
    lanes: lanes.map((xs) => xs.map((x) => x - left)),
  };
}

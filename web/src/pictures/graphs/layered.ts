/**
 * Lays out an acyclic graph from the top down, where each edge leaves its node at a given port. Dagre finds the ranks.
 * It knows nothing of ports, of edges that share a lane, or of an order that the nodes bring with them, so the places
 * within each rank are found in `rows.ts`.
 */
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { at } from "../drawing/at.js";
import type { Box, Size } from "../drawing/geometry.js";
import { arrange, join, type Slot, slot } from "./rows.js";

export interface LayeredGraph {
  /** If every node has a `place`, each rank is in that order. */
  nodes: (Size & { place?: number })[];
  /**
   * `port` runs from 0 at the left of `from` to 1 at its right. Edges to one node run together, but for those that
   * stay `alone`. No edge is a loop.
   */
  edges: { from: number; to: number; port: number; alone?: boolean }[];
}

export interface LayeredLayout extends Size {
  nodes: (Box & { rank: number })[];
  /** The band that each rank's nodes lie in. Edges bend only between bands. */
  ranks: { top: number; bottom: number }[];
  /** For each edge, where it passes through each rank between its ends. */
  lanes: number[][];
}

const MIN_GAP = 22;
const MAX_GAP = 84;
const SLOPE = 0.14;

function ranksOf({ nodes, edges }: LayeredGraph): number[] {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>().setGraph({});
  for (const id of nodes.keys()) graph.setNode(`${id}`, { width: 1, height: 1 });
  for (const { from, to } of edges) graph.setEdge(`${from}`, `${to}`, {});
  layout(graph, { disableOptimalOrderHeuristic: true });
  const heights = nodes.map((_, id) => graph.node(`${id}`).y ?? 0);
  const levels = [...new Set(heights)].sort((a, b) => a - b);
  return heights.map((y) => levels.indexOf(y));
}

export function layOutLayered(graph: LayeredGraph): LayeredLayout {
  const { nodes, edges } = graph;
  if (nodes.length === 0) return { width: 0, height: 0, nodes: [], ranks: [], lanes: [] };
  const rankOf = ranksOf(graph);
  const rows: Slot[][] = Array.from({ length: Math.max(...rankOf) + 1 }, () => []);
  const add = (rank: number, width: number, place?: number): Slot => {
    const added = slot(width, place);
    at(rows, rank).push(added);
    return added;
  };
  const slots = nodes.map(({ width, place }, id) => add(at(rankOf, id), width, place));

  const shared = new Map<string, Slot>();
  const lanes = edges.map(({ from, to, port, alone }, id) => {
    const passed: Slot[] = [];
    for (let rank = at(rankOf, from) + 1; rank < at(rankOf, to); rank++) {
      const key = alone ? `${rank} edge ${id}` : `${rank} to ${to}`;
      const lane = shared.get(key) ?? add(rank, 0, at(nodes, to).place);
      shared.set(key, lane);
      passed.push(lane);
    }
    const chain = [at(slots, from), ...passed, at(slots, to)];
    for (let i = 1; i < chain.length; i++) join(at(chain, i - 1), i === 1 ? port : 0.5, at(chain, i));
    return passed;
  });
  arrange(rows);

  const left = Math.min(...rows.map((row) => at(row, 0).x - at(row, 0).width / 2));
  const right = Math.max(...rows.map((row) => at(row, -1).x + at(row, -1).width / 2));
  let y = 0;
  const ranks = rows.map((row, rank) => {
    const band = { top: y, bottom: y + Math.max(...nodes.map(({ height }, id) => (rankOf[id] === rank ? height : 0))) };
    const reach = row
      .flatMap(({ down }) => down)
      .reduce((most, { above, offset, below }) => Math.max(most, Math.abs(above.x + offset - below.x)), 0);
    y = band.bottom + Math.min(Math.max(MIN_GAP / 2 + reach * SLOPE, MIN_GAP), MAX_GAP);
    return band;
  });
  return {
    width: right - left,
    height: at(ranks, -1).bottom,
    nodes: nodes.map(({ width, height }, id) => {
      const rank = at(rankOf, id);
      return { x: at(slots, id).x - width / 2 - left, y: at(ranks, rank).top, width, height, rank };
    }),
    ranks,
    lanes: lanes.map((passed) => passed.map(({ x }) => x - left)),
  };
}

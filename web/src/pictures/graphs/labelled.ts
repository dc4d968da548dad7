/** Lays out any directed graph whose edges carry labels, with dagre. */

import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { at } from "../drawing/at.js";
import type { Box, Point, Size } from "../drawing/geometry.js";

export interface LabelledGraph {
  nodes: Size[];
  edges: { from: number; to: number; label: Size }[];
}

export interface LabelledLayout extends Size {
  nodes: Box[];
  edges: { points: Point[]; label: Box }[];
}

type Dagre = Graph<GraphLabel, NodeLabel, EdgeLabel>;

/** How far a loop stands out from its node, and the height that it takes. */
const LOOP = 20;

function boxAt({ x = 0, y = 0 }: Partial<Point>, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Whether, of the nodes that share a rank, the later ones mostly stand on the left. To dagre that is all the same. */
function runsBackwards(graph: Dagre): boolean {
  const lastX = new Map<number | undefined, number>();
  let votes = 0;
  for (const { x = 0, rank } of graph.nodes().map((name) => graph.node(name))) {
    votes += Math.sign((lastX.get(rank) ?? x) - x);
    lastX.set(rank, x);
  }
  return votes > 0;
}

function mirror(graph: Dagre): void {
  const edges = graph.edges().map((edge) => graph.edge(edge));
  const nodes = graph.nodes().map((name) => graph.node(name));
  for (const point of [...nodes, ...edges, ...edges.flatMap(({ points }) => points ?? [])]) {
    point.x = (graph.graph().width ?? 0) - (point.x ?? 0);
  }
}

export function layOutLabelled({ nodes, edges }: LabelledGraph): LabelledLayout {
  if (nodes.length === 0) return { width: 0, height: 0, nodes: [], edges: [] };
  // Loops are drawn in room kept for them beside their node, since dagre's own overlap when there are several.
  const loops = nodes.map((_, node) => edges.filter(({ from, to }) => from === node && to === node));
  const graph: Dagre = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 18, edgesep: 12, ranksep: 30 });
  for (const [id, { width, height }] of nodes.entries()) {
    const room = Math.max(0, ...at(loops, id).map(({ label }) => label.width + LOOP));
    graph.setNode(`${id}`, { width: width + 2 * room, height: Math.max(height, at(loops, id).length * LOOP) });
  }
  for (const [id, { from, to, label }] of edges.entries()) {
    if (from !== to) graph.setEdge(`${from}`, `${to}`, { ...label, labelpos: "c" }, `${id}`);
  }
  layout(graph);
  if (runsBackwards(graph)) mirror(graph);

  const boxes = nodes.map((size, id) => boxAt(graph.node(`${id}`), size));
  const routes = edges.map((edge, id) => {
    const [from, to] = [at(boxes, edge.from), at(boxes, edge.to)];
    if (edge.from !== edge.to) {
      const routed = graph.edge(`${edge.from}`, `${edge.to}`, `${id}`);
      const inner = (routed.points ?? []).slice(1, -1);
      const points = [borderTowards(from, at(inner, 0)), ...inner, borderTowards(to, at(inner, -1))];
      return { points, label: boxAt(routed, edge.label) };
    }
    const [x, middle] = [from.x + from.width, from.y + from.height / 2];
    const y = middle + (at(loops, edge.from).indexOf(edge) - (at(loops, edge.from).length - 1) / 2) * LOOP;
    const points = [
      { x, y: middle - 4 },
      { x: x + LOOP, y: y - LOOP / 2 },
      { x: x + LOOP, y: y + LOOP / 2 },
      { x, y: middle + 4 },
    ];
    return { points, label: boxAt({ x: x + LOOP + edge.label.width / 2, y }, edge.label) };
  });
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, nodes: boxes, edges: routes };
}

/** Where an edge towards `point` leaves the box: by its top or bottom, a little to that side. */
function borderTowards({ x, y, width, height }: Box, point: Point): Point {
  const reach = Math.max(0, width / 2 - height / 2);
  const offset = Math.min(Math.max((point.x - x - width / 2) / 3, -reach), reach);
  return { x: x + width / 2 + offset, y: point.y < y ? y : y + height };
}

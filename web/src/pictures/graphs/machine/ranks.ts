/**
 * Places a machine in ranks from left to right. Dagre places boxes: one for each state, large enough for its loop, and
 * one for the labels of each pair of states, so that opposite arrows form a lens with their labels outside it. Arrows
 * run level through each rank and bend only between ranks, which keeps them off the labels.
 */
import { Graph, layout } from "@dagrejs/dagre";
import {
  type Box,
  HEAD_LENGTH,
  LABEL_GAP,
  type Labelled,
  LOOP_HEIGHT,
  loopAbove,
  type Placement,
  type Point,
  routeThrough,
  type Size,
  type Sketch,
} from "./route.js";

const LENS = 15;
/** A spline cuts its corners. Control points this far to each side of one keep the cut small. */
const CORNER = 10;

/** States in the order that a search from the start meets them. Links that follow it leave the start in front. */
function readingOrder({ states, arrows }: Sketch): Map<number, number> {
  const order = new Map<number, number>();
  for (const root of [...states].sort((a, b) => Number(b.start) - Number(a.start) || a.id - b.id)) {
    const reached = new Set(order.has(root.id) ? [] : [root.id]);
    for (const id of reached) {
      order.set(id, order.size);
      const next = arrows.filter(({ from, to }) => from === id && !order.has(to)).map(({ to }) => to);
      for (const to of next.sort((a, b) => a - b)) reached.add(to);
    }
  }
  return order;
}

function placeBoxes(sketch: Sketch, order: Map<number, number>): Graph {
  const graph = new Graph().setGraph({
    rankdir: "LR",
    ranksep: 56 + 3 * sketch.arrows.length,
    nodesep: 22,
    edgesep: 14,
  });
  const rank = (id: number): number => order.get(id) ?? 0;
  for (const state of [...sketch.states].sort((a, b) => rank(a.id) - rank(b.id))) {
    const loop = sketch.arrows.find(({ from, to }) => from === state.id && to === state.id);
    graph.setNode(String(state.id), {
      width: Math.max(state.width, loop?.width ?? 0),
      height: state.height + (loop ? 2 * (LOOP_HEIGHT + LABEL_GAP + loop.height) : 0),
    });
  }
  const links = sketch.arrows
    .filter(({ from, to }) => from !== to)
    .map((arrow) => (rank(arrow.from) < rank(arrow.to) ? arrow : { ...arrow, from: arrow.to, to: arrow.from }))
    .sort((a, b) => rank(a.from) - rank(b.from) || rank(a.to) - rank(b.to));
  for (const { from, to, width, height } of links) {
    const opposite: Size | undefined = graph.edge(String(from), String(to));
    const reach = 2 * (height + LABEL_GAP);
    graph.setEdge(String(from), String(to), {
      labelpos: "c",
      width: Math.max(width, opposite?.width ?? 0),
      height: opposite ? Math.max(reach, opposite.height) + 2 * LENS : reach,
      // Dagre straightens heavier links first.
      weight: rank(to) === rank(from) + 1 ? 3 : 1,
    });
  }
  layout(graph);
  return graph;
}

export function inRanks(sketch: Sketch): Placement {
  const order = readingOrder(sketch);
  const graph = placeBoxes(sketch, order);
  const boxes: Box[] = [...graph.nodes().map((id) => graph.node(id)), ...graph.edges().map((edge) => graph.edge(edge))];
  const rankReach = (x: number): number =>
    Math.max(0, ...boxes.filter((box) => Math.abs(box.x - x) < 1).map(({ width }) => width / 2));
  const states = sketch.states.map(({ id, width, height }): Box => {
    const { x, y } = graph.node(String(id));
    return { x, y, width, height };
  });
  const stateBox = (id: number): Box => states[sketch.states.findIndex((state) => state.id === id)] as Box;

  /** The way out of a state's rank. */
  const exit = (state: Box, next: Point, side: -1 | 1): Point[] => {
    const fan = Math.tanh((next.y - state.y) / 110) * (state.height / 2 + 12);
    const reach = rankReach(state.x);
    const along =
      reach > state.width / 2 + 3 * CORNER ? [reach - CORNER, reach, reach + CORNER] : [reach + 2 * HEAD_LENGTH];
    return along.map((dx) => ({ x: state.x + side * dx, y: state.y + fan }));
  };

  const arrows = sketch.arrows.map(({ from, to, width, height }): Labelled => {
    if (from === to) return loopAbove(stateBox(from), { width, height });
    const forward = graph.hasEdge(String(from), String(to));
    const [first, second] = forward ? [from, to] : [to, from];
    const link: Box & { points: Point[] } = graph.edge(String(first), String(second));
    const paired = sketch.arrows.some((other) => other.from === to && other.to === from);
    const [source, target] = [stateBox(first), stateBox(second)];
    const sags = link.y > Math.max(source.y, target.y) + 1 || link.y > (source.y + target.y) / 2 + 1;
    const side = (paired ? forward : !sags) ? -1 : 1;
    const shift = paired ? side * LENS : 0;
    const level = link.points.slice(1, -1).flatMap(({ x, y }) => {
      const reach = rankReach(x);
      const along =
        reach > 2 * CORNER
          ? [-reach - CORNER, -reach, CORNER - reach, reach - CORNER, reach, reach + CORNER]
          : [-reach - CORNER, 0, reach + CORNER];
      return along.map((dx) => ({ x: x + dx, y: y + shift }));
    });
    const via = [
      ...exit(source, level[0] ?? target, 1),
      ...level,
      ...exit(target, level.at(-1) ?? source, -1).reverse(),
    ];
    const route = forward ? routeThrough(source, via, target) : routeThrough(target, via.reverse(), source);
    return { ...route, label: { x: link.x, y: link.y + shift + side * (LABEL_GAP + height / 2), width, height } };
  });

  return { states, arrows };
}

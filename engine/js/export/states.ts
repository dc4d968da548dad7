/**
 * A state diagram as TikZ. Dagre places the states from left to right, and keeps a box free for each arrow's labels.
 * The arrow runs level through its box, with the labels above it.
 */
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { ZipwoodError } from "../error.js";
import type { StateDiagram } from "../types.js";
import { type Arrow, arrowsOf } from "./arrows.js";
import { type LatexOptions, latexDocument, requireWithinTex } from "./latex-document.js";
import { cm, estimatedWidth, latexName, latexText } from "./latex-text.js";

type Layout = Graph<GraphLabel, NodeLabel, EdgeLabel>;
interface Point {
  x: number;
  y: number;
}

/** Past this the layout is slow, and nobody could read it. */
const MAX_ARROWS = 150;
const ADVICE = "Export it as DOT.";
/** Lengths are in centimetres. */
const LINE_HEIGHT = 0.42;
const LOOP_HEIGHT = 0.7;
const STATE_SIZE = 0.9;
const RANK_GAP = 1.3;

const widthOf = (labels: string[]): number => labels.reduce((most, label) => Math.max(most, estimatedWidth(label)), 0);
const sizeOf = (name: string): number => Math.max(STATE_SIZE, estimatedWidth(name) + 0.4);

/** The states by their distance from the start. Those that it never reaches come last. */
function orderOf({ states }: StateDiagram, arrows: Arrow[]): number[] {
  const order = new Set([
    Math.max(
      0,
      states.findIndex(({ start }) => start),
    ),
  ]);
  for (const state of order) for (const { from, to } of arrows) if (from === state) order.add(to);
  return [...new Set([...order, ...states.keys()])];
}

function laidOut(diagram: StateDiagram, arrows: Arrow[], ranksep: number): Layout {
  const graph: Layout = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: 0.3, edgesep: 0.15, ranksep });
  for (const [id, { name }] of diagram.states.entries()) {
    const loop = arrows.find(({ from, to }) => from === id && to === id)?.labels;
    const above = loop ? LOOP_HEIGHT + loop.length * LINE_HEIGHT : 0;
    // Room is kept on both sides of what needs it on one, so that a chain of states stays on one line.
    graph.setNode(`s${id}`, { width: Math.max(sizeOf(name), widthOf(loop ?? [])), height: sizeOf(name) + 2 * above });
  }
  // Dagre is given every arrow as leading away from the start, which puts that on the left.
  const order = orderOf(diagram, arrows);
  for (const { from, to, labels } of arrows.filter((arrow) => arrow.from !== arrow.to)) {
    const [left, right] = order.indexOf(from) < order.indexOf(to) ? [from, to] : [to, from];
    const box = { width: widthOf(labels), height: 2 * labels.length * LINE_HEIGHT };
    graph.setEdge(`s${left}`, `s${right}`, { ...box, labelpos: "c" }, `from ${from}`);
  }
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  requireWithinTex(Math.max(width, height), "This diagram", ADVICE);
  return graph;
}

const pointText = ({ x, y }: Point): string => `(${cm(x)}, ${cm(-y)})`;
const placeOf = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y });

/** The direction in which an arrow meets a state, on its way to or from `point`. It stays clear of a loop. */
function bearing(state: Point, point: Point): number {
  const slope = Math.atan2(state.y - point.y, Math.abs(point.x - state.x));
  const degrees = Math.round(Math.max(-75, Math.min(55, (1.6 * slope * 180) / Math.PI)));
  return point.x > state.x ? degrees : 180 - degrees;
}

function arrowText(graph: Layout, { from, to, labels }: Arrow): string {
  const label = `{${labels.map(latexText).join("\\\\ ")}}`;
  if (from === to) return `  \\draw[->] (s${from}) edge[loop above] node[transition] ${label} ();`;
  const [start, end] = [placeOf(graph.node(`s${from}`)), placeOf(graph.node(`s${to}`))];
  const way = Math.sign(end.x - start.x);
  const [left, right] = way > 0 ? [from, to] : [to, from];
  const edge = graph.edge(`s${left}`, `s${right}`, `from ${from}`);
  const middle = placeOf(edge);
  const lanes: Point[] = (edge.points ?? []).slice(1, -1);
  if (way < 0) lanes.reverse();
  if (lanes.length === 1 && [middle, end].every(({ y }) => Math.abs(y - start.y) < 0.02)) {
    const share = cm((middle.x - start.x) / (end.x - start.x));
    return `  \\draw[->] (s${from}) -- node[transition${share === "0.5" ? "" : `, pos=${share}`}] ${label} (s${to});`;
  }
  const [ahead, behind] = way > 0 ? [0, 180] : [180, 0];
  const reach = (way * widthOf(labels)) / 2;
  const [labelStart, labelEnd] = [-reach, reach].map((shift) => ({ x: middle.x + shift, y: middle.y })) as [
    Point,
    Point,
  ];
  const before = [...lanes.filter(({ x }) => way * (x - middle.x) < -0.01), labelStart];
  const after = [labelEnd, ...lanes.filter(({ x }) => way * (x - middle.x) > 0.01)];
  const through = (points: Point[]): string => points.map(pointText).join(` to[out=${ahead}, in=${behind}] `);
  return [
    `  \\draw[->] (s${from}) to[out=${bearing(start, before[0] ?? middle)}, in=${behind}] ${through(before)}`,
    `    -- node[transition] ${label}`,
    `    ${through(after)} to[out=${ahead}, in=${bearing(end, after.at(-1) ?? middle)}] (s${to});`,
  ].join("\n");
}

/** For TikZ's `automata` library. */
export function diagramAsTikz(diagram: StateDiagram, options?: LatexOptions): string {
  const arrows = arrowsOf(diagram);
  if (Math.max(arrows.length, diagram.states.length) > MAX_ARROWS) {
    throw new ZipwoodError("limit", `A TikZ diagram can have ${MAX_ARROWS} states and as many arrows. ${ADVICE}`);
  }
  // The taller the diagram, the more room its arrows need to climb in.
  const { height = 0 } = laidOut(diagram, arrows, RANK_GAP).graph();
  const graph = laidOut(diagram, arrows, Math.max(RANK_GAP, height / 3));
  const states = diagram.states.map(({ name, start, final }, id) => {
    const style = ["state", ...(start ? ["initial"] : []), ...(final ? ["accepting"] : [])].join(", ");
    return `  \\node[${style}] (s${id}) at ${pointText(placeOf(graph.node(`s${id}`)))} {${latexName(name)}};`;
  });
  const body = [
    "\\begin{tikzpicture}[>=Stealth, initial text=, transition/.style={above, align=center, font=\\small}]",
    ...states,
    ...arrows.map((arrow) => arrowText(graph, arrow)),
    "\\end{tikzpicture}",
  ];
  return latexDocument({ body, needs: ["\\usepackage{tikz}", "\\usetikzlibrary{automata, arrows.meta}"] }, options);
}

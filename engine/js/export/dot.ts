/** State diagrams and forests for Graphviz. */
import type { ForestAlternative, ForestNode, Listing, StateDiagram } from "../types.js";
import { arrowsOf } from "./arrows.js";

/** Graphviz reads escapes and HTML entities in a label, and refuses a quoted string of more than 16 KB. */
function quoted(text: string | string[]): string {
  const escaped = (line: string): string =>
    line
      .replace(/["\\]/g, "\\$&")
      .replace(/&(?=#?\w+;)/g, "&amp;")
      .replace(/\p{Control}/gu, "\uFFFD");
  const stretches = [text]
    .flat()
    .map((line) => line.replace(/\n/g, " "))
    .join("\n")
    .match(/.{1,2000}/gsu) ?? [""];
  return stretches.map((stretch) => `"${stretch.split("\n").map(escaped).join("\\n")}"`).join(" + ");
}

const graphOf = (name: string, lines: string[]): string =>
  `digraph ${quoted(name)} {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;

export function diagramAsDot(diagram: StateDiagram, name = "States"): string {
  return graphOf(name, [
    "rankdir=LR",
    "node [shape=circle]",
    'start [shape=none, label="", width=0, height=0]',
    ...diagram.states.flatMap((state, id) => [
      `s${id} [label=${quoted(state.name)}${state.final ? ", shape=doublecircle" : ""}]`,
      ...(state.start ? [`start -> s${id}`] : []),
    ]),
    ...arrowsOf(diagram).map(({ from, to, labels }) => `s${from} -> s${to} [label=${quoted(labels)}]`),
  ]);
}

const childrenOf = ({ items }: ForestAlternative): number[] =>
  items.flatMap((item) => ("node" in item ? [item.node] : []));

export interface CollectedForest extends Listing {
  nodes: ForestNode[];
}

const BATCH = 100;

/**
 * A forest's nodes, nearest the root first, until they and their alternatives number `maxNodes`. `fetch` is the `nodes`
 * of a forest that has a derivation, or of one side of a transfer.
 */
export async function collectForest(
  fetch: (ids: number[], limit: number) => ForestNode[] | Promise<ForestNode[]>,
  maxNodes: number,
): Promise<CollectedForest> {
  const nodes: ForestNode[] = [];
  const queue = [0];
  const seen = new Set(queue);
  for (let room = maxNodes; nodes.length < queue.length; ) {
    for (const node of await fetch(queue.slice(nodes.length, nodes.length + BATCH), Math.max(1, room - 1))) {
      room -= 1 + node.alternatives.length;
      if (room < 0 && nodes.length > 0) return { nodes, complete: false };
      nodes.push(node);
      for (const child of node.alternatives.flatMap(childrenOf)) {
        if (!seen.has(child)) queue.push(child);
        seen.add(child);
      }
    }
  }
  return { nodes, complete: nodes.every(({ complete }) => complete) };
}

function countText(count: string): string {
  if (count === "infinite") return "∞";
  return count.length <= 15 ? count : `${count[0]}.${count.slice(1, 3)}e${count.length - 1}`;
}

function nodeLabel({ symbol, covers, derivations }: ForestNode): string {
  const spans = [0, 1]
    .map((tape) => covers.flatMap((range) => (range.tape === tape ? [`${range.from}–${range.to}`] : [])).join(", "))
    .filter(Boolean);
  const name = [symbol, spans.join(" / ")].filter(Boolean).join(" ");
  return derivations === "1" ? quoted(name) : quoted([name, `${countText(derivations)} derivations`]);
}

/**
 * The AND/OR graph. A rounded node has its span and its number of derivations, and a box under it for each alternative.
 * Dashes mark what `nodes` leaves out.
 */
export function forestAsDot(nodes: ForestNode[], name = "Forest"): string {
  const symbols = new Map(nodes.map(({ id, symbol }) => [id, symbol]));
  const missing = new Set<string>();
  const alternativeLabel = ({ items }: ForestAlternative): string => {
    const words = items.map((item) => {
      if ("node" in item) return symbols.get(item.node) ?? "…";
      return item.tape === 1 ? `/${item.word}` : item.word;
    });
    return quoted(words.join(" ") || "ε");
  };
  const lines = nodes.flatMap((node) => {
    const own = [`n${node.id} [label=${nodeLabel(node)}, style=rounded]`];
    for (const [place, alternative] of node.alternatives.entries()) {
      const box = `n${node.id}_${place}`;
      own.push(`${box} [label=${alternativeLabel(alternative)}]`, `n${node.id} -> ${box} [arrowhead=none]`);
      for (const child of childrenOf(alternative)) {
        own.push(`${box} -> n${child}`);
        if (!symbols.has(child)) missing.add(`n${child}`);
      }
    }
    if (!node.complete) {
      missing.add(`n${node.id}_more`);
      own.push(`n${node.id} -> n${node.id}_more [arrowhead=none]`);
    }
    return own;
  });
  const cut = `label="Only the ${nodes.length} nodes nearest the root are drawn. Dashes mark what is left out."`;
  return graphOf(name, [
    ...(missing.size > 0 ? [cut] : []),
    'node [shape=box, style=filled, fillcolor="#f2f2f2", width=0.3, height=0.3]',
    "edge [arrowsize=0.6]",
    ...lines,
    ...[...missing].map((id) => `${id} [label="…", style=dashed]`),
  ]);
}

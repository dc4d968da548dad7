/** A forest's cards in ranks, with an edge from each child's name in an alternative to that child's card. */
import type { ForestAlternative, ForestNode } from "../../../../engine/js/types.js";
import { at } from "../drawing/at.js";
import { arrowhead, type Point, roundedPath, type Size } from "../drawing/geometry.js";
import type { LayeredGraph, LayeredLayout } from "../graphs/layered.js";
import { type AlternativeShape, type Card, type CardStyle, cardOf } from "./card.js";
import { childrenOf, type Unfolded } from "./unfold.js";

/** The room beside a card for an edge that goes back up. */
const LANE = 14;

/** `from` and `to` are indices of cards. */
interface Link {
  from: number;
  to: number;
  shape: AlternativeShape;
  /** Where it leaves, within its card. */
  port: Point;
  /** Whether it closes a cycle. */
  back: boolean;
}

export interface ForestEdge extends Link {
  path: string;
  arrow?: string;
}

export interface ForestScene extends Size {
  cards: (Card & Point)[];
  edges: ForestEdge[];
}

function linksOf(cards: Card[]): Link[][] {
  const places = new Map(cards.map(({ shown }, place) => [shown.node.id, place]));
  return cards.map(({ alternatives }, from) =>
    alternatives.flatMap((shape) =>
      shape.labels.flatMap(({ node, x }) => {
        const to = node === undefined ? undefined : places.get(node);
        const port = { x: shape.x + x, y: shape.y + shape.height };
        return to === undefined ? [] : [{ from, to, shape, port, back: false }];
      }),
    ),
  );
}

/** Marks the links that a depth-first walk finds to lead back into its own path. */
function markCycles(links: Link[][]): void {
  const onPath = new Map([[0, true]]);
  const path = [{ card: 0, next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const link = links[top.card]?.[top.next++];
    if (!link) {
      onPath.set(top.card, false);
      path.pop();
    } else if (onPath.has(link.to)) {
      link.back = onPath.get(link.to) === true;
    } else {
      onPath.set(link.to, true);
      path.push({ card: link.to, next: 0 });
    }
  }
}

/** Runs straight through each rank at its `xs`, starting in `rank`, and curves only in the gaps between ranks. */
function throughRanks(xs: number[], rank: number, { ranks }: LayeredLayout): string {
  return xs
    .slice(1)
    .map((x, i) => {
      const [from, to] = [at(ranks, rank + i).bottom, at(ranks, rank + i + 1).top];
      const middle = (from + to) / 2;
      return `V${from}C${at(xs, i)},${middle} ${x},${middle} ${x},${to}`;
    })
    .join("");
}

function route(link: Link, lanes: number[], cards: ForestScene["cards"], layout: LayeredLayout): ForestEdge {
  const [from, to] = [at(cards, link.from), at(cards, link.to)];
  const port = { x: from.x + link.port.x, y: from.y + link.port.y };
  if (!link.back) {
    const xs = [port.x, ...lanes, to.x + to.width / 2];
    return { ...link, path: `M${port.x},${port.y}${throughRanks(xs, at(layout.nodes, link.from).rank, layout)}` };
  }
  // An edge back up leaves under its card, climbs on the right, and enters the head from the side.
  const [out, into] = [from.x + from.width + LANE - 4, to.x + to.width + LANE - 4];
  const tip = { x: to.x + to.head.x + to.head.width, y: to.y + to.head.height / 2 };
  const floor = from.y + from.height + LANE - 4;
  const corner = { x: into, y: tip.y };
  const arrival = roundedPath([{ ...tip, x: tip.x + 6 }, corner, { x: into, y: tip.y + 14 }], 7);
  const climb =
    link.from === link.to ? "" : throughRanks([into, ...lanes, out], at(layout.nodes, link.to).rank, layout);
  const departure = roundedPath([{ x: out, y: floor - 14 }, { x: out, y: floor }, { x: port.x, y: floor }, port], 7);
  return { ...link, path: arrival + climb + departure.replace("M", "L"), arrow: arrowhead(corner, tip) };
}

/** The middle of the words that a node covers on the first tape that was given. */
function placeOf({ covers }: ForestNode): number | undefined {
  const ranges = covers.filter(({ tape }) => tape === covers[0]?.tape);
  return ranges.length > 0 ? ranges.reduce((sum, { from, to }) => sum + from + to, 0) / 2 / ranges.length : undefined;
}

export async function forestScene(
  { nodes }: Unfolded,
  style: Omit<CardStyle, "symbolOf">,
  layOut: (graph: LayeredGraph) => LayeredLayout | Promise<LayeredLayout>,
): Promise<ForestScene> {
  const symbols = new Map(nodes.map(({ node }) => [node.id, node.symbol]));
  const places = new Map(nodes.map(({ node }) => [node.id, placeOf(node) ?? 0]));
  const leaning = (alternative: ForestAlternative): number =>
    childrenOf(alternative).reduce((sum, id, _, all) => sum + (places.get(id) ?? 0) / all.length, 0) ||
    Number.MAX_VALUE;
  const cards = nodes.map((shown) => {
    const alternatives = shown.alternatives.toSorted((a, b) => leaning(a) - leaning(b));
    return cardOf({ ...shown, alternatives }, { ...style, symbolOf: (id) => symbols.get(id) ?? "" });
  });
  const outgoing = linksOf(cards);
  markCycles(outgoing);
  const links = outgoing.flat();
  const cyclic = new Set(links.flatMap(({ from, to, back }) => (back ? [from, to] : [])));
  const laneOf = (card: number): number => (cyclic.has(card) ? LANE : 0);

  const ranked = links.filter(({ from, to }) => from !== to);
  const layout = await layOut({
    nodes: cards.map(({ width, height, shown }, card) => ({
      width: width + 2 * laneOf(card),
      height: height + laneOf(card),
      place: placeOf(shown.node),
    })),
    edges: ranked.map(({ from, to, port, back }) =>
      back ? { from: to, to: from, port: 0.99, alone: true } : { from, to, port: port.x / at(cards, from).width },
    ),
  });
  const lanes = new Map(ranked.map((link, i) => [link, at(layout.lanes, i)]));
  const placed = cards.map((card, i) => ({ ...card, x: at(layout.nodes, i).x + laneOf(i), y: at(layout.nodes, i).y }));
  const edges = links.map((link) => route(link, lanes.get(link) ?? [], placed, layout));
  return { width: layout.width, height: layout.height, cards: placed, edges };
}

import { linkVertical } from "d3-shape";
import type { JSX } from "preact";
import { at } from "../drawing/at.js";
import { type Point, roundedPath } from "../drawing/geometry.js";
import { flag } from "../drawing/pointing.js";
import { styleOf } from "../drawing/text.js";
import { TAPE_NAMES } from "../drawing/words.js";
import type { Lighting } from "./lighting.js";
import type { Reordering } from "./order.js";
import {
  type Alignment,
  COMPONENTS_LINE,
  FONTS,
  fontOf,
  LINE,
  type SceneLeaf,
  type SceneNode,
  type SceneTree,
  tupleText,
} from "./scene.js";
import { boxOf } from "./vertex.js";

/** What every part of the drawing needs to know. */
export interface Drawing {
  lighting: Lighting;
  /** Nodes from this one on are not rewritten yet. */
  step: number;
  describe(id: number): string;
  reordering(id: number): Reordering | undefined;
  onOpen(id: number): void;
}

interface PartProps {
  tree: SceneTree;
  drawing: Drawing;
}

/** The bar that marks a node of an inversion grammar, across its branches. */
function reorderingBar(node: SceneNode): string {
  const ends = node.children.map(({ branch }) => {
    const [from, to] = [at(branch, 0), at(branch, branch.length === 4 ? 2 : 1)];
    return { x: from.x + (to.x - from.x) * 0.45, y: from.y + (to.y - from.y) * 0.45 };
  });
  const xs = [node.x - 4, node.x + 4, ...ends.map(({ x }) => x)];
  return `M${Math.min(...xs) - 5},${at(ends, 0).y}H${Math.max(...xs) + 5}`;
}

function Branches({ node, tree, drawing }: PartProps & { node: SceneNode }): JSX.Element {
  const lit = flag(drawing.lighting.isLit(node.id));
  const pathsOf = (deleted: boolean): string =>
    (node.children as (SceneNode | SceneLeaf)[])
      .filter((child) => ("kind" in child ? child.kind === "deleted" : child.deleted) === deleted)
      .map(({ branch }) => roundedPath(branch, tree.crossing ? 0 : 4))
      .join("");
  const [live, deleted] = [pathsOf(false), pathsOf(true)];
  const reordering = node.folded ? undefined : drawing.reordering(node.id);
  return (
    <g data-future={flag(node.id >= drawing.step)} data-live={flag(node.id === drawing.step - 1)}>
      {tree.crossing && <path class="derivation-bridge" d={live + deleted} />}
      {deleted && <path class="derivation-deleted" d={deleted} data-lit={lit} />}
      {live && <path d={live} data-lit={lit} />}
      {reordering && <path class={`derivation-${reordering}`} d={reorderingBar(node)} data-lit={lit} />}
    </g>
  );
}

function Node({ node, tree, drawing }: PartProps & { node: SceneNode }): JSX.Element {
  const description = drawing.describe(node.id) + (node.folded ? ". Folded: select it to open it." : "");
  const parent = node.parent as SceneNode | undefined;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it is a button whenever it can be clicked
    <g
      class={`derivation-node ${node.deleted ? "soft" : ""}`}
      role={node.folded ? "button" : "img"}
      data-stop
      data-future={flag(parent !== undefined && parent.id >= drawing.step)}
      onClick={node.folded ? () => drawing.onOpen(node.id) : undefined}
      {...drawing.lighting.node(node.id)}
    >
      <title>{description}</title>
      <rect {...boxOf(node)} rx={5} />
      <text x={node.x} y={node.y + LINE / 2} style={styleOf(FONTS.symbol)}>
        {node.symbol}
        {node.link && (
          <tspan class="soft" fill="currentColor" dx={1} dy={5} style={styleOf(FONTS.link)}>
            {node.link}
          </tspan>
        )}
      </text>
      {node.components && (
        <text
          class={node.deleted ? "soft" : TAPE_NAMES[tree.tape]}
          x={node.x}
          y={node.y + LINE + COMPONENTS_LINE / 2 - 3}
          style={styleOf(FONTS.components)}
          direction={tree.mirrored ? "rtl" : undefined}
        >
          {tupleText(node.components)}
        </text>
      )}
    </g>
  );
}

function Leaf({ leaf, tree, drawing }: PartProps & { leaf: SceneLeaf }): JSX.Element {
  const { kind, owner, x, y, width } = leaf;
  const text = (
    <text
      x={x}
      y={y + LINE / 2}
      style={styleOf(fontOf(leaf))}
      direction={tree.mirrored && leaf.range ? "rtl" : undefined}
    >
      {leaf.text}
    </text>
  );
  if (owner === undefined) return <g class="soft">{text}</g>;
  const folded = kind === "folded";
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it is a button whenever it can be clicked
    <g
      class={`derivation-leaf ${kind === "word" || folded ? TAPE_NAMES[tree.tape] : "soft"}`}
      role={folded ? "button" : "img"}
      aria-label={folded ? `Open the subtree over ${leaf.text}` : kind === "empty" ? "empty" : leaf.text}
      data-stop
      data-future={flag(owner >= drawing.step)}
      onClick={folded ? () => drawing.onOpen(owner) : undefined}
      {...(folded ? drawing.lighting.node(owner) : drawing.lighting.leaf(owner, tree.tape, leaf.range))}
    >
      <rect {...boxOf(leaf)} rx={5} />
      {folded && (
        <path
          class="derivation-roof"
          d={`M${x},${at(leaf.branch, -1).y}L${x + width / 2},${tree.tape === 0 ? y : y + LINE}h${-width}Z`}
        />
      )}
      {text}
    </g>
  );
}

export function Tree({ tree, drawing }: PartProps): JSX.Element {
  // Branches further from the root are drawn later, so that their bars pass over the uprights that they cross.
  const downwards = tree.nodes.toSorted((a, b) => (tree.tape === 0 ? a.y + a.height - b.y - b.height : b.y - a.y));
  return (
    <g class="derivation-tree" data-tape={tree.tape}>
      {downwards.map((node) => (
        <Branches key={node.id} node={node} tree={tree} drawing={drawing} />
      ))}
      {tree.nodes.map((node) => (
        <Node key={node.id} node={node} tree={tree} drawing={drawing} />
      ))}
      {tree.leaves.map((leaf, place) => (
        <Leaf key={place} leaf={leaf} tree={tree} drawing={drawing} />
      ))}
    </g>
  );
}

const curve = linkVertical<{ source: Point; target: Point }, Point>()
  .x(({ x }) => x)
  .y(({ y }) => y);

/** Several words on both sides meet at a knot, which takes fewer lines than joining each to each. */
export function AlignmentLines({ alignment, drawing }: { alignment: Alignment; drawing: Drawing }): JSX.Element {
  const { owner, from, to } = alignment;
  const ends = [...from, ...to];
  const knot = { x: ends.reduce((sum, { x }) => sum + x, 0) / ends.length, y: (at(from, 0).y + at(to, 0).y) / 2 };
  const lines =
    from.length > 1 && to.length > 1
      ? ends.map((source) => curve({ source, target: knot }))
      : from.flatMap((source) => to.map((target) => curve({ source, target })));
  return (
    <g class="derivation-alignment" data-future={flag(owner >= drawing.step)} {...drawing.lighting.leaf(owner, 0)}>
      <path class="derivation-reach" d={lines.join("")} />
      <path class="derivation-link" d={lines.join("")} data-lit={flag(drawing.lighting.isLit(owner))} />
    </g>
  );
}

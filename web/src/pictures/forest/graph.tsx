import type { ComponentChildren, JSX } from "preact";
import type { ForestAlternative, ForestNode } from "../../../../engine/js/types.js";
import { Notice } from "../../ui/figure.js";
import { counted } from "../../ui/format.js";
import type { LinkedProps } from "../../ui/highlight.js";
import { Canvas } from "../drawing/canvas.js";
import { roundedPath } from "../drawing/geometry.js";
import { flag } from "../drawing/pointing.js";
import { styleOf } from "../drawing/text.js";
import { notation, TAPE_NAMES } from "../drawing/words.js";
import { type AlternativeShape, type Card, FONTS, type Label, type Shape, spansOf } from "./card.js";
import type { Explored } from "./explorer.js";
import { FIRST_ALTERNATIVES, MAX_SIZE } from "./unfold.js";
import "./forest.css";

/** More items than a tooltip has room for. */
const MAX_NAMED = 200;

/** How a forest is tied to the rest of the page. */
export interface Linking {
  /** For the node, or for one of its alternatives. */
  link(node: ForestNode, alternative?: ForestAlternative): LinkedProps;
  /** The rules behind an alternative, in words. */
  explain(alternative: ForestAlternative): string;
  /** The colour of every word, where it does not follow the tape. */
  tape?: 0 | 1;
}

function Labels({ shape, tape }: { shape: Shape; tape?: 0 | 1 }): JSX.Element {
  const classOf = (label: Label): string | undefined => {
    if (label.tape !== undefined) return TAPE_NAMES[tape ?? label.tape];
    return label.font === "note" || label.font === "word" ? "soft" : undefined;
  };
  return (
    <>
      {shape.labels.map((label, place) => {
        const [x, y] = [shape.x + label.x, shape.y + label.y];
        return (
          <g key={place} class={classOf(label)}>
            {label.font === "count" && (
              <rect
                class="forest-count"
                x={x - label.width / 2 - 4}
                y={y - 8}
                width={label.width + 8}
                height={16}
                rx={8}
              />
            )}
            <text x={x} y={y} style={styleOf(FONTS[label.font])}>
              {label.text}
            </text>
          </g>
        );
      })}
    </>
  );
}

interface CardProps {
  card: Card;
  explored: Explored;
  linking: Linking;
}

function Head({ card, explored, linking }: CardProps): JSX.Element {
  const { node, alternatives } = card.shown;
  const { x, y, width, height } = card.head;
  const open = alternatives.length > 0;
  const spans = spansOf(node).map(({ text }) => text);
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
    <g
      class="forest-node"
      role="button"
      aria-expanded={open}
      data-stop
      onClick={() => explored.onLimit(node.id, open ? 0 : FIRST_ALTERNATIVES)}
      {...linking.link(node)}
    >
      <title>{`${notation(node.symbol)}${spans.length > 0 ? ` over ${spans.join(" / ")}` : ""}: ${counted(node.derivations, "derivation")}`}</title>
      <rect x={x} y={y} width={width} height={height} rx={height / 2} />
      <Labels shape={card.head} />
    </g>
  );
}

function Alternative({ card, shape, explored, linking }: CardProps & { shape: AlternativeShape }): JSX.Element {
  const { node, alternatives } = card.shown;
  const { alternative, x, y, width, height } = shape;
  const body = (
    <>
      <rect x={x} y={y} width={width} height={height} rx={3} />
      <Labels shape={shape} tape={linking.tape} />
    </>
  );
  if (!alternative) {
    const limit = Math.min(alternatives.length * 3, MAX_SIZE);
    return (
      // biome-ignore lint/a11y/useSemanticElements: SVG has no button element
      <g class="forest-more" role="button" data-stop onClick={() => explored.onLimit(node.id, limit)}>
        <title>{`Show more alternatives of ${notation(node.symbol)}`}</title>
        {body}
      </g>
    );
  }
  const items = alternative.items
    .slice(0, MAX_NAMED)
    .map((item) => ("word" in item ? item.word : explored.nodes.get(item.node)?.symbol));
  const rule = notation(`${node.symbol} → ${items.map((text) => text ?? "…").join(" ") || "ε"}`);
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a group has no role of its own
    <g class="forest-alternative" role="img" data-stop {...linking.link(node, alternative)}>
      <title>{`${rule}: ${counted(alternative.derivations, "derivation")}. ${linking.explain(alternative)}`}</title>
      {body}
    </g>
  );
}

function Folding({ explored }: { explored: Explored }): JSX.Element | null {
  const { scene, nodes, root, full, onBack } = explored;
  const partial = scene.cards.some(({ shown }) => shown.more);
  if (!partial && !onBack) return null;
  return (
    <Notice>
      {onBack && `To keep the picture small, it now starts at ${notation(nodes.get(root)?.symbol)}. `}
      {partial && `Showing ${counted(scene.cards.length, "node")} of the forest. Select one marked + to open it. `}
      {full && "There is no room for more alternatives; the text has them. "}
      {onBack && (
        <button type="button" class="link" onClick={onBack}>
          Back
        </button>
      )}
    </Notice>
  );
}

interface GraphProps {
  label: string;
  explored: Explored;
  linking: Linking;
  caption?: ComponentChildren;
  grows?: boolean;
}

/** The AND/OR graph: a rounded node for each choice, and under it a box for each way to make it. */
export function ForestGraph({ label, explored, linking, ...canvas }: GraphProps): JSX.Element {
  const { scene, anchor } = explored;
  const lit = new Set<Shape | undefined>();
  for (const { shown, head, alternatives } of scene.cards) {
    if (linking.link(shown.node)["data-lit"] !== undefined) lit.add(head);
    for (const shape of alternatives) {
      if (shape.alternative && linking.link(shown.node, shape.alternative)["data-lit"] !== undefined) lit.add(shape);
    }
  }
  const litWith = (...shapes: (Shape | undefined)[]): "" | undefined => flag(shapes.some((shape) => lit.has(shape)));
  return (
    <>
      <Canvas label={label} size={scene} anchor={anchor} {...canvas}>
        {scene.edges.map(({ path, arrow, shape, to, back }, place) => (
          <g key={place} class={back ? "forest-cycle" : "forest-edge"}>
            <path d={path} data-lit={litWith(shape, scene.cards[to]?.head)} />
            {arrow && <path class="arrowhead" d={arrow} />}
          </g>
        ))}
        {scene.cards.map((card) => (
          <g key={card.shown.node.id} transform={`translate(${card.x} ${card.y})`}>
            {card.alternatives.map((shape, place) => (
              <path
                key={place}
                class="forest-stem"
                d={roundedPath(shape.stem, 4)}
                data-lit={litWith(shape, card.head)}
              />
            ))}
            <Head key="head" card={card} explored={explored} linking={linking} />
            {card.alternatives.map((shape, place) => (
              <Alternative key={`box ${place}`} card={card} shape={shape} explored={explored} linking={linking} />
            ))}
          </g>
        ))}
      </Canvas>
      <Folding explored={explored} />
    </>
  );
}

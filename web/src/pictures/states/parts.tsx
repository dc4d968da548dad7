/** The states and arrows of a diagram. */

import type { JSX } from "preact";
import type { BlockInfo, StateDiagram } from "../../../../engine/js/types.js";
import { linked, type Target } from "../../ui/highlight.js";
import { stop } from "../drawing/stops.js";
import { inFull, notation, shown } from "../drawing/words.js";
import { arrowhead, type Box, type Labelled, type Route, spline } from "../graphs/machine/route.js";
import { INDENT } from "./labels.js";
import { paint } from "./paint.js";
import { LABEL_PADDING, type Label, LINE_HEIGHT, nameOf } from "./sketch.js";
import { type Arrow, isLiveArrow, type Live, type Transition } from "./view.js";

export interface Machine {
  block: BlockInfo;
  diagram: StateDiagram;
  live?: Live;
  /** The words that the live transition read. */
  liveWords?: Target["words"];
  /** Makes the states buttons. */
  onCentre?(state: number): void;
}

const rulesOf = (block: BlockInfo, transitions: Transition[]): Target => ({
  rules: transitions.map(({ rule }) => ({ block: block.name, rule })),
});

function LabelText(props: { label: Label; box: Box; centred: boolean; block: BlockInfo }): JSX.Element {
  const { label, box, centred, block } = props;
  const left = box.x - box.width / 2;
  const top = box.y - box.height / 2 + label.offset * LINE_HEIGHT;
  return (
    <>
      <rect x={left} y={top} width={box.width} height={label.lines.length * LINE_HEIGHT} rx={4} />
      {(label.transition ? paint(block, label.lines) : label.lines).map((line, i) => (
        <text
          key={i}
          x={centred ? box.x : left + LABEL_PADDING + (i > 0 ? INDENT : 0)}
          y={top + (i + 0.75) * LINE_HEIGHT}
          text-anchor={centred ? "middle" : "start"}
        >
          {line}
        </text>
      ))}
    </>
  );
}

export function Shaft({ route }: { route: Route }): JSX.Element {
  return (
    <>
      <path class="states-shaft" d={spline(route.points) ?? ""} />
      <path class="states-head" d={arrowhead(route)} />
    </>
  );
}

function Ring({ box, inset }: { box: Box; inset: number }): JSX.Element {
  const [width, height] = [box.width - 2 * inset, box.height - 2 * inset];
  return <rect x={box.x - width / 2} y={box.y - height / 2} width={width} height={height} rx={height / 2} />;
}

export function LabelledArrow(props: Machine & { arrow: Arrow; route: Labelled; labels: Label[] }): JSX.Element {
  const { block, diagram, live, liveWords, arrow, route, labels } = props;
  const between = `${nameOf(diagram, arrow.from)} to ${nameOf(diagram, arrow.to)}`;
  const written = labels.flatMap(({ transition }) => transition ?? []);
  const isAboveOrBelow = Math.abs(route.label.x - ((route.points[0]?.x ?? 0) + route.tip.x) / 2) < 12;
  const centred = isAboveOrBelow && block.kind !== "sst" && labels.every(({ lines }) => lines.length === 1);
  return (
    <g>
      <g class="states-arrow" data-live={isLiveArrow(arrow, live) || undefined} {...linked(rulesOf(block, written))}>
        <path class="states-reach" d={spline(route.points) ?? ""} />
        <Shaft route={route} />
      </g>
      {labels.map((label) => {
        const { transition, offset, lines } = label;
        const text = <LabelText label={label} box={route.label} centred={centred} block={block} />;
        if (!transition)
          return (
            <g key={offset} class="states-label soft">
              {text}
            </g>
          );
        const taken = transition.rule === live?.rule;
        return (
          <g
            key={offset}
            class="states-label"
            data-live={taken || undefined}
            {...linked({ ...rulesOf(block, [transition]), words: taken ? liveWords : undefined })}
            {...stop(`${between}: ${notation(transition.label)}`, false)}
          >
            {lines.join(" ") !== notation(transition.label) && <title>{notation(transition.label)}</title>}
            {text}
          </g>
        );
      })}
    </g>
  );
}

export function State(
  props: Machine & { id: number; box: Box; leaving: Transition[]; centre: number; cut: boolean },
): JSX.Element {
  const { block, diagram, live, onCentre, id, box, leaving, centre, cut } = props;
  const { name = "", start, final } = diagram.states[id] ?? {};
  const description = [`state ${shown(name)}`, start && "start", final && "final", id === live?.state && "current"];
  return (
    <g
      class="states-state"
      data-live={id === live?.state || undefined}
      data-centre={id === centre || undefined}
      data-cut={cut || undefined}
      {...linked(rulesOf(block, leaving))}
      {...stop(description.filter(Boolean).join(", "), id === centre, onCentre && (() => onCentre(id)))}
    >
      {inFull(name) && <title>{inFull(name)}</title>}
      <Ring box={box} inset={0} />
      {final && <Ring box={box} inset={4} />}
      <text x={box.x} y={box.y + 5} text-anchor="middle">
        {nameOf(diagram, id)}
      </text>
    </g>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { BlockInfo, StateDiagram } from "../../../../engine/js/types.js";
import { Figure } from "../../ui/figure.js";
import { clip, counted, formatCount } from "../../ui/format.js";
import { linked, type Target } from "../../ui/highlight.js";
import { fontsVersion, useWidth } from "../../ui/measure.js";
import { INDENT } from "./labels.js";
import { arrowhead, type Box, type Route, spline } from "./layout.js";
import { LABEL_PADDING, type Label, LINE_HEIGHT, MAX_NAME_LENGTH, planDiagram } from "./sketch.js";
import { moveEitherWay, moveUpAndDown, stop } from "./stops.js";
import {
  type Capacity,
  incidenceOf,
  isLiveArrow,
  isTaken,
  type Live,
  labelled,
  stillShows,
  type Transition,
  type View,
  viewAround,
} from "./view.js";
import "./states.css";

interface DiagramProps {
  block: BlockInfo;
  diagram: StateDiagram;
  /** Where a run is. Without a run, `centre` is the state that a large machine is drawn around. */
  live?: Live;
  centre?: number;
  /** The words that the live transition read. */
  liveWords?: Target["words"];
  onCentre?(state: number): void;
  capacity: Capacity;
  /** The height to aim for, in pixels. */
  height: number;
  caption?: ComponentChildren;
}

/** For a diagram that stands beside another picture. */
export const BESIDE: Capacity = { states: 6, arrows: 12, labels: 6 };

export const nameOf = (diagram: StateDiagram, state: number): string =>
  clip(diagram.states[state]?.name ?? "", MAX_NAME_LENGTH);

/** Gives the two sides of each plain `a/b` the colours of their tapes. */
function painted(line: string): ComponentChildren {
  if (/["()]/.test(line)) return line;
  return line.split(/( )/).map((word) => {
    const [input, output] = word.split("/");
    if (output === undefined) return word;
    return [
      <tspan key="input" class="input">
        {input}
      </tspan>,
      "/",
      <tspan key="output" class="output">
        {output}
      </tspan>,
    ];
  });
}

function LabelText(props: { label: Label; box: Box; centred: boolean; paint: boolean }): JSX.Element {
  const { label, box, centred, paint } = props;
  const left = box.x - box.width / 2;
  const top = box.y - box.height / 2 + label.offset * LINE_HEIGHT;
  return (
    <>
      <rect x={left} y={top} width={box.width} height={label.lines.length * LINE_HEIGHT} rx={4} />
      {label.lines.map((line, i) => (
        <text
          key={i}
          x={centred ? box.x : left + LABEL_PADDING + (i > 0 ? INDENT : 0)}
          y={top + (i + 0.75) * LINE_HEIGHT}
          text-anchor={centred ? "middle" : "start"}
        >
          {paint ? painted(line) : line}
        </text>
      ))}
    </>
  );
}

function Shaft({ route }: { route: Route }): JSX.Element {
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

function useView(diagram: StateDiagram, at: Live, capacity: Capacity): View {
  const incidence = useMemo(() => incidenceOf(diagram), [diagram]);
  const last = useRef<{ diagram: StateDiagram; view: View }>(undefined);
  if (last.current?.diagram !== diagram || !stillShows(last.current.view, at)) {
    const view = viewAround(incidence, at, capacity);
    const before = last.current?.diagram === diagram ? last.current.view : undefined;
    const same = before?.arrows.length === view.arrows.length && view.arrows.every((a) => before.arrows.includes(a));
    last.current = { diagram, view: same && before.states.includes(at.state) ? before : view };
  }
  return last.current.view;
}

function whatIsLeftOut(diagram: StateDiagram, view: View, labels: number, centre: number): string | undefined {
  if (view.states.length === diagram.states.length && labels === diagram.transitions.length) return undefined;
  const transitions = `${formatCount(labels)} of ${counted(diagram.transitions.length, "transition")}`;
  if (view.states.length === diagram.states.length && view.cut.size === 0) return `Showing ${transitions}.`;
  const states = `${formatCount(view.states.length)} of ${counted(diagram.states.length, "state")}`;
  const dashed = view.cut.size > 0 ? " Dashed states have more arrows." : "";
  return `Showing ${states} and ${transitions}, around ${nameOf(diagram, centre)}.${dashed}`;
}

/** Scrolls a diagram that is larger than its frame, and never the page, to keep a state in sight. */
function reveal(frame: HTMLElement | null): void {
  const state = frame?.querySelector("[data-centre]")?.getBoundingClientRect();
  if (!frame || !state) return;
  const { left, right, top, bottom } = frame.getBoundingClientRect();
  if (state.left < left || state.right > right) frame.scrollLeft += (state.left + state.right - left - right) / 2;
  if (state.top < top || state.bottom > bottom) frame.scrollTop += (state.top + state.bottom - top - bottom) / 2;
}

export function Diagram(props: DiagramProps): JSX.Element {
  const { block, diagram, live, capacity, height } = props;
  const at = live ?? { state: props.centre ?? 0 };
  const [ref, width] = useWidth();
  const frame = useRef<HTMLElement>(null);
  const view = useView(diagram, at, capacity);
  const shown = view.arrows.map((arrow) => labelled(arrow, live, capacity.labels));
  const labels = shown.flat();
  const plan = useMemo(
    () => (width > 0 ? planDiagram(diagram, view, shown, { width, height }) : undefined),
    [view, labels.map(({ rule, label }) => `${rule} ${label}`).join("\n"), width, height, fontsVersion.value],
  );
  useLayoutEffect(() => reveal(frame.current), [plan, at.state]);

  const rulesOf = (transitions: Transition[]): Target => ({
    rules: transitions.map(({ rule }) => ({ block: block.name, rule })),
  });

  const drawArrow = (route: Route & { label: Box }, i: number): JSX.Element | undefined => {
    const arrow = view.arrows[i];
    const arrowLabels = plan?.labels[i] ?? [];
    if (!arrow) return undefined;
    const between = `${nameOf(diagram, arrow.from)} to ${nameOf(diagram, arrow.to)}`;
    const text = { box: route.label, centred: arrowLabels.every(({ lines }) => lines.length === 1) };
    return (
      <g key={`${arrow.from} ${arrow.to}`}>
        <g class="states-arrow" data-live={isLiveArrow(arrow, live) || undefined} {...linked(rulesOf(shown[i] ?? []))}>
          <path class="states-reach" d={spline(route.points) ?? ""} />
          <Shaft route={route} />
        </g>
        {arrowLabels.map((label) => {
          const { transition, offset } = label;
          const taken = transition && isTaken(transition, live);
          const target = { ...rulesOf(transition ? [transition] : []), words: taken ? props.liveWords : undefined };
          return (
            <g
              key={offset}
              class={transition ? "states-label" : "states-label soft"}
              data-live={taken || undefined}
              {...(transition && { ...linked(target), ...stop(`${between}: ${transition.label}`, false) })}
            >
              {transition && label.lines.join(" ") !== transition.label && <title>{transition.label}</title>}
              <LabelText label={label} paint={block.tapes === 2 && block.kind !== "sst"} {...text} />
            </g>
          );
        })}
      </g>
    );
  };

  const drawState = (box: Box, i: number): JSX.Element => {
    const id = view.states[i] ?? 0;
    const { name = "", start, final } = diagram.states[id] ?? {};
    const leaving = rulesOf(labels.filter(({ from }) => from === id));
    const description = [`state ${name}`, start && "start", final && "final", id === live?.state && "current"];
    const press = props.onCentre && (() => props.onCentre?.(id));
    return (
      <g
        key={id}
        class="states-state"
        data-live={id === live?.state || undefined}
        data-centre={id === at.state || undefined}
        data-cut={view.cut.has(id) || undefined}
        {...linked(leaving)}
        {...stop(description.filter(Boolean).join(", "), id === at.state, press)}
      >
        {name.length > MAX_NAME_LENGTH && <title>{name}</title>}
        <Ring box={box} inset={0} />
        {final && <Ring box={box} inset={4} />}
        <text x={box.x} y={box.y + 5} text-anchor="middle">
          {nameOf(diagram, id)}
        </text>
      </g>
    );
  };

  const folded = whatIsLeftOut(diagram, view, labels.length, at.state);
  return (
    <div class="states" ref={ref} style={{ "--room": `${height}px` }}>
      <Figure label="State diagram" scrollRef={frame} folded={folded} caption={props.caption}>
        {plan && (
          <svg
            role="group"
            aria-label="States and transitions"
            width={Math.floor(plan.bounds.width * plan.scale)}
            height={Math.floor(plan.bounds.height * plan.scale)}
            viewBox={`${-plan.bounds.width / 2 + plan.bounds.x} ${-plan.bounds.height / 2 + plan.bounds.y} ${plan.bounds.width} ${plan.bounds.height}`}
            onKeyDown={live ? moveUpAndDown : moveEitherWay}
          >
            {plan.starts.map((route) => (
              <g key={route.tip.y} class="states-start">
                <Shaft route={route} />
              </g>
            ))}
            {plan.states.map(drawState)}
            {plan.arrows.map(drawArrow)}
          </svg>
        )}
      </Figure>
    </div>
  );
}

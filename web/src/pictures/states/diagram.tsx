import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { StateDiagram } from "../../../../engine/js/types.js";
import { Failure, useAsync } from "../../ui/async.js";
import { Figure } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { fontsVersion, useWidth } from "../../ui/measure.js";
import { at } from "../drawing/at.js";
import { eitherWay, upAndDown, useStops } from "../drawing/stops.js";
import type { Box } from "../graphs/machine/route.js";
import { LabelledArrow, type Machine, Shaft, State } from "./parts.js";
import { nameOf, type Plan, planDiagram, scaleOf } from "./sketch.js";
import { type Capacity, incidenceOf, type Live, labelled, stillShows, type View, viewAround } from "./view.js";
import "./states.css";

/** So that no part is ever moved among its siblings: Chromium does not restyle one that changes as it moves. */
const inKeyOrder = (parts: JSX.Element[]): JSX.Element[] => parts.sort((a, b) => a.key - b.key);

interface DiagramProps extends Machine {
  /** Without a run, the state that a large machine is drawn around. */
  centre?: number;
  capacity: Capacity;
  /** The height to aim for, in pixels. */
  height: number;
  caption?: ComponentChildren;
}

/** For a diagram that stands beside another picture. */
export const BESIDE: Capacity = { states: 6, arrows: 16, labels: 5 };

/** The layout is chosen again only when the width has changed by about this much. */
const WIDTH_STEP = 24;

const viewBoxOf = ({ x, y, width, height }: Box): string => `${x - width / 2} ${y - height / 2} ${width} ${height}`;

function useView(diagram: StateDiagram, live: Live, capacity: Capacity): View {
  const incidence = useMemo(() => incidenceOf(diagram), [diagram]);
  const last = useRef<{ diagram: StateDiagram; view: View }>(undefined);
  if (last.current?.diagram !== diagram || !stillShows(last.current.view, live)) {
    const view = viewAround(incidence, live, capacity);
    const before = last.current?.diagram === diagram ? last.current.view : undefined;
    const same = before?.arrows.length === view.arrows.length && view.arrows.every((a) => before.arrows.includes(a));
    last.current = { diagram, view: same && before.states.includes(live.state) ? before : view };
  }
  return last.current.view;
}

function whatIsLeftOut(diagram: StateDiagram, view: View, labels: number, centre: number): string | undefined {
  if (view.states.length === diagram.states.length && labels === diagram.transitions.length) return undefined;
  const transitions = `${formatCount(labels)} of ${counted(diagram.transitions.length, "transition")}`;
  if (view.states.length === diagram.states.length && view.cut.size === 0) return `Showing ${transitions}.`;
  const states =
    view.states.length < diagram.states.length
      ? `${formatCount(view.states.length)} of ${counted(diagram.states.length, "state")} and `
      : "";
  const dashed = view.cut.size > 0 ? " Dashed states have more arrows." : "";
  return `Showing ${states}${transitions}, around ${nameOf(diagram, centre)}.${dashed}`;
}

/** Scrolls a diagram that is larger than its frame, and never the page, to keep a state in sight. */
function reveal(frame: HTMLElement | null): void {
  const state = frame?.querySelector("[data-centre]")?.getBoundingClientRect();
  if (!frame || !state) return;
  const { left, right, top, bottom } = frame.getBoundingClientRect();
  if (state.left < left || state.right > right) frame.scrollLeft += (state.left + state.right - left - right) / 2;
  if (state.top < top || state.bottom > bottom) frame.scrollTop += (state.top + state.bottom - top - bottom) / 2;
}

interface Planned {
  diagram: StateDiagram;
  view: View;
  plan: Plan;
}

function Drawn(props: Machine & Planned & { centre: number; scale: number }): JSX.Element {
  const { diagram, view, plan, live, scale } = props;
  const stops = useStops<SVGSVGElement>(live ? upAndDown : eitherWay);
  const written = plan.labels.flat().flatMap(({ transition }) => transition ?? []);
  const states = view.states.map((id, i) => {
    const leaving = written.filter(({ from }) => from === id);
    return <State key={id} {...props} id={id} box={at(plan.states, i)} leaving={leaving} cut={view.cut.has(id)} />;
  });
  const arrows = view.arrows.map((arrow, i) => {
    const key = arrow.from * diagram.states.length + arrow.to;
    return <LabelledArrow key={key} {...props} arrow={arrow} route={at(plan.arrows, i)} labels={at(plan.labels, i)} />;
  });
  return (
    <svg
      aria-label="States and transitions"
      width={Math.floor(plan.bounds.width * scale)}
      height={Math.floor(plan.bounds.height * scale)}
      viewBox={viewBoxOf(plan.bounds)}
      {...stops}
    >
      {plan.starts.map((route) => (
        <g key={route.tip.y} class="states-start">
          <Shaft route={route} />
        </g>
      ))}
      {inKeyOrder(states)}
      {inKeyOrder(arrows)}
    </svg>
  );
}

export function Diagram(props: DiagramProps): JSX.Element {
  const { diagram, live, capacity, height } = props;
  const here = live ?? { state: props.centre ?? 0 };
  const [ref, width] = useWidth();
  const frame = useRef<HTMLElement>(null);
  const view = useView(diagram, here, capacity);
  const labelsEach = view.arrows.length > 2 ? capacity.labels : 2 * capacity.labels;
  const written = view.arrows.map((arrow) => labelled(arrow, live, labelsEach));
  const rules = written.flat().map(({ rule }) => rule);
  const room = { width: Math.round(width / WIDTH_STEP) * WIDTH_STEP, height };
  const { value, error, loading } = useAsync(
    async () => (room.width > 0 ? { diagram, view, plan: await planDiagram(diagram, view, written, room) } : undefined),
    [view, rules.join(), room.width, height, fontsVersion.value],
  );
  useLayoutEffect(() => reveal(frame.current), [value, here.state]);

  const folded = whatIsLeftOut(diagram, view, rules.length, here.state);
  return (
    <div class="states" ref={ref} aria-busy={loading} style={{ "--room": `${height}px` }}>
      {error && <Failure error={error} />}
      <Figure label="State diagram" scrollRef={frame} folded={folded} caption={props.caption}>
        {value && <Drawn {...props} {...value} centre={here.state} scale={scaleOf(value.plan, { width, height })} />}
      </Figure>
    </div>
  );
}

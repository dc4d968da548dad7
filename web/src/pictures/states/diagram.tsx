import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { StateDiagram } from "../../../../engine/js/types.js";
import { Figure } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import { fontsVersion, useWidth } from "../../ui/measure.js";
import { LabelledArrow, type Machine, Shaft, State } from "./parts.js";
import type { Box } from "./route.js";
import { nameOf, planDiagram } from "./sketch.js";
import { moveEitherWay, moveUpAndDown } from "./stops.js";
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

const viewBoxOf = ({ x, y, width, height }: Box): string => `${x - width / 2} ${y - height / 2} ${width} ${height}`;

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

export function Diagram(props: DiagramProps): JSX.Element {
  const { diagram, live, capacity, height } = props;
  const at = live ?? { state: props.centre ?? 0 };
  const [ref, width] = useWidth();
  const frame = useRef<HTMLElement>(null);
  const view = useView(diagram, at, capacity);
  const labelsEach = view.arrows.length > 2 ? capacity.labels : 2 * capacity.labels;
  const shown = view.arrows.map((arrow) => labelled(arrow, live, labelsEach));
  const labels = shown.flat();
  const plan = useMemo(
    () => (width > 0 ? planDiagram(diagram, view, shown, { width, height }) : undefined),
    [view, labels.map(({ rule }) => rule).join(), width, height, fontsVersion.value],
  );
  useLayoutEffect(() => reveal(frame.current), [plan, at.state]);

  const folded = whatIsLeftOut(diagram, view, labels.length, at.state);
  return (
    <div class="states" ref={ref} style={{ "--room": `${height}px` }}>
      <Figure label="State diagram" scrollRef={frame} folded={folded} caption={props.caption}>
        {plan && (
          <svg
            aria-label="States and transitions"
            width={Math.floor(plan.bounds.width * plan.scale)}
            height={Math.floor(plan.bounds.height * plan.scale)}
            viewBox={viewBoxOf(plan.bounds)}
            onKeyDown={live ? moveUpAndDown : moveEitherWay}
          >
            {plan.starts.map((route) => (
              <g key={route.tip.y} class="states-start">
                <Shaft route={route} />
              </g>
            ))}
            {inKeyOrder(
              plan.states.map((box, i) => {
                const id = view.states[i] ?? 0;
                const leaving = labels.filter(({ from }) => from === id);
                return (
                  <State
                    key={id}
                    {...props}
                    id={id}
                    box={box}
                    leaving={leaving}
                    centre={at.state}
                    cut={view.cut.has(id)}
                  />
                );
              }),
            )}
            {inKeyOrder(
              view.arrows.flatMap((arrow, i) => {
                const [route, written = []] = [plan.arrows[i], plan.labels[i]];
                return route ? (
                  <LabelledArrow
                    key={arrow.from * diagram.states.length + arrow.to}
                    {...props}
                    arrow={arrow}
                    route={route}
                    labels={written}
                  />
                ) : (
                  []
                );
              }),
            )}
          </svg>
        )}
      </Figure>
    </div>
  );
}

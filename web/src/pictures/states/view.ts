/** Which part of a machine is drawn: all of a small one, and of a large one the states nearest to one of them. */
import type { StateDiagram } from "../../../../engine/js/types.js";

export type Transition = StateDiagram["transitions"][number];

/** The transitions from one state to another, which share an arrow. */
export interface Arrow {
  from: number;
  to: number;
  transitions: Transition[];
}

/** Where a run is, and the transition that brought it there. */
export interface Live {
  state: number;
  from?: number | undefined;
  rule?: number | undefined;
}

export interface Capacity {
  states: number;
  arrows: number;
  /** On one arrow. A diagram of one or two arrows has room for twice as many. */
  labels: number;
}

export interface View {
  /** Nearest the centre first. */
  states: number[];
  arrows: Arrow[];
  /** The states drawn that have an arrow that is not. */
  cut: Set<number>;
}

/** For each state, the arrows that leave it and then those that enter it. */
export type Incidence = Arrow[][];

export function incidenceOf(diagram: StateDiagram): Incidence {
  const arrows = new Map<number, Arrow>();
  for (const transition of diagram.transitions) {
    const { from, to } = transition;
    const key = from * diagram.states.length + to;
    const arrow = arrows.get(key) ?? { from, to, transitions: [] };
    arrow.transitions.push(transition);
    arrows.set(key, arrow);
  }
  const incidence: Incidence = diagram.states.map(() => []);
  for (const arrow of arrows.values()) incidence[arrow.from]?.push(arrow);
  for (const arrow of arrows.values()) if (arrow.from !== arrow.to) incidence[arrow.to]?.push(arrow);
  return incidence;
}

export const isLiveArrow = (arrow: Arrow, live: Live | undefined): boolean =>
  arrow.from === live?.from && arrow.to === live.state;

/** A breadth-first search from the live state that begins with the live arrow. */
export function viewAround(incidence: Incidence, live: Live, capacity: Capacity): View {
  const leaving = (arrows: Arrow[], state: number): Arrow[] => arrows.filter(({ from }) => from === state);
  const fits = incidence.length <= capacity.states && incidence.flatMap(leaving).length <= capacity.arrows;
  // A part of a machine need not be as crowded as a whole one may be.
  const maxArrows = fits ? capacity.arrows : capacity.arrows / 2;
  const states = new Set([live.state]);
  const arrows = new Set<Arrow>();
  const take = (arrow: Arrow): void => {
    const isNew = !states.has(arrow.from) || !states.has(arrow.to);
    if (arrows.size >= maxArrows || (isNew && states.size >= capacity.states)) return;
    arrows.add(arrow);
    states.add(arrow.from).add(arrow.to);
  };
  incidence[live.state]?.filter((arrow) => isLiveArrow(arrow, live)).forEach(take);
  if (fits) for (const state of incidence.keys()) states.add(state);
  for (const state of states) incidence[state]?.forEach(take);
  const cut = [...states].filter((state) => incidence[state]?.some((arrow) => !arrows.has(arrow)));
  return { states: [...states], arrows: [...arrows], cut: new Set(cut) };
}

/** Whether a view can stay as the run moves on, which spares the reader a new layout at every step. */
export function stillShows(view: View, live: Live): boolean {
  if (!view.states.includes(live.state) || view.cut.has(live.state)) return false;
  return live.from === undefined || view.arrows.some((arrow) => isLiveArrow(arrow, live));
}

/** The transitions whose labels are written on an arrow. The live one is always among them. */
export function labelled(arrow: Arrow, live: Live | undefined, limit: number): Transition[] {
  if (arrow.transitions.length <= limit) return arrow.transitions;
  const shown = arrow.transitions.slice(0, limit - 1);
  const taken = arrow.transitions.find(({ rule }) => rule === live?.rule);
  return taken && !shown.includes(taken) ? [...shown.slice(0, -1), taken] : shown;
}

/** The transitions of a state diagram, as one arrow for each pair of states. */
import type { StateDiagram } from "../types.js";

export interface Arrow {
  from: number;
  to: number;
  labels: string[];
}

export function arrowsOf({ transitions }: StateDiagram): Arrow[] {
  const arrows = new Map<string, Arrow>();
  for (const { from, to, label } of transitions) {
    const arrow = arrows.get(`${from} ${to}`) ?? { from, to, labels: [] };
    arrow.labels.push(label);
    arrows.set(`${from} ${to}`, arrow);
  }
  return [...arrows.values()];
}

/** A drawing or a list is one stop for the Tab key. The arrow keys move among its parts, and Enter presses one. */
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { centreOf, type Point } from "./geometry.js";

type Stop = SVGElement | HTMLElement;

/** Where a key takes the focus from `from`. Absent if the key is left to others. */
type Move = (key: string, from: Stop, stops: Stop[]) => Stop | undefined;

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Through the parts in their order. It leaves left and right to the stepper. */
export const upAndDown: Move = (key, from, stops) => {
  const step = DIRECTIONS[key]?.y;
  return step ? (stops[stops.indexOf(from) + step] ?? from) : undefined;
};

/** To the nearest part in the arrow's direction. Sideways, it prefers the same row. */
export const anyWay: Move = (key, from, stops) => {
  if (key === "Home" || key === "End") return stops.at(key === "Home" ? 0 : -1);
  const direction = DIRECTIONS[key];
  if (!direction) return undefined;
  const start = centreOf(from.getBoundingClientRect());
  let best = { stop: from, cost: Number.POSITIVE_INFINITY };
  for (const stop of stops) {
    const { x, y } = centreOf(stop.getBoundingClientRect());
    const ahead = (x - start.x) * direction.x + (y - start.y) * direction.y;
    const aside = direction.x === 0 ? Math.abs(x - start.x) / 4 : Math.abs(y - start.y) * 1000;
    if (ahead > 2 && ahead + aside < best.cost) best = { stop, cost: ahead + aside };
  }
  return best.stop;
};

/** Through the parts in their order, with all four arrows. */
export const eitherWay: Move = (key, from, stops) =>
  upAndDown({ ArrowLeft: "ArrowUp", ArrowRight: "ArrowDown" }[key] ?? key, from, stops);

const stopsIn = (container: Element): Stop[] => [...container.querySelectorAll<Stop>("[data-stop]")];

/** Tab arrives at the part that is marked as the entry, or else at the one that last had the focus. */
function keepOneTabStop(container: Element, hadFocus: boolean): void {
  const stops = stopsIn(container);
  const current =
    stops.find((stop) => stop === document.activeElement) ??
    stops.find((stop) => stop.hasAttribute("data-entry")) ??
    stops.find((stop) => stop.getAttribute("tabindex") === "0") ??
    stops[0];
  for (const stop of stops) {
    const index = stop === current ? "0" : "-1";
    if (stop.getAttribute("tabindex") !== index) stop.setAttribute("tabindex", index);
  }
  // The part that had the focus may be gone.
  if (hadFocus && document.activeElement === document.body) current?.focus({ preventScroll: true });
}

export interface StopsProps<E> {
  ref: RefObject<E | null>;
  onKeyDown(event: KeyboardEvent): void;
}

/** Spread on an element whose parts have `data-stop`. The calling component must render whenever the parts change. */
export function useStops<E extends Element>(move: Move): StopsProps<E> {
  const ref = useRef<E>(null);
  const hadFocus = ref.current?.contains(document.activeElement) ?? false;
  useLayoutEffect(() => {
    if (ref.current) keepOneTabStop(ref.current, hadFocus);
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!ref.current || event.altKey || event.ctrlKey || event.metaKey) return;
    const from = event.target as Stop;
    const to = move(event.key, from, stopsIn(ref.current));
    if (to) to.focus();
    else if ((event.key === "Enter" || event.key === " ") && from.getAttribute("role") === "button") {
      from.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    } else return;
    event.preventDefault();
    if (to) keepOneTabStop(ref.current, false);
  };
  return { ref, onKeyDown };
}

export interface StopProps {
  role: "button" | "img";
  "aria-label"?: string;
  "aria-description"?: string;
  "data-stop": "";
  "data-entry": "" | undefined;
  onClick?(): void;
}

/** A part of a drawing. A button is named by the words on it, so that voice control can press it, and `text` describes it. */
export function stop(text: string, entry: boolean, onPress?: () => void): StopProps {
  const reach = { "data-stop": "", "data-entry": entry ? "" : undefined } as const;
  if (onPress) return { ...reach, role: "button", "aria-description": text, onClick: onPress };
  return { ...reach, role: "img", "aria-label": text };
}

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { windowHeight } from "../../state/embed.js";
import { Figure } from "../../ui/figure.js";
import { useWidth } from "../../ui/measure.js";
import { centreOf, type Point, type Size } from "./geometry.js";
import "./graphs.css";

const MARGIN = 8;
/** A drawing shrinks this far to fit. Any smaller and its text would be hard to read, so it scrolls instead. */
const MIN_SCALE = 0.64;
const SCROLLING_SCALE = 0.8;
/** About how much of the window's height is left for a drawing. */
const HEIGHT_SHARE = 0.52;

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function stopsIn(svg: Element): SVGElement[] {
  return [...svg.querySelectorAll<SVGElement>("[data-stop]")];
}

/** The nearest stop in a direction. Sideways, it prefers the same row. */
function neighbour(from: Element, stops: SVGElement[], direction: Point): SVGElement | undefined {
  const start = centreOf(from.getBoundingClientRect());
  let best: { stop?: SVGElement; cost: number } = { cost: Number.POSITIVE_INFINITY };
  for (const stop of stops) {
    const { x, y } = centreOf(stop.getBoundingClientRect());
    const ahead = (x - start.x) * direction.x + (y - start.y) * direction.y;
    const aside = direction.x === 0 ? Math.abs(x - start.x) / 4 : Math.abs(y - start.y) * 1000;
    if (ahead > 2 && ahead + aside < best.cost) best = { stop, cost: ahead + aside };
  }
  return best.stop;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const [from, direction] = [event.target as Element, DIRECTIONS[event.key]];
  const stops = stopsIn(event.currentTarget as Element);
  if (direction) neighbour(from, stops, direction)?.focus();
  else if (event.key === "Home" || event.key === "End") stops.at(event.key === "Home" ? 0 : -1)?.focus();
  else if (event.key === "Enter" || event.key === " ") from.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  else return;
  event.preventDefault();
}

/** The Tab key stops once in a drawing, at the part that last had the focus. */
function keepOneTabStop(svg: Element, hadFocus: boolean): void {
  const stops = stopsIn(svg);
  const current =
    stops.find((stop) => stop === document.activeElement) ??
    stops.find((stop) => stop.getAttribute("tabindex") === "0") ??
    stops[0];
  for (const stop of stops) {
    const index = stop === current ? "0" : "-1";
    if (stop.getAttribute("tabindex") !== index) stop.setAttribute("tabindex", index);
  }
  // The part that had the focus may be gone from the new drawing.
  if (hadFocus && document.activeElement === document.body) current?.focus({ preventScroll: true });
}

interface CanvasProps {
  label: string;
  size: Size;
  /** Brought into view whenever it is a new object. */
  anchor?: Point;
  caption?: ComponentChildren;
  /** Parts with `data-stop` take the focus: the arrow keys move among them, and Enter or the space bar clicks. */
  children: ComponentChildren;
}

/** An SVG figure that shrinks a little to fit, and otherwise scrolls. */
export function Canvas({ label, size, anchor, caption, children }: CanvasProps): JSX.Element {
  const [frame, room] = useWidth();
  const scroller = useRef<HTMLElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const [fitted, setFitted] = useState(false);
  const [width, height] = [size.width + 2 * MARGIN, size.height + 2 * MARGIN];
  // A tall drawing gets a scroll bar, which must not make it too wide as well.
  const fit = room === 0 ? 1 : Math.min(1, (room - (height > 340 ? 16 : 1)) / width);
  const whole = Math.min(fit, (windowHeight() * HEIGHT_SHARE) / height);
  const scale = whole >= SCROLLING_SCALE ? whole : fitted || fit >= MIN_SCALE ? fit : SCROLLING_SCALE;

  const hadFocus = svg.current?.contains(document.activeElement) ?? false;
  useLayoutEffect(() => {
    if (svg.current) keepOneTabStop(svg.current, hadFocus);
  });
  useLayoutEffect(() => {
    const view = scroller.current;
    if (!view || !anchor) return;
    const [x, y] = [(anchor.x + MARGIN) * scale, (anchor.y + MARGIN) * scale];
    view.scrollLeft = x - view.clientWidth / 2;
    if (y < view.scrollTop || y > view.scrollTop + view.clientHeight * 0.6) view.scrollTop = y - view.clientHeight / 3;
  }, [anchor, scale]);

  return (
    <div class="canvas" ref={frame}>
      {fit < MIN_SCALE && (
        <button type="button" class="toggle canvas-fit" aria-pressed={fitted} onClick={() => setFitted(!fitted)}>
          Fit to width
        </button>
      )}
      <Figure label={label} caption={caption} scrollRef={scroller}>
        {/* biome-ignore lint/a11y/useSemanticElements: a drawing has no HTML counterpart */}
        <svg
          ref={svg}
          role="group"
          aria-label="Drawing. The arrow keys move among its parts."
          width={width * scale}
          height={height * scale}
          viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
          onKeyDown={onKeyDown}
        >
          {children}
        </svg>
      </Figure>
    </div>
  );
}

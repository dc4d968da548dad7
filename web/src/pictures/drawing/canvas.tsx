import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { windowHeight } from "../../state/embed.js";
import { Figure } from "../../ui/figure.js";
import { useWidth } from "../../ui/measure.js";
import type { Point, Size } from "./geometry.js";
import { anyWay, useStops } from "./stops.js";
import "./drawing.css";

const MARGIN = 8;
/** A drawing shrinks this far to fit. Any smaller and its text would be hard to read, so it scrolls instead. */
const MIN_SCALE = 0.64;
const SCROLLING_SCALE = 0.8;
const GROWN_SCALE = 1.25;
/** About how much of the window's height is left for a drawing. */
const HEIGHT_SHARE = 0.52;

interface CanvasProps {
  label: string;
  size: Size;
  /** Brought into view whenever it is a new object. */
  anchor?: Point;
  caption?: ComponentChildren;
  /** Whether a small drawing is enlarged, for the back of the room. */
  grows?: boolean;
  /** Parts with `data-stop` take the focus: the arrow keys move among them, and Enter or the space bar clicks. */
  children: ComponentChildren;
}

/** An SVG figure that shrinks a little to fit, and otherwise scrolls. */
export function Canvas({ label, size, anchor, caption, grows, children }: CanvasProps): JSX.Element {
  const [frame, room] = useWidth();
  const scroller = useRef<HTMLElement>(null);
  const stops = useStops<SVGSVGElement>(anyWay);
  const [fitted, setFitted] = useState(false);
  const [width, height] = [size.width + 2 * MARGIN, size.height + 2 * MARGIN];
  // A tall drawing gets a scroll bar, which must not make it too wide as well.
  const fit = room === 0 ? 1 : Math.min(grows ? GROWN_SCALE : 1, (room - (height > 340 ? 16 : 1)) / width);
  const whole = Math.min(fit, (windowHeight() * HEIGHT_SHARE) / height);
  const shrunk = Math.max(whole, SCROLLING_SCALE);
  const scale = fitted || fit >= MIN_SCALE ? Math.min(fit, shrunk) : SCROLLING_SCALE;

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
          {...stops}
          role="group"
          aria-label="Drawing. The arrow keys move among its parts."
          width={width * scale}
          height={height * scale}
          viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
        >
          {children}
        </svg>
      </Figure>
    </div>
  );
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point, Size {}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** An SVG path through the points, with each corner rounded by up to `radius`. */
export function roundedPath(points: Point[], radius: number): string {
  const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);
  const distinct = points.filter((point, i) => i === 0 || distance(point, points[i - 1] ?? point) > 0.01);
  const towards = (from: Point, to: Point): string => {
    const share = Math.min(0.5, radius / distance(from, to));
    return `${from.x + (to.x - from.x) * share},${from.y + (to.y - from.y) * share}`;
  };
  return distinct
    .map((point, i) => {
      const [before, after, here] = [distinct[i - 1], distinct[i + 1], `${point.x},${point.y}`];
      if (!before) return `M${here}`;
      return after ? `L${towards(point, before)}Q${here} ${towards(point, after)}` : `L${here}`;
    })
    .join("");
}

/** An SVG path for an arrowhead at `tip`, on a line that comes from `from`. */
export function arrowhead(from: Point, tip: Point): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const barb = (turn: number): string => `${tip.x - 8 * Math.cos(angle + turn)},${tip.y - 8 * Math.sin(angle + turn)}`;
  return `M${tip.x},${tip.y}L${barb(0.4)}L${barb(-0.4)}Z`;
}

/**
 * The outline of a zip around x = 0. Its two arms are meshed from the top down to the slider, part below it, and meet
 * again in the fold. The loop shrinks as the slider nears the fold, so a run that is over leaves a closed zip.
 */

export interface Zip {
  top: number;
  slider: number;
  /** Where the arms turn into the fold. At or below the slider. */
  bottom: number;
  /** How far the zip has scrolled up. Teeth belong to the cloth, so they scroll with it. */
  scroll: number;
}

/** A point of the seam, with the unit vector that points out of the U. */
interface SeamPoint {
  x: number;
  y: number;
  outX: number;
  outY: number;
}

export interface Tooth {
  root: [number, number];
  head: [number, number];
}

/** From the middle to each arm's seam, where the zip is fully open. */
export const OPENING = 21;
export const CLOTH_WIDTH = 12;
/** From the seam to the outer edge of the cloth. */
export const CLOTH_REACH = 15;
/** From one tooth to the next on the same arm. */
export const PITCH = 9;
const PARTING_LENGTH = 62;
const TOOTH_ROOT = 6;
const TOOTH_HEAD = -1.4;
const SAMPLE = 4;

const radiusOf = (zip: Zip): number => Math.min(OPENING, (zip.bottom - zip.slider) * 0.4);

/** How far each arm's seam is from the middle. */
export function openingAt(zip: Zip, y: number): number {
  if (y <= zip.slider) return 0;
  const t = Math.min(1, (y - zip.slider) / Math.min(PARTING_LENGTH, zip.bottom - zip.slider));
  return radiusOf(zip) * t * t * (3 - 2 * t);
}

/** The seam of one arm. Past the bottom, `y` goes on as the distance round the fold. */
function seamAt(zip: Zip, side: -1 | 1, y: number): SeamPoint {
  if (y > zip.bottom) {
    const radius = radiusOf(zip);
    const angle = (y - zip.bottom) / (radius + TOOTH_ROOT / 2);
    const outX = side * Math.cos(angle);
    const outY = Math.sin(angle);
    return { x: radius * outX, y: zip.bottom + radius * outY, outX, outY };
  }
  const slope = openingAt(zip, y + 0.5) - openingAt(zip, y - 0.5);
  const length = Math.hypot(1, slope);
  return { x: side * openingAt(zip, y), y, outX: side / length, outY: -slope / length };
}

const outFrom = (seam: SeamPoint, distance: number): [number, number] => [
  seam.x + seam.outX * distance,
  seam.y + seam.outY * distance,
];

const format = ([x, y]: [number, number]): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

/** The whole U, at some distance outside the seam. */
export function outline(zip: Zip, distance: number): string {
  const heights = [zip.top];
  for (
    let y = Math.max(zip.top, zip.slider);
    y < Math.min(zip.bottom, zip.slider + PARTING_LENGTH + SAMPLE);
    y += SAMPLE
  )
    heights.push(y);
  heights.push(zip.bottom);
  const arm = (side: -1 | 1): string[] => heights.map((y) => format(outFrom(seamAt(zip, side, y), distance)));
  const radius = (radiusOf(zip) + distance).toFixed(2);
  return `M${arm(-1).join("L")}A${radius} ${radius} 0 0 0 ${arm(1).reverse().join("L")}`;
}

/** One arm's teeth, from the top to the middle of the fold. The right arm's sit half a pitch lower, so they mesh. */
export function teethOf(zip: Zip, side: -1 | 1): Tooth[] {
  const phase = (side < 0 ? PITCH / 2 : PITCH) - (zip.scroll % PITCH);
  const end = zip.bottom + ((radiusOf(zip) + TOOTH_ROOT / 2) * Math.PI) / 2 - PITCH / 4;
  const teeth: Tooth[] = [];
  for (let y = zip.top + phase; y < end; y += PITCH) {
    if (y < zip.top + PITCH / 4) continue;
    const seam = seamAt(zip, side, y);
    teeth.push({ root: outFrom(seam, TOOTH_ROOT), head: outFrom(seam, TOOTH_HEAD) });
  }
  return teeth;
}

/** Stroked with round caps, the first path gives the teeth's stems and the second their heads. */
export function toothPaths(teeth: Tooth[]): { stems: string; heads: string } {
  return {
    stems: teeth.map(({ root, head }) => `M${format(root)}L${format(head)}`).join(""),
    heads: teeth.map(({ head }) => `M${format(head)}h0`).join(""),
  };
}

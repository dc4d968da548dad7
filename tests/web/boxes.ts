/** What the tests of tree and graph layouts share. */

/** Wide characters count double, as they do on a page. */
export const measure = (text, { size = 18 }) =>
  [...text].reduce((sum, character) => sum + (character > "\u2e80" ? size : size / 2), 0);

/** Whole numbers below a bound, the same ones for the same seed. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

const SLACK = 0.01;

export function overlap(a, b) {
  const apart = (from, length, other, otherLength) =>
    from + length <= other + SLACK || other + otherLength <= from + SLACK;
  return !apart(a.x, a.width, b.x, b.width) && !apart(a.y, a.height, b.y, b.height);
}

export function overlapping(boxes) {
  return boxes.flatMap((a, i) => boxes.slice(0, i).flatMap((b) => (overlap(a, b) ? [[a, b]] : [])));
}

export function outside(boxes, size) {
  return boxes.filter(
    ({ x, y, width, height }) =>
      !(x >= -SLACK && y >= -SLACK && x + width <= size.width + SLACK && y + height <= size.height + SLACK),
  );
}

export function boxBetween(a, b) {
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

export const WORDS = ["a", "of", "telescope", "猫が好きです", "Donaudampfschifffahrtsgesellschaft"];

/** A seeded source of whole numbers below a bound. */
export function randomSource(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const repeated = (word, count) => Array(count).fill(word).join(" ");

export function letters(count) {
  const random = randomSource(count);
  return times(count, () => "ab"[random(2)]);
}

// Grammars on their worst inputs, with the exponent that theory gives each. `steps` counts the work that a plain
// algorithm does at one length: with its lower terms, it grows more slowly on short inputs than the exponent says.
import { repeated, times } from "./generating.mjs";

export function catalan(length) {
  let count = 1n;
  for (let k = 0n; k < length - 1; k++) count = (count * (4n * k + 2n)) / (k + 2n);
  return { file: `catalan-${length}.cfg`, text: 'S -> S S | "a"', inputs: [repeated("a", length)], counts: [count] };
}

/** The derivations of a pair of n words each, given those of i and j words from those of shorter pairs. */
function countByLengths(n, countOf) {
  const table = times(n + 1, () => []);
  const shorter = (i, j) => table[i]?.[j] ?? 0n;
  for (let i = 0; i <= n; i++) for (let j = 0; j <= n; j++) table[i][j] = countOf(i, j, shorter);
  return table[n][n];
}

function onPairs(name, text, countOf) {
  return (n) => ({
    file: `${name}-${n}.zw`,
    text: `transduction Bracketing\n${text}`,
    inputs: [`${repeated("a", n)}\t${repeated("x", n)}`],
    counts: [countByLengths(n, countOf)],
  });
}

const ltg = {
  name: "Bracketing LTG",
  exponent: 4,
  lengths: [14, 20, 28, 40],
  // A configuration is a stretch of each tape.
  steps: (n) => (((n + 1) * (n + 2)) / 2) ** 2,
  at: onPairs("ltg", "S -> a/x S | S a/x | a/ε S ε/x | ε/x S a/ε | a/ε S | S a/ε | ε/x S | S ε/x | ε", (i, j, count) =>
    i + j === 0 ? 1n : 4n * count(i - 1, j - 1) + 2n * count(i - 1, j) + 2n * count(i, j - 1),
  ),
};

const itg = {
  name: "Bracketing ITG",
  exponent: 6,
  lengths: [7, 10, 14, 20],
  // A step is a stretch of each tape, with a place to cut it.
  steps: (n) => (((n + 1) * (n + 2) * (n + 3)) / 6) ** 2,
  at: onPairs("itg", "S -> [S S] | <S S> | a/x | a/ε | ε/x", (i, j, count) => {
    let sum = Math.max(i, j) === 1 ? 1n : 0n;
    for (let k = 0; k <= i; k++) for (let l = 0; l <= j; l++) sum += 2n * count(k, l) * count(i - k, j - l);
    return sum;
  }),
};

const copy = {
  name: "Copy language",
  // An item of fanout 2 has four ends, and a rule of rank 1 adds none.
  exponent: 4,
  lengths: [200, 400, 800, 1600],
  // Each guess of the middle compares the two parts. On a single repeated word, no guess fails early.
  steps: (n) => n ** 2 / 4,
  at: (n) => ({
    file: `copy-${n}.zw`,
    text: "S(x y) -> W(x, y)\nW(a x, a y) -> W(x, y)\nW(b x, b y) -> W(x, y)\nW(ε, ε) -> ε",
    inputs: [repeated("a", n)],
    counts: [1],
  }),
};

export const polynomials = [ltg, itg, copy];

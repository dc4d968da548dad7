/** The readers that compute something, against definitions that share nothing with them, on seeded random files. */
import { expect, test } from "vitest";
import { SAMPLES } from "./samples.js";
import { engine } from "./support.js";

/** Whole numbers below a bound, the same on every run. */
function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

const STRINGS = [""];
for (const string of STRINGS) if (string.length < 4) STRINGS.push(`${string}a`, `${string}b`);

/** One expression as extended BNF and as a regular expression. */
function expression(random, depth) {
  const letter = "ab"[random(2)];
  if (depth === 0) return [`"${letter}"`, letter];
  const [[x, p], [y, q]] = [expression(random, random(depth)), expression(random, depth - 1)];
  const mark = "*+?"[random(3)];
  return [
    [`${x} ${y}`, `${p}${q}`],
    [`( ${x} | ${y} )`, `(${p}|${q})`],
    [`[ ${x} | ${y} ]`, `(${p}|${q})?`],
    [`{ ${x} ${y} }`, `(${p}${q})*`],
    [`(${x} | ${y})${mark}`, `(${p}|${q})${mark}`],
    [`${y} "${letter}"${mark}`, `${q}${letter}${mark}`],
  ][random(6)];
}

test("extended BNF has the language of the same regular expression", () => {
  const random = seeded(1);
  for (let round = 0; round < 150; round++) {
    const [bnf, pattern] = expression(random, 3);
    const document = engine.open(`<s> ::= ${bnf}`);
    const { strings } = document.generate({ maxLength: 4, limit: 100 });
    const expected = STRINGS.filter((string) => new RegExp(`^${pattern}$`).test(string));
    expect(strings.map((string) => string.replaceAll(" ", "")).sort(), bnf).toEqual(expected.sort());
    document.close();
  }
});

test("an AT&T machine keeps every path and its cost", () => {
  const random = seeded(2);
  for (let round = 0; round < 60; round++) {
    // Each arc has a cost of its own, so that none is a repeat, though many are parallel.
    const arcs = Array.from({ length: 7 }, (_, n) => [n && random(3), random(3), "ab"[random(2)], "x", n / 4 - 0.5]);
    const finals = [0, 1, 2].filter(() => random(2)).map((state) => [state, random(3) / 2]);
    const document = engine.open([...arcs, ...finals].map((row) => row.join("\t")).join("\n"));
    for (const input of STRINGS.slice(0, 15)) {
      let paths = [[0, 0]];
      for (const letter of input) {
        paths = paths.flatMap(([at, cost]) =>
          arcs.filter((arc) => arc[0] === at && arc[2] === letter).map((arc) => [arc[1], cost + arc[4]]),
        );
      }
      const costs = paths.flatMap(([at, cost]) => finals.filter(([state]) => state === at).map((end) => cost + end[1]));
      const { derivations, logWeight } = document.parse({ input }).summary();
      expect(derivations).toBe(String(costs.length));
      if (costs.length > 0) expect(logWeight).toBeCloseTo(Math.log(costs.reduce((sum, c) => sum + Math.exp(-c), 0)), 9);
    }
  }
});

test.each(SAMPLES)("a damaged file gives places within it, and errors or sound notation: $name", ({ text, format }) => {
  const random = seeded(3);
  const scraps = [..."\"'“[]()<>{}|,;/\\#*?&-019\n\t é𐅁\u200b", "|||", "-->", "::=", "(*", "*)", "..."];
  for (let round = 0; round < 200; round++) {
    let damaged = text;
    for (let cut = random(3); cut >= 0; cut--) {
      const at = random(damaged.length);
      damaged = damaged.slice(0, at) + (random(2) ? scraps[random(scraps.length)] : "") + damaged.slice(at + random(4));
    }
    const document = engine.open(damaged, { format: round % 2 ? format : undefined, seconds: 20 });
    const { diagnostics } = document.check();
    for (const { from, to, line } of diagnostics) {
      expect(from <= to && to <= damaged.length, damaged).toBe(true);
      expect(line, damaged).toBe(damaged.slice(0, from).split("\n").length);
    }
    const imported = document.imported();
    const failed = diagnostics.some(({ severity }) => severity === "error");
    expect(imported.notation === undefined, damaged).toBe(failed || imported.format === "zw");
    document.close();
  }
});

/** A `try` line may end in a comment that says what it gives. */
import { expect } from "vitest";

export const ALL = 1000;

export const weightOf = (logWeight) => Number(Math.exp(logWeight).toPrecision(4));
export const outputsOf = (forest) => forest.translations(ALL).outputs.map(({ text }) => text);
const exponentOf = (raised) => Number([...raised].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit)).join(""));

/** What a comment may claim, and how to check it. */
const CLAIMS = [
  [/^rejected$/, (forest) => expect(forest.summary().accepted).toBe(false)],
  [/^(\d+) (?:derivation|run|reading)s?$/, (forest, count) => expect(forest.summary().derivations).toBe(count)],
  [/^infinitely many derivations$/, (forest) => expect(forest.summary().derivations).toBe("infinite")],
  [
    /^over 10(\S+) (?:derivations|readings)$/,
    (forest, raised) => expect(forest.summary().derivations).toHaveLength(exponentOf(raised) + 1),
  ],
  [/^(\d+) translations$/, (forest, count) => expect(outputsOf(forest)).toHaveLength(Number(count))],
  [/^gives “(.*)”$/, (forest, output) => expect(outputsOf(forest)).toEqual([output])],
  [/^weight (\S+)$/, (forest, weight) => expect(weightOf(forest.summary().logWeight)).toBe(Number(weight))],
  [/^best (\S+)$/, (forest, weight) => expect(weightOf(forest.summary().bestLogWeight)).toBe(Number(weight))],
];

/** The comment after a `try` line, if it has one. */
export const claimsOn = (line) => line.match(/" {2,}# (.*)$/)?.[1];

export function checkClaims(forest, claims) {
  for (const claim of claims.split(", ")) {
    const [pattern, check] = CLAIMS.find(([known]) => known.test(claim)) ?? expect.unreachable(claim);
    check(forest, claim.match(pattern)[1]);
  }
}

import { expect, test } from "vitest";
import { saved, zipwood, zipwoodJson } from "./support.js";

const ENGLISH = "grammars/sentences.zw";
const TELESCOPE = "I saw the green light on the hill with a telescope";
const SMALL = saved(`analysis A
  S -> N(X) | N(X) too@Y { too(Y,X) }
  N(X) -> bank@X { bank(X) } [0.5] | bank@X { bench(X) } [0.25]
transfer T
  bank(X) -> banque(X) [0.5] | rive(X) [2]
  bank(X) too(Y,X) -> aussi(X)
  bench(X) -> banc(X)
`);

const counts = (...options) => {
  const { source, target } = zipwoodJson(["transfer", ENGLISH, TELESCOPE, ...options]).answer;
  return [source.derivations, target.derivations];
};

test("a sentence is transferred, and narrowed from either side", () => {
  expect(counts()).toEqual(["20", "30"]);
  expect(counts("--require", "mod(2, 9)", "--forbid", "saw(2)")).toEqual(["4", "6"]);
  expect(counts("--require-target", "feu(5)")).toEqual(["10", "10"]);
  expect(counts("--forbid-target", "feu(5)", "--forbid-target", "scier(2)")).toEqual(["10", "10"]);
});

test("readings come best first, and elements with their counts and makers", () => {
  const { answer } = zipwoodJson(["transfer", SMALL, "bank", "--best", "--elements", "--why", "rive(1)"]);
  expect(answer.readings[0]).toEqual(["rive(1)"]);
  expect(answer.logWeights.map(Math.exp)).toEqual([1, 0.25, 0.25].map((weight) => expect.closeTo(weight)));
  expect(answer.elements.source.elements).toContainEqual(expect.objectContaining({ text: "bank(1)", share: 0.5 }));
  expect(answer.provenance).toEqual([{ rule: 1, source: ["bank(1)"], target: ["rive(1)"], derivations: "1" }]);
});

test("a dropped reading is shown with what its rule lacks", () => {
  const { stdout } = zipwood(["transfer", SMALL, "bank too"]);
  expect(stdout).toContain("Dropped because of too(2,1), for example: bench(1) too(2,1)");
  expect(stdout).toContain("the rule on line 6 lacks bank(1)");
});

test("in a list, a sentence with an unknown word or no parse costs only its own line", () => {
  const { status, answers } = zipwoodJson(["transfer", SMALL, "--inputs", "-"], "bank\nbank two\ntoo\n");
  expect(status).toBe(1);
  expect(answers[0].target.derivations).toBe("3");
  expect(answers[1].error).toContain('Word 2 of the sentence, "two", is unknown');
  expect(answers[2]).toMatchObject({
    source: { derivations: "0" },
    reason: expect.stringContaining('Expected "bank"'),
  });
});

test("an analysis block asks for a sentence, and parses like a grammar", () => {
  expect(zipwood(["transfer", SMALL])).toMatchObject({ status: 1, stderr: expect.stringContaining("give a sentence") });
  expect(zipwoodJson(["parse", ENGLISH, TELESCOPE]).answer.derivations).toBe("20");
});

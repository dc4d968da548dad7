import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { engine } from "./support.js";

const FOLDER = new URL("../../grammars/course/", import.meta.url);
const FILES = readdirSync(FOLDER);

/**
 * For each exercise, a slip that a student might make, as a change to the reference, and its counterexample. Each passes every test that the
 * exercise lists, so only the comparison can find what it ought to accept or reject.
 */
const SLIPS = {
  counting: ["a S b | a b", "a b | a a b b | a a a a b b b b", "accept a a a b b b"],
  agreement: ["the dogs near NP", "the dogs near Many", "accept the dogs near the dog bark"],
  equal: ["| S S |", "| a b S |", "accept b a a b"],
  brackets: ["Group S", "Group Group | Group Group Group", "accept ( ) ( ) ( ) ( )"],
  precedence: ["( E )", "( E - P )", "accept ( n )"],
  chomsky: ["S B | C B", "S B | C B | C Rest", "reject a c a b b"],
  "both-ends": ["extra -> extra : a ..", "extra -> extra : a a ..", "accept a a"],
  "not-palindromes": ["a .. a | b .. b", "a .. a", "accept b a b b"],
  squeeze: ["none -> B : b/b", "", "accept b / b"],
  "other-strand": ["g/ε .. ε/c", "g/ε .. ε/c | g/c ..", "reject g a / c t"],
  adjectives: [
    "<Adj Noun>",
    "<Adj cat/chat> | <Adj Adj cat/chat>",
    "accept the black black black cat / le chat noir noir noir",
  ],
  postfix: ["E +/ε T", "T +/ε E", "accept x + x + x / x x + x +"],
  sorting: [
    "final q",
    "final p q\n  p -> as : a { r := a }\n  as -> q : b { r := r b }\n  p -> q : b { r := b }",
    "accept a / a",
  ],
  "surname-first": ["r := r c", "r := c r", "accept - a b . / a b - ."],
  "last-word": [/begin -> done.*/, "", "accept a / a"],
  crossing: ["A(a, c)", "A(ε, ε)", "reject b d"],
  "three-times": ["W(a, a, a)", "", "accept a a a"],
  "four-in-two": [/S\(x y\).*/s, "S -> L R\n  L -> a L b | ε\n  R -> c R d | ε", "reject a b"],
  dealing: [
    /D\(a x.*\n.*/,
    "D(a b x; a y, b z) -> D(x; y, z)\n  D(a a x; a y, a z) -> D(x; y, z)\n  D(b; b, ε)",
    "accept a / a",
  ],
  packing: [
    /SUBJECT VERB (.*)\n.*\n.*/,
    "BOTH $1\n  BOTH -> student(1) notice(2) | eye(1) stain(2)",
    "accept animal(3) arg1(2,1) arg2(2,3) eye(1) notice(2)",
  ],
  "no-crossing": ["mod(1,5) | mod(2,5)", "mod(2,5)", "accept eat(1) mod(1,5) mod(2,3) pizza(2)"],
  "heavy-smoker": [
    "old(A) -> vieux(A)",
    "old(A) mod(N,A) bag(N) -> vieux(A) mod(N,A) sac(N)",
    "accept fumeur(2) mod(2,1) vieux(1)",
  ],
  "missing-you": ["tu(X) | vous(X)", "tu(X)", "accept arg1(2,3) arg2(2,1) je(1) manquer(2) vous(3)"],
  "from-a-sentence": [
    "NP(X) -> NP(X) PP(P)      {",
    "NP(X) -> mice@X PP(P) { mouse(X)",
    "accept arg1(2,1) arg2(2,3) arg2(4,5) cat(1) cat(3) cat(5) chase(2) mod(3,4) with(4)",
  ],
};

test("the exercises are numbered from 1 without a gap", () => {
  expect(FILES.map((file) => Number.parseInt(file, 10))).toEqual(FILES.map((_, index) => index + 1));
});

describe.each(FILES)("%s", (file) => {
  const text = readFileSync(new URL(file, FOLDER), "utf8").replaceAll("\r\n", "\n");
  const document = engine.open(text);
  const [exercise] = document.exercises();

  test("has a title, a prompt, a hint, both kinds of test, and no warning", () => {
    expect(document.check().diagnostics).toEqual([]);
    expect(text).toMatch(/^# .{3,30}\n# .{20,80}\.\n/);
    expect(exercise.prompt).not.toBe("");
    expect(exercise.hints).not.toEqual([]);
    expect(new Set(exercise.tests.map((one) => one.expect))).toEqual(new Set(["accept", "reject"]));
  });

  test("is passed by its reference", () => {
    expect(document.judge({ reference: true })).toMatchObject({ state: "passed" });
  });

  test("has a starter that runs, and fails", () => {
    expect(document.judge()).toMatchObject({ state: "failed" });
    for (const { block, input } of document.check().tries) {
      expect(document.parse({ block, input }).summary().accepted, input).toBe(true);
    }
  });

  test("finds a counterexample to a slip that its tests miss", () => {
    const [right, wrong, found] = SLIPS[file.replace(/^\d+-|\.zw$/g, "")];
    const { from, to } = exercise.reference.span;
    const { tests, counterexample, state } = document.judge({ submission: text.slice(from, to).replace(right, wrong) });
    expect(tests.filter((one) => one.state !== "passed")).toEqual([]);
    expect(state).toBe("failed");
    const sides = [counterexample.input, counterexample.output].filter((side) => side !== undefined);
    expect(`${counterexample.expect} ${sides.join(" / ")}`).toBe(found);
  });
});

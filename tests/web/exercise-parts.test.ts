import { expect, test } from "vitest";
import { handoutOf, starterOf } from "../../web/src/exercise/parts.js";
import { engine } from "../api/support.js";

function paperOf(text: string) {
  const document = engine.open(text);
  return { text, ...document.check(), exercises: document.exercises() };
}

const SHEET = `# Week 1
exercise One
  prompt "Rows of 🍎. The reference is hidden."
  answer First
  reference FirstKey
  accept "🍎"

# The trick is recursion.
grammar FirstKey
  S -> 🍎 | 🍎 S

grammar First
  S -> 🍎
  try FirstKey "🍎 🍎 🍎"  # a secret
  try First "🍎"
  S -> b

grammar Spare
  S -> S 🍎 | 🍎

exercise Two
  prompt "Translate."
  answer Second
  reference SecondKey
  source Words

packed Words
  S -> cat(1) | dog(1)

transfer Second
  cat(X) -> chat(X)

transfer SecondKey
  cat(X) -> chat(X)
  dog(X) -> chien(X)

try Spare "🍎"
`;
const paper = paperOf(SHEET);
const [one, two] = paper.exercises;

test("a starter is the answer with its own try lines, and nothing else", () => {
  expect(starterOf(paper, one)).toBe('grammar First\n  S -> 🍎\n  S -> b\n\ntry First "🍎"\n');
});

test("the starter of a transfer brings its source", () => {
  expect(starterOf(paper, two)).toBe("transfer Second\n  cat(X) -> chat(X)\n\npacked Words\n  S -> cat(1) | dog(1)\n");
});

test.for([
  { exercise: one, blocks: ["FirstKey", "First"] },
  { exercise: two, blocks: ["SecondKey", "Second", "Words"] },
])("the handout of $exercise.name holds that exercise alone, and judges alike", ({ exercise, blocks }) => {
  const handout = paperOf(handoutOf(paper, exercise));
  expect(handout.diagnostics).toEqual([]);
  expect(handout.blocks.map(({ name }) => name)).toEqual(blocks);
  expect(handout.exercises.map(({ name }) => name)).toEqual([exercise.name]);
  expect(starterOf(handout, handout.exercises[0])).toBe(starterOf(paper, exercise));
  const { message } = engine.open(SHEET).judge({ exercise: exercise.name });
  expect(engine.open(handout.text).judge()).toMatchObject({ state: "failed", message });
});

test("a handout without the reference has no trace of it", () => {
  const handout = paperOf(handoutOf(paper, one, false));
  expect(handout.diagnostics).toEqual([]);
  expect(handout.text).not.toMatch(/Key|trick|🍎 S/);
  expect(handout.exercises[0].prompt).toBe(one.prompt);
});

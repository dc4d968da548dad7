import { expect, test } from "vitest";
import { loadEngine, ZipwoodError } from "zipwood";
import { CATALAN, engine, example, thrownBy } from "./support";

test("a faulty document opens, and its other methods throw its diagnostics", () => {
  const document = engine.open('S -> "a');
  const error = thrownBy(() => document.parse({ input: "a" }));
  expect(error).toBeInstanceOf(ZipwoodError);
  expect(error).toMatchObject({ kind: "input", diagnostics: document.check().diagnostics });
});

const catalan = engine.open(CATALAN);
const forest = catalan.parse({ input: "aaa" });

test.each([
  ["an unknown block", () => catalan.parse({ block: "Missing", input: "a" })],
  ["a pair for one tape", () => catalan.parse({ input: "a", output: "a" })],
  ["translating with a grammar", () => catalan.translate("a")],
  ["transfer with no packed block", () => catalan.transfer()],
  ["an unknown form", () => catalan.convert("chomsky")],
  ["an intersection the wrong way round", () => example("copy").intersect("Any", "Copy")],
  ["an index that is no number", () => forest.derivation({ index: "first" })],
  ["a negative index", () => forest.derivation({ index: "-1" })],
  ["a place past the worst", () => forest.derivation({ best: 2 })],
  ["a node that is not there", () => forest.nodes([1_000_000])],
  ["a zipper run of a tree", () => forest.zipperRun({ index: "0" })],
  ["a register run of a tree", () => forest.registerRun({ index: "0" })],
  ["a draw from infinitely many", () => engine.open("S -> S | a").parse({ input: "a" }).derivation({ seed: 1 })],
])("%s is an input error", (_, call) => {
  expect(thrownBy(call)).toMatchObject({ name: "ZipwoodError", kind: "input" });
  expect(forest.summary().derivations).toBe("2");
});

test.each([{ seconds: 0.3 }, { megabytes: 32 }])("the engine works on after the limit %j", async (limits) => {
  const document = (await loadEngine()).open(CATALAN, limits);
  for (let round = 0; round < 3; round++) {
    expect(thrownBy(() => document.parse({ input: "a".repeat(5000) }).summary())).toMatchObject({ kind: "limit" });
    expect(document.parse({ input: "aaaa" }).summary().derivations).toBe("5");
  }
});

test("a derivation past maxNodes is a limit", () => {
  expect(thrownBy(() => forest.derivation({ index: "0" }, 2))).toMatchObject({ kind: "limit" });
});

test("a result outlives its document, and a closed handle refuses", () => {
  const document = engine.open(CATALAN);
  const result = document.parse({ input: "aaaa" });
  document.close();
  document.close();
  expect(result.derivation({ index: "4" }).nodes).toHaveLength(7);
  expect(() => document.check()).toThrow(/closed/);
  result.close();
  expect(() => result.summary()).toThrow(/closed/);
});

test("closing a forest gives its memory back", async () => {
  const document = (await loadEngine()).open(CATALAN, { megabytes: 16 });
  const parse = () => document.parse({ input: "a".repeat(50) });
  const held = [];
  const error = thrownBy(() => {
    while (held.length < 1000) held.push(parse());
  });
  expect(error).toMatchObject({ kind: "limit" });
  expect(held.length).toBeGreaterThan(1);
  for (const result of held) result.close();
  expect(thrownBy(() => held.map(parse))).toBeUndefined();
});

test("setLimits reaches later calls", () => {
  const document = engine.open(CATALAN);
  const parse = () => document.parse({ input: "a".repeat(150) }).close();
  document.setLimits({ megabytes: 1 });
  expect(thrownBy(parse)).toMatchObject({ kind: "limit" });
  document.setLimits({ megabytes: 500 });
  expect(thrownBy(parse)).toBeUndefined();
});

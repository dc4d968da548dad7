import { expect, test } from "vitest";
import { CATALAN, engine, example } from "./support";

const catalan = (words) => engine.open(CATALAN).parse({ input: "a".repeat(words) });
const shape = ({ nodes }) => nodes.map(({ children }) => children.length).join("");

test("counts are exact at any size, and any derivation can be picked", () => {
  const forest = catalan(41);
  expect(forest.summary().derivations).toBe("2622127042276492108820");
  expect(forest.derivation({ index: "2622127042276492108819" }).nodes).toHaveLength(81);
  expect(() => forest.derivation({ index: "2622127042276492108820" })).toThrow();
});

test("indices reach each derivation once, and a seed always draws the same", () => {
  const forest = catalan(5);
  const shapes = Array.from({ length: 14 }, (_, index) => shape(forest.derivation({ index: String(index) })));
  expect(new Set(shapes).size).toBe(14);
  const drawn = forest.derivation({ seed: 7 });
  expect(forest.derivation({ seed: 7 })).toEqual(drawn);
  expect(shapes[drawn.index]).toBe(shape(drawn));
});

test("the best derivations come in order of weight", () => {
  const forest = engine.open("S -> A [0.2] | B [0.7]\nA -> a\nB -> a").parse({ input: "a" });
  const ranked = [0, 1].map((best) => forest.derivation({ best }));
  expect(ranked.map(({ nodes }) => nodes[1].symbol)).toEqual(["B", "A"]);
  expect(ranked[0].logWeight).toBeCloseTo(Math.log(0.7));
});

test("a rejection names unknown words", () => {
  const summary = engine.open("S -> dogs bark").parse({ input: "cats bark" }).summary();
  expect(summary).toMatchObject({ accepted: false, derivations: "0", unknownWords: ["cats"] });
});

test("nodes open on demand, and the text reads back with the same count", () => {
  const forest = catalan(5);
  const [root] = forest.nodes([0], 3);
  expect(root).toMatchObject({ symbol: "S", derivations: "14", complete: false, covers: [{ from: 0, to: 5 }] });
  expect(root.alternatives).toHaveLength(3);
  const { text, complete } = forest.text(1000);
  expect(complete).toBe(true);
  expect(engine.open(text).parse({ input: "aaaaa" }).summary().derivations).toBe("14");
});

test("a zipper run closes both tapes", () => {
  const pair = { input: "b l t - sandwich", output: "bread lettuce tomato mayonnaise bacon bread" };
  const { accepted, configurations } = example("sandwich")
    .parse({ block: "SandwichZipper", ...pair })
    .zipperRun({ index: "0" });
  expect(accepted).toBe(true);
  expect(configurations.map(({ unread }) => unread.map(({ from, to }) => to - from).join())).toEqual([
    "5,6",
    "4,4",
    "3,3",
    "2,2",
    "1,1",
    "0,0",
  ]);
});

test("a register run ends with the translation and its origins", () => {
  const forest = example("copy").parse({ input: "ab" });
  const { steps, written, outputRegister } = forest.registerRun({ index: "0" });
  const { head, tail } = steps.at(-1).contents[outputRegister];
  expect([...head, ...tail].map((word) => written[word].origin)).toEqual([1, 2, 2, 1, 2]);
  expect(forest.translations().outputs).toMatchObject([{ text: "a b # a b", origins: [[1, 2, 2, 1, 2]] }]);
});

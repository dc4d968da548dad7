import { expect, test } from "vitest";
import { rowOf } from "../../web/src/pictures/readings/columns.js";
import { sceneOf, stretchOf } from "../../web/src/pictures/readings/scene.js";
import { measure, outside, overlapping, seeded, WORDS } from "./boxes.js";

function elementOf(label, nodes, derivations = "1") {
  return { text: nodes.length > 0 ? `${label}(${nodes})` : label, label, arguments: nodes, derivations, share: 0.5 };
}

function countsOf(source, target, words?) {
  const side = { derivations: "2" };
  const distinct = (elements) => ({ elements: [...new Map(elements.map((each) => [each.text, each])).values()] });
  return {
    summary: { source: side, target: side, words },
    elements: { source: distinct(source), target: distinct(target) },
  };
}

function randomCounts(seed) {
  const below = seeded(seed);
  const nodes = 1 + below(40);
  const side = () =>
    Array.from({ length: below(120) }, () => {
      const ends = Array.from({ length: [0, 1, 1, 2, 2, 2, 3, 4][below(8)] }, () => `${below(nodes)}`);
      return elementOf(WORDS[below(WORDS.length)], ends, `${1 + below(2)}`);
    });
  return countsOf(side(), side());
}

test("every element is drawn or folded in some window, and no two boxes overlap", () => {
  for (let seed = 0; seed < 40; seed++) {
    const counts = randomCounts(seed);
    const row = rowOf(counts, measure);
    const room = seed % 2 ? 360 : 800;
    const reached = new Set();
    for (let first = 0; first <= (stretchOf(row, room, 0).window?.lastFirst ?? 0); first++) {
      const { parts, folds, width, overhang, reach } = sceneOf(row, stretchOf(row, room, first));
      const boxes = [...parts, ...folds].map(({ box }) => ({ ...box, x: box.x + overhang, y: box.y + reach.source }));
      expect(overlapping(boxes), `seed ${seed}`).toEqual([]);
      const size = { width: width + 2 * overhang, height: reach.source + reach.target };
      expect(outside(boxes, size), `seed ${seed}`).toEqual([]);
      for (const { side, entry } of parts) reached.add(`${side} ${entry.text}`);
      for (const { side, entries } of folds) for (const { text } of entries) reached.add(`${side} ${text}`);
    }
    const all = ["source", "target"].flatMap((side) =>
      counts.elements[side].elements.map(({ text }) => `${side} ${text}`),
    );
    expect([...reached].sort(), `seed ${seed}`).toEqual(all.sort());
  }
});

test("every word has a column, and a fresh node stands after the node that it is joined to", () => {
  const words = "a b c d e f g h i j k".split(" ");
  const target = [elementOf("le", ["n1"]), elementOf("det", ["2", "n1"]), elementOf("il", ["n2"])];
  const { columns } = rowOf(countsOf([elementOf("mod", ["10", "2"])], target, words), measure);
  expect(columns.map(({ name, word }) => word ?? name).join(" ")).toBe("a b n1 c d e f g h i j k n2");
});

import { expect, test } from "vitest";
import { forestScene } from "../../web/src/pictures/forest/scene.js";
import { cached, MAX_SIZE, openingView, unfold, withLimit } from "../../web/src/pictures/forest/unfold.js";
import { layOutLabelled } from "../../web/src/pictures/graphs/labelled.js";
import { layOutLayered } from "../../web/src/pictures/graphs/layered.js";
import { readingScene } from "../../web/src/pictures/transfer/reading-scene.js";
import { measure, outside, overlapping, seeded, WORDS } from "./boxes.js";

/** A forest given by each node's right sides, in which a number is a child. */
function forestOf(sidesOf, asked = []) {
  return async (ids, limit) =>
    ids.map((id) => {
      asked.push(id);
      const sides = sidesOf(id);
      const alternatives = sides.slice(0, limit).map((side) => ({
        derivations: "12345",
        fired: [],
        items: side.map((item) => (typeof item === "number" ? { node: item } : { word: item, tape: 0 })),
      }));
      const covers = [{ tape: 0, from: 0, to: id }];
      return { id, symbol: `N${id}`, covers, derivations: "7", alternatives, complete: sides.length <= limit };
    });
}

async function draw(fetch, unordered = false) {
  return forestScene(await unfold(fetch, await openingView(fetch, 0)), { measure, unordered }, layOutLayered);
}

test("cards, their boxes and their labels stay apart, in forests with sharing and cycles", async () => {
  for (let seed = 0; seed < 25; seed++) {
    const random = seeded(seed);
    const some = (most, make) => Array.from({ length: random(most + 1) }, make);
    const side = () => some(3, () => (random(2) ? random(10) : WORDS[random(5)]));
    const sides = Array.from({ length: 10 }, (_, id) => [id < 9 ? [id + 1] : [], ...some(3, side)]);
    const scene = await draw(
      forestOf((id) => sides[id]),
      seed % 2 === 0,
    );
    expect(scene.cards.map(({ shown }) => shown.node.id).sort()).toEqual([...sides.keys()]);
    expect(scene.edges).toHaveLength(sides.flat(2).filter((item) => typeof item === "number").length);
    expect(overlapping(scene.cards)).toEqual([]);
    expect(outside(scene.cards, scene)).toEqual([]);
    for (const card of scene.cards) {
      const shapes = [card.head, ...card.alternatives];
      expect([...overlapping(shapes), ...outside(shapes, card)]).toEqual([]);
      for (const shape of shapes) {
        const labels = shape.labels.map(({ x, y, width }) => ({ x: x - width / 2, y: y - 6, width, height: 12 }));
        expect([...overlapping(labels), ...outside(labels, shape)]).toEqual([]);
      }
    }
    for (const { from, to, back } of scene.edges) expect(scene.cards[to].y <= scene.cards[from].y).toBe(back);
  }
});

test.each([
  ["their words", true, [1, 2, 3, 4]],
  ["the rules, where there are no words", false, [3, 1, 4, 2]],
])("nodes stand in the order of %s", async (_, spans, expected) => {
  const fetch = forestOf((id) =>
    id === 0
      ? [
          [3, 1],
          [4, 2],
        ]
      : [["a"]],
  );
  const { cards } = await draw(async (ids, limit) =>
    (await fetch(ids, limit)).map((node) => ({ ...node, covers: spans ? node.covers : [] })),
  );
  const byPlace = cards.slice(1).sort((a, b) => a.x - b.x);
  expect(byPlace.map(({ shown }) => shown.node.id)).toEqual(expected);
});

test("an endless forest opens at its top, and starts again lower when the picture is full", async () => {
  const asked = [];
  const fetch = cached(forestOf((id) => [0, 2, 4, 6].map((k) => [8 * id + k + 1, 8 * id + k + 2]), asked));
  let view = await openingView(fetch, 0);
  expect((await unfold(fetch, view)).nodes.length).toBeLessThan(30);
  expect(asked.length).toBeLessThan(150);
  for (let opened = 0; opened < 100 && view.root === 0; opened++) {
    const { nodes } = await unfold(fetch, view);
    expect(nodes.length).toBeLessThanOrEqual(MAX_SIZE);
    view = await withLimit(fetch, view, nodes.find(({ alternatives }) => alternatives.length === 0).node.id, 3);
  }
  expect(view.root).not.toBe(0);
  expect((await unfold(fetch, view)).nodes).toHaveLength(7);
});

test("a reading draws every element, of any arity, and none on top of another", async () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seeded(seed);
    const elements = Array.from({ length: random(16) }, () => ({
      label: WORDS[random(5)],
      arguments: Array.from({ length: random(5) }, () => `${random(6)}`),
    }));
    const scene = await readingScene(elements, [...elements.keys()], measure, layOutLabelled);
    const [labels, edgeLabels] = [scene.nodes.flatMap((node) => node.labels), scene.edges.map(({ label }) => label)];
    const parts = [...labels, ...scene.boxes, ...edgeLabels];
    expect(new Set(parts.map(({ element }) => element))).toEqual(new Set(elements.keys()));
    expect(overlapping(parts)).toEqual([]);
    expect(overlapping([...scene.nodes, ...scene.boxes, ...edgeLabels])).toEqual([]);
    expect(outside([...parts, ...scene.nodes], scene)).toEqual([]);
  }
});

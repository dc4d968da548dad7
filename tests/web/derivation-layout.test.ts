import { describe, expect, test } from "vitest";
import { formAt } from "../../web/src/pictures/derivation/forms.js";
import { reorderingOf } from "../../web/src/pictures/derivation/order.js";
import { windowAt } from "../../web/src/pictures/derivation/outline.js";
import { sceneOf, sceneWithin } from "../../web/src/pictures/derivation/scene.js";
import { boxOf } from "../../web/src/pictures/derivation/vertex.js";
import { shown } from "../../web/src/pictures/drawing/words.js";
import { boxBetween, measure, outside, overlap, overlapping, seeded, WORDS } from "./boxes.js";

/** Completes nodes whose pieces hold words as strings: numbers the words, and empties what is deleted. */
function derivationOf(nodes, tapeCount = 1) {
  const tapes = Array.from({ length: tapeCount }, () => []);
  for (const [tape, words] of tapes.entries()) {
    const stack = [{ node: 0, component: tape }];
    while (stack.length > 0) {
      const task = stack.pop();
      if (task.ends) task.ends.to = words.length;
      else if (task.text) task.piece.word = words.push({ text: task.text, node: task.owner }) - 1;
      else {
        const component = nodes[task.node].components[task.component];
        const texts = component.pieces;
        component.range = { from: words.length };
        component.pieces = texts.map((piece) => (typeof piece === "string" ? {} : piece));
        const tasks = texts.map((text, i) =>
          typeof text === "string" ? { text, owner: task.node, piece: component.pieces[i] } : text,
        );
        stack.push({ ends: component.range }, ...tasks.reverse());
      }
    }
  }
  for (const component of nodes.flatMap(({ components }) => components)) if (!component.range) component.pieces = [];
  return { logWeight: 0, nodes, tapes };
}

function randomDerivation(seed, { fanout, tapes, deleting }) {
  const random = seeded(seed);
  const nodes = [];
  const grow = (parent, depth) => {
    const id = nodes.length;
    const components = [0, 1]
      .slice(0, tapes)
      .flatMap((tape) => Array.from({ length: id === 0 ? 1 : 1 + random(fanout) }, () => ({ tape, pieces: [] })));
    const node = { symbol: WORDS[random(5)].toUpperCase(), rule: 0, parent, children: [], components };
    nodes.push(node);
    const place = (tape, piece) => {
      const choices = components.filter((component) => component.tape === tape);
      const { pieces } = choices[random(choices.length)];
      pieces.splice(random(pieces.length + 1), 0, piece);
    };
    for (let words = random(3); words > 0; words--) place(random(tapes), WORDS[random(5)]);
    for (let children = depth < 4 ? random(4) : 0; children > 0; children--) {
      const child = grow(id, depth + 1);
      node.children.push(child);
      for (const [component, { tape }] of nodes[child].components.entries()) {
        if (!deleting || random(5) > 0) place(tape, { node: child, component });
      }
    }
    return id;
  };
  grow(undefined, 0);
  return derivationOf(nodes, tapes);
}

/** S -> a S b | ε, applied `depth` times. */
function nested(depth) {
  return derivationOf(
    Array.from({ length: depth + 1 }, (_, id) => ({
      symbol: "S",
      rule: 0,
      parent: id > 0 ? id - 1 : undefined,
      children: id < depth ? [id + 1] : [],
      components: [{ tape: 0, pieces: id < depth ? ["a", { node: id + 1, component: 0 }, "b"] : [] }],
    })),
  );
}

const draw = (derivation, root = 0) => sceneOf(derivation, windowAt(derivation, root), measure);

describe.each([
  ["context-free", { fanout: 1, tapes: 1 }],
  ["context-free, deleting", { fanout: 1, tapes: 1, deleting: true }],
  ["two tapes", { fanout: 1, tapes: 2 }],
  ["tuples", { fanout: 3, tapes: 1 }],
  ["tuples on two tapes, deleting", { fanout: 3, tapes: 2, deleting: true }],
])("%s", (_, kind) => {
  const derivations = Array.from({ length: 40 }, (_, seed) => randomDerivation(seed, kind));

  test("labels stay apart, in the picture and clear of branches, from any root", () => {
    for (const derivation of derivations) {
      for (const root of [0, derivation.nodes.length >> 1]) {
        const scene = draw(derivation, root);
        const vertices = scene.trees.flatMap(({ nodes, leaves }) => [...nodes, ...leaves]);
        const boxes = vertices.map(boxOf);
        const lines = vertices.flatMap(({ branch }) => branch.slice(1).map((end, i) => boxBetween(branch[i], end)));
        expect(overlapping(boxes)).toEqual([]);
        expect(outside(boxes, scene)).toEqual([]);
        expect(lines.filter((line) => boxes.some((box) => overlap(line, box)))).toEqual([]);
      }
    }
  });

  test("each tape shows every node, and its words in order on one line", () => {
    for (const derivation of derivations) {
      for (const { tape, nodes, leaves } of draw(derivation).trees) {
        const words = leaves.filter(({ kind }) => kind === "word").sort((a, b) => a.x - b.x);
        expect(words.map(({ text, owner }) => ({ text, node: owner }))).toEqual(
          derivation.tapes[tape].map(({ text, node }) => ({ text: shown(text), node })),
        );
        expect(new Set(leaves.map(({ y }) => y)).size).toBe(1);
        expect(nodes).toHaveLength(derivation.nodes.length);
      }
    }
  });

  test("each sentential form rewrites one node of the form before", () => {
    for (const derivation of derivations.filter(({ nodes }) => nodes.length < 12)) {
      let form = [{ node: 0, component: 0 }];
      for (const [step, node] of derivation.nodes.entries()) {
        form = form.flatMap((piece) => (piece.node === step ? node.components[piece.component].pieces : [piece]));
        expect(formAt(derivation, step + 1, 0).symbols.map(({ piece }) => piece)).toEqual(form);
      }
    }
  });
});

test("an empty rule shows ε in its place", () => {
  expect(draw(nested(2)).trees[0].leaves.map(({ text }) => text)).toEqual(["a", "a", "ε", "b", "b"]);
});

test("a very deep tree folds, and its leaves still cover the input", () => {
  const derivation = nested(20_000);
  const { nodes, leaves } = draw(derivation).trees[0];
  expect(nodes.length).toBeLessThan(50);
  expect(leaves.filter(({ kind }) => kind === "folded").map(({ text }) => text)).toEqual(["a a ⋯ b b"]);
  expect(leaves.map(({ range }) => range.from)).toEqual([0, ...leaves.slice(0, -1).map(({ range }) => range.to)]);
  const { before, symbols, after } = formAt(derivation, 15_000, 0);
  expect(before + symbols.length + after).toBe(30_001);
  expect(symbols.filter(({ fresh }) => fresh)).toHaveLength(3);
});

test("a tree that must be folded is folded to fit, and a whole one never", () => {
  const room = draw(nested(500)).width / 2 + 60;
  expect(sceneWithin(nested(500), 0, room, measure).width).toBeLessThanOrEqual(room);
  expect(sceneWithin(nested(20), 0, room, measure).trees[0].nodes).toHaveLength(21);
});

test("a very long rule shows its two ends", () => {
  const node = { symbol: "S", rule: 0, children: [], components: [{ tape: 0, pieces: Array(5000).fill("a") }] };
  const { leaves } = draw(derivationOf([node])).trees[0];
  expect(leaves.filter(({ kind }) => kind === "word")).toHaveLength(12);
  expect(leaves[6].text).toBe("4,988 more");
});

test.each([
  ["A B", "A B", undefined],
  ["A B C", "C B A", "inverted"],
  ["A B C", "B A C", "reordered"],
  ["a A", "A x", "inverted"],
  ["a A", "x A", undefined],
  ["a A", "A", undefined],
  ["A A", "A", undefined],
])("%s written as %s is %s", (input, output, expected) => {
  const components = [input, output].map((side, tape) => ({
    tape,
    pieces: side.split(" ").map((symbol) => (symbol < "a" ? { node: symbol.charCodeAt(0) } : { word: 0 })),
  }));
  expect(reorderingOf({ components }, false)).toBe(expected);
  expect(reorderingOf({ components }, true)).toBeUndefined();
});

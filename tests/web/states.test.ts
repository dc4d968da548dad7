import { describe, expect, test } from "vitest";
import { layOut, layOutRound } from "../../web/src/pictures/graphs/machine/layout.js";
import { trace } from "../../web/src/pictures/graphs/machine/route.js";
import { wrapLabel } from "../../web/src/pictures/states/labels.js";
import { incidenceOf, labelled, stillShows, viewAround } from "../../web/src/pictures/states/view.js";
import { outside, overlapping, seeded } from "./boxes.js";

function randomSketch(seed) {
  const below = seeded(seed);
  const count = 1 + below(7);
  const states = Array.from({ length: count }, (_, id) => ({
    id,
    start: id === 0,
    width: below(4) ? 44 : 130,
    height: 44,
  }));
  const arrows = new Map();
  for (let i = below(2 * count + 1); i > 0; i--) {
    const [from, to] = [below(count), below(count)];
    arrows.set(`${from} ${to}`, { from, to, width: 20 + below(200), height: 20 * (1 + below(4)) });
  }
  return { states, arrows: [...arrows.values()] };
}

const cornered = ({ x, y, width, height }) => ({ x: x - width / 2, y: y - height / 2, width, height });

function densely(path) {
  return path.slice(1).flatMap((b, i) => {
    const a = path[i];
    const steps = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / 3);
    return Array.from({ length: steps }, (_, k) => ({
      x: a.x + ((b.x - a.x) * k) / steps,
      y: a.y + ((b.y - a.y) * k) / steps,
    }));
  });
}

function distanceToRim(point, state) {
  const radius = state.height / 2;
  const dx = Math.max(0, Math.abs(point.x - state.x) - (state.width / 2 - radius));
  return Math.hypot(dx, point.y - state.y) - radius;
}

describe.each(["across", "down", "round"])("a diagram laid out %s", (direction) => {
  const cases = Array.from({ length: 300 }, (_, seed) => {
    const sketch = randomSketch(seed);
    return { seed, sketch, drawing: direction === "round" ? layOutRound(sketch) : layOut(sketch, direction) };
  }).filter(({ drawing }) => drawing);

  test("keeps states and labels apart and within its bounds", () => {
    expect(cases.length).toBeGreaterThan(100);
    for (const { seed, drawing } of cases) {
      const bounds = cornered(drawing.bounds);
      const boxes = [...drawing.states, ...drawing.arrows.map(({ label }) => label)]
        .map(cornered)
        .map((box) => ({ ...box, x: box.x - bounds.x, y: box.y - bounds.y }));
      expect(overlapping(boxes), `seed ${seed}`).toEqual([]);
      expect(outside(boxes, bounds), `seed ${seed}`).toEqual([]);
    }
  });

  test("runs each arrow from the rim of its source to the rim of its target", () => {
    for (const { seed, sketch, drawing } of cases) {
      sketch.arrows.forEach(({ from, to }, i) => {
        const { points, tip } = drawing.arrows[i];
        expect(Math.abs(distanceToRim(points[0], drawing.states[from])), `seed ${seed}`).toBeLessThan(3);
        expect(Math.abs(distanceToRim(tip, drawing.states[to])), `seed ${seed}`).toBeLessThan(3);
      });
      expect(distanceToRim(drawing.starts[0].tip, drawing.states[0])).toBeCloseTo(1);
    }
  });

  test("leads no arrow through a label or a state", () => {
    const faulty = cases.filter(({ drawing }) =>
      [...drawing.arrows, ...drawing.starts]
        .flatMap((route) => densely(trace(route)))
        .some(
          (point) =>
            drawing.states.some((state) => distanceToRim(point, state) < -1) ||
            drawing.arrows.some(
              ({ label }) =>
                Math.abs(point.x - label.x) < label.width / 2 - 2 && Math.abs(point.y - label.y) < label.height / 2 - 2,
            ),
        ),
    );
    expect(faulty.map(({ seed }) => seed)).toEqual([]);
  });
});

test("three states that all lead to each other stand on a ring, joined by plain arcs", () => {
  const ids = [0, 1, 2];
  const states = ids.map((id) => ({ id, start: id === 0, width: 44, height: 44 }));
  const arrows = ids.flatMap((from) => ids.map((to) => ({ from, to, width: 30, height: 20 })));
  const drawing = layOut({ states, arrows }, "across");
  const sides = drawing.states.map((a, i) =>
    Math.hypot(a.x - drawing.states.at(i - 1).x, a.y - drawing.states.at(i - 1).y),
  );
  expect(Math.max(...sides) - Math.min(...sides)).toBeCloseTo(0);
  expect(drawing.arrows.filter((_, i) => arrows[i].from !== arrows[i].to).map(({ points }) => points.length)).toEqual(
    Array(6).fill(4),
  );
});

describe("the view of a machine", () => {
  const capacity = { states: 6, arrows: 12, labels: 4 };
  const machine = (count, transitions) => ({
    states: Array.from({ length: count }, (_, i) => ({ name: `q${i}`, start: i === 0, final: false })),
    transitions: transitions.map(([from, to], rule) => ({ from, to, rule, label: `w${rule}` })),
  });

  test("holds all of a small one, unreachable states too, with parallel transitions on one arrow", () => {
    const view = viewAround(
      incidenceOf(
        machine(3, [
          [0, 1],
          [0, 1],
          [1, 0],
        ]),
      ),
      { state: 0 },
      capacity,
    );
    expect(view.states.toSorted()).toEqual([0, 1, 2]);
    expect(view.arrows.map(({ transitions }) => transitions.length)).toEqual([2, 1]);
    expect(view.cut.size).toBe(0);
  });

  test("stays within its capacity, always labels the live transition, and marks the states that it cuts", () => {
    const below = seeded(1);
    for (const count of [3, 8, 200]) {
      const diagram = machine(
        count,
        Array.from({ length: 300 }, () => [below(count), below(count)]),
      );
      const incidence = incidenceOf(diagram);
      for (const transition of diagram.transitions) {
        const live = { state: transition.to, from: transition.from, rule: transition.rule };
        const view = viewAround(incidence, live, capacity);
        expect(view.states.length).toBeLessThanOrEqual(capacity.states);
        expect(view.arrows.length).toBeLessThanOrEqual(capacity.arrows);
        expect(view.arrows.flatMap((arrow) => labelled(arrow, live, capacity.labels))).toContain(transition);
        const drawn = new Set(view.arrows.flatMap(({ transitions }) => transitions));
        const cut = diagram.transitions.filter((one) => !drawn.has(one)).flatMap(({ from, to }) => [from, to]);
        expect(view.cut).toEqual(new Set(view.states.filter((state) => cut.includes(state))));
      }
    }
  });

  test("stays put until the run reaches its edge", () => {
    const chain = machine(
      20,
      Array.from({ length: 19 }, (_, i) => [i, i + 1]),
    );
    const view = viewAround(incidenceOf(chain), { state: 0 }, capacity);
    expect([1, 4, 5, 6].map((state) => stillShows(view, { state, from: state - 1 }))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});

describe("a label", () => {
  const length = (text) => 8 * text.length;

  test("stays on one line if it fits", () => {
    expect(wrapLabel("a/x .. b/y", 160, length)).toEqual(["a/x .. b/y"]);
  });

  test("breaks between the assignments of a streaming transition", () => {
    expect(wrapLabel('b { r1 := r1 b "#" r2 b, r2 := ε }', 220, length)).toEqual([
      'b { r1 := r1 b "#" r2 b,',
      "r2 := ε }",
    ]);
  });

  test("ends in an ellipsis if it would take many lines", () => {
    const lines = wrapLabel("word ".repeat(5000), 160, length);
    expect(lines.at(-1)).toBe("…");
    expect(Math.max(...lines.map(length))).toBeLessThan(200);
  });
});

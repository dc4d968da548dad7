import { describe, expect, test } from "vitest";
import { rowsOf } from "../../web/src/pictures/origins/graph.js";
import { abridge, flowOf, stretchAround } from "../../web/src/pictures/registers/flow.js";
import { seeded } from "./boxes.js";

/** Each step deals the registers out anew, drops some, and writes words between them. */
function randomRun(seed) {
  const below = seeded(seed);
  const registers = Array.from({ length: 1 + below(4) }, (_, i) => `r${i}`);
  const written = [];
  let held = registers.map(() => []);
  const contents = () =>
    held.map((words) =>
      words.length > 16
        ? { head: words.slice(0, 8), omitted: words.length - 16, tail: words.slice(-8) }
        : { head: words, omitted: 0, tail: [] },
    );
  const steps = [{ state: 0, assignment: [], contents: contents(), held }];
  for (let origin = 1; origin <= 12; origin++) {
    const assignment = registers.map(() => []);
    for (const register of registers.keys()) {
      if (below(8) > 0) assignment[below(registers.length)].push({ register });
      for (let i = below(4); i > 0; i--)
        assignment[below(registers.length)].push({ word: written.push({ text: "w", origin }) - 1 });
    }
    const before = held;
    held = assignment.map((parts) => parts.flatMap((part) => part.word ?? before[part.register]));
    steps.push({ state: 0, rule: 0, assignment, contents: contents(), held });
  }
  return { accepted: true, input: [], registers, outputRegister: 0, written, steps };
}

function expectInOrder(spans, left, right) {
  let edge = left;
  for (const { x, width } of spans) {
    expect(x).toBeGreaterThanOrEqual(edge - 0.01);
    edge = x + width;
  }
  expect(edge).toBeLessThanOrEqual(right + 0.01);
}

describe("the flow of a streaming step", () => {
  const widths = { item: (item) => 22 + 9 * ((item.word ?? 1) % 4), name: () => 44 };
  const cases = Array.from({ length: 25 }, (_, seed) => randomRun(seed)).flatMap((run, seed) =>
    run.steps.map((_, step) => ({ run, step, flow: flowOf(run, step, widths, 300 + 60 * seed) })),
  );

  test("spells each register's new contents, counting what it leaves out", () => {
    for (const { run, step, flow } of cases) {
      flow.after.forEach(({ pieces }, register) => {
        const spelled = pieces.flatMap(({ cells }) =>
          cells.flatMap((cell) => cell.word ?? Array(cell.omitted).fill(null)),
        );
        const held = run.steps[step].held[register];
        expect(spelled.map((word, i) => word ?? held[i])).toEqual(held);
      });
    }
  });

  test("either carries old contents over at their width or drops them", () => {
    for (const { flow } of cases) {
      flow.before.forEach(({ pieces: [old] }, register) => {
        const moved = flow.after.flatMap(({ pieces }) => pieces).filter(({ source }) => source === register);
        expect(moved.map(({ width }) => width)).toEqual(flow.dropped.includes(register) ? [] : [old.width]);
      });
    }
    expect(cases.some(({ flow }) => flow.dropped.length > 0)).toBe(true);
  });

  test("keeps registers apart, and pieces inside them", () => {
    for (const { flow } of cases) {
      for (const row of [flow.before, flow.after]) {
        expectInOrder(row, 0, flow.width);
        for (const { pieces, x, width } of row) expectInOrder(pieces, x, x + width);
      }
    }
  });

  test("never joins the two ends of a long register without a gap", () => {
    expect(abridge({ head: [0], omitted: 5, tail: [6] }, 8)).toEqual([{ word: 0 }, { omitted: 5 }, { word: 6 }]);
  });
});

test("the stretch of input on show holds the head and fills the room", () => {
  for (const centre of [-1, 0, 3, 9_999, 19_999]) {
    const { from, to } = stretchAround(centre, 20_000, () => 40, 410);
    expect(to - from).toBe(10);
    expect(from <= Math.max(0, centre) && centre < to).toBe(true);
  }
  expect(stretchAround(-1, 0, () => 40, 410)).toEqual({ from: 0, to: 0 });
});

describe("an origin graph", () => {
  const widthOf = (tape, position) => 26 + 30 * ((position + tape) % 3);

  test.each([1, 5, 40, 20_000])("over %d words joins each output word on show to its origin", (length) => {
    const below = seeded(length);
    const origins = Array.from({ length: 2 * length }, () => 1 + below(length));
    const graph = { input: Array(length).fill("a"), output: origins.map(() => "x"), origins };
    const first = Math.max(0, length - 12);
    const rows = rowsOf(graph, first, 12, widthOf, 700);
    expect(rows.links).toHaveLength(Math.min(12, origins.length));
    for (const { position, from, to } of rows.links) {
      expect(rows.output.find(({ x }) => x === from).position).toBe(position);
      expect(rows.input.find(({ x }) => x === to).position).toBe(origins[position] - 1);
    }
    for (const row of [rows.input, rows.output]) {
      expectInOrder(
        row.map(({ x, width }) => ({ x: x - width / 2, width })),
        0,
        rows.width,
      );
      const skips = row.filter(({ position }, i) => position - (i > 0 ? row[i - 1].position : -1) > 1);
      expect(skips).toEqual([]);
    }
  });
});

test("of many registers, those that are drawn count the pieces that are not", () => {
  const registers = Array.from({ length: 40 }, (_, i) => `r${i}`);
  const one = (word) => ({ head: [word], omitted: 0, tail: [] });
  const gathered = registers.map((_, into) => (into === 39 ? registers.map((_, register) => ({ register })) : []));
  const steps = [
    { assignment: [], contents: registers.map((_, word) => one(word)) },
    { assignment: gathered, contents: [] },
  ];
  const flow = flowOf({ registers, outputRegister: 39, steps }, 1, { item: () => 22, name: () => 44 }, 600);
  expect(flow.after.map(({ register }) => register)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 39]);
  const cells = flow.after.at(-1).pieces.flatMap((piece) => piece.cells);
  expect(cells.map(({ word, omitted }) => word ?? `+${omitted}`)).toEqual([0, 1, 2, 3, "+32", 36, 37, 38, 39]);
  expect(flow.dropped).toEqual([]);
});

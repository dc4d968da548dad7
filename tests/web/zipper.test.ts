import { describe, expect, test } from "vitest";
import { advance } from "../../web/src/pictures/zipper/glide.js";
import { firstLineInView, lineAt, nearestStep, trackOf, wordsWithin } from "../../web/src/pictures/zipper/track.js";
import { OPENING, openingAt, outline, PITCH, teethOf } from "../../web/src/pictures/zipper/zip.js";
import { seeded } from "./boxes.js";

/** Steps read up to three words at each end. `readBy` has the step that reads each word of each tape. */
function randomRun(seed, steps) {
  const below = seeded(seed);
  const accepted = below(3) > 0;
  const readBy = Array.from({ length: 1 + below(2) }, () => {
    const arm = () => Array.from({ length: steps }, (_, i) => Array(below(4)).fill(i + 1)).flat();
    return [...arm(), ...Array(accepted ? 0 : below(9)).fill(undefined), ...arm().reverse()].map((step) => ({ step }));
  });
  const middles = readBy.map((words) =>
    words.findIndex(({ step }, i) => step === undefined || step < words[i - 1]?.step),
  );
  const configurations = Array.from({ length: steps + 1 }, (_, step) => ({
    state: 0,
    unread: readBy.map((words, tape) => {
      const isUnread = (word) => word.step === undefined || word.step > step;
      const from = words.findIndex(isUnread);
      const meeting = middles[tape] < 0 ? words.length : middles[tape];
      return from < 0 ? { from: meeting, to: meeting } : { from, to: words.findLastIndex(isUnread) + 1 };
    }),
  }));
  return { run: { accepted, tapes: readBy.map((words) => words.map(() => "w")), configurations, needed: [] }, readBy };
}

describe("a folded tape", () => {
  const cases = Array.from({ length: 150 }, (_, seed) => randomRun(seed, seed % 9)).map((one) => {
    const track = trackOf(one.run);
    return {
      ...one,
      track,
      placed: one.run.tapes.map((_, tape) => wordsWithin(one.run, track, tape, { from: 0, to: track.lines })),
    };
  });

  test("has every word once, down the left arm and up the right, each on a line of its own", () => {
    for (const { run, placed } of cases) {
      placed.forEach((words, tape) => {
        const arm = (name) => words.filter((word) => word.arm === name).sort((a, b) => a.line - b.line);
        const round = [...arm("left"), ...arm("right").reverse()];
        expect(round.map(({ position }) => position)).toEqual([...run.tapes[tape].keys()]);
        for (const side of [arm("left"), arm("right")]) {
          expect(side.filter((word, i) => word.line - side[i - 1]?.line < 1)).toEqual([]);
        }
      });
    }
  });

  test("has above the slider exactly the words that have been read", () => {
    for (const { run, readBy, track, placed } of cases) {
      for (const step of run.configurations.keys()) {
        const slider = lineAt(track, step);
        expect(nearestStep(track, slider + 0.4)).toBe(step);
        placed.forEach((words, tape) => {
          for (const { position, line } of words) {
            expect(readBy[tape][position].step <= step ? line + 1 <= slider : line >= slider).toBe(true);
          }
        });
      }
    }
  });

  test("shows in a window the words that reach into it, and keeps the slider there", () => {
    for (const { run, track, placed } of cases) {
      for (let step = 0; step < track.stops.length - 1; step += 0.7) {
        const slider = lineAt(track, step);
        const from = firstLineInView(track, slider, 4);
        expect(slider >= from && slider <= from + 4).toBe(true);
        const expected = placed[0].filter(({ line }) => line + 1 > from && line < from + 4);
        expect(wordsWithin(run, track, 0, { from, to: from + 4 })).toEqual(expected);
      }
    }
  });
});

describe("a zip", () => {
  const zip = { top: 0, slider: 100, bottom: 300, scroll: 0 };

  test("is shut above the slider and opens steadily below it", () => {
    const openings = Array.from({ length: 301 }, (_, y) => openingAt(zip, y));
    expect(openings[100]).toBe(0);
    expect(openings).toEqual(openings.toSorted((a, b) => a - b));
    expect(openings[300]).toBe(OPENING);
  });

  test.each([0, 3.7, 1000])("meshes its teeth in turn above the slider, scrolled by %d", (scroll) => {
    const heads = [-1, 1]
      .flatMap((side) => teethOf({ ...zip, scroll }, side).map(({ head: [x, y] }) => ({ side, x, y })))
      .filter(({ y }) => y < zip.slider - 1)
      .sort((a, b) => a.y - b.y);
    expect(heads.length).toBeGreaterThan(18);
    heads.slice(1).forEach(({ side, x, y }, i) => {
      expect(side).toBe(-heads[i].side);
      expect(y - heads[i].y).toBeCloseTo(PITCH / 2);
      expect(Math.sign(x)).toBe(-side);
    });
  });

  test("closes completely at the fold", () => {
    const shut = { ...zip, slider: zip.bottom };
    expect(openingAt(shut, zip.bottom)).toBe(0);
    expect(outline(shut, 9)).not.toMatch(/NaN|Infinity/);
  });
});

test.each([1, 20_000])("the slider glides %d steps and comes to rest within a second, never past its goal", (goal) => {
  let glide = { at: 0, speed: 0 };
  for (let frame = 0; frame < 60; frame++) {
    const next = advance(glide, goal, 1 / 60);
    expect(next.at >= glide.at && next.at <= goal).toBe(true);
    glide = next;
  }
  expect(glide).toEqual({ at: goal, speed: 0 });
});

import { expect, test } from "vitest";
import { clip, counted, formatCount, formatWeight } from "../../web/src/ui/format.js";

test("counts are exact while short, then rounded", () => {
  expect(formatCount("999999999999")).toBe("999,999,999,999");
  expect(formatCount(2n ** 300n)).toBe("2.04 × 10⁹⁰");
  expect(formatCount("9".repeat(400))).toBe("1.00 × 10⁴⁰⁰");
  expect(["0", "1", "infinite"].map((count) => counted(count, "run"))).toEqual([
    "0 runs",
    "1 run",
    "infinitely many runs",
  ]);
});

test("weights are shown beyond the range of a double", () => {
  expect(formatWeight(Math.log(0.25))).toBe("0.25");
  expect(formatWeight(2000 * Math.log(0.5))).toBe("8.71 × 10⁻⁶⁰³");
  expect([formatWeight("infinite"), formatWeight("-infinite")]).toEqual(["∞", "0"]);
});

test("clipping never splits a character", () => {
  expect(clip("a😀😀😀", 5)).toBe("a😀…");
  expect(clip("abc", 3)).toBe("abc");
});

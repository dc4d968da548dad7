import { expect, test } from "vitest";
import { isRightToLeft, notation, phrase, shown, spelled } from "../../web/src/pictures/drawing/words.js";

const visibly = (text) => text.replaceAll("\u2068", "«").replaceAll("\u2069", "»");

test("a string is isolated whole, and notation a word at a time", () => {
  expect(visibly(spelled(["חתול", "אוכל"]))).toBe("«חתול אוכל»");
  expect(visibly(notation("S -> قط/猫 كلب(1,2) | a"))).toBe("S -> «قط»/猫 «كلب»(1,2) | a");
  expect([shown("猫"), spelled(["a", "b"]), spelled([])]).toEqual(["猫", "a b", "ε"]);
});

test("a string's first letter gives its direction", () => {
  const strings = [["1", "(", "قط", "a"], ["a", "قط"], ["猫"], ["+"], []];
  expect(strings.map(isRightToLeft)).toEqual([true, false, false, false, false]);
});

test("what is cut short keeps its start, and is still closed", () => {
  expect(visibly(shown("ש".repeat(1000), 4))).toBe("«ששש…»");
  expect(notation(`${"w".repeat(1000)} -> a`)).toMatch(/^w{10,99}… -> a$/);
  expect(notation("a ".repeat(1000), 6)).toBe("a a a…");
  expect(phrase(String, { from: 1, to: 1e9 }, 2)).toBe("1 2 ⋯ 999999998 999999999");
  expect(phrase(String, { from: 1, to: 6 }, 2)).toBe("1 2 3 4 5");
});

import { expect, test } from "vitest";
import { MAX_ENTRIES, readList } from "../../web/src/batch/list.js";
import { csvOf, tallyOf } from "../../web/src/batch/verdicts.js";

const entriesOf = (text, format = {}) => readList(text, { pairs: false, literal: false, ...format }).entries;

test.each([
  ["18 : the sentence", "18", "the sentence"],
  ["1: the sentence", "1", "the sentence"],
  ["  007 :a", "7", "a"],
  ["2,085\u00a0:\u00a0a", "2085", "a"],
  ["\ufeff3\u200b : a", "3", "a"],
  ["3：猫", "3", "猫"],
  ["∞ : a", "infinite", "a"],
  ["123456789012345678901234567890 : a", "123456789012345678901234567890", "a"],
  ["1 :", "1", ""],
  ["1 : 2 : 3", "1", "2 : 3"],
  ["1 : # a", "1", "# a"],
  ["12:30", undefined, "12:30"],
  ["a 1 : b", undefined, "a 1 : b"],
])("%j expects %j of %j", (line, expected, input) => {
  expect(entriesOf(line)).toEqual([{ line: 1, expected, input }]);
});

test.each(["\n", "\r\n", "\r", "\r\r\n"])("comments and blank lines keep their numbers, with %j", (end) => {
  const list = readList(["# heading", " \t", "a", "  # more", "b"].join(end), { pairs: false, literal: false });
  expect(list.entries.map(({ line, input }) => [line, input])).toEqual([
    [3, "a"],
    [5, "b"],
  ]);
  expect(list.comments).toBe(2);
});

test("taken literally, every line is an input", () => {
  expect(entriesOf("#a\n\n1 : b\n", { literal: true }).map(({ input }) => input)).toEqual(["#a", "", "1 : b"]);
});

test("a tab parts a pair, and a spreadsheet's padding does not", () => {
  expect(entriesOf("a\tx\t\t\n1 :\tx\nb\na\tx\ty", { pairs: true })).toMatchObject([
    { input: "a", output: "x" },
    { input: "", output: "x", expected: "1" },
    { input: "b", output: undefined },
    { fault: expect.stringContaining("two columns") },
  ]);
  expect(entriesOf("a\t\t\na\tx").map(({ fault }) => fault)).toEqual([undefined, expect.stringContaining("no output")]);
});

test("lines past the most that a table can hold are counted", () => {
  expect(readList("a\n".repeat(MAX_ENTRIES + 3), { pairs: false, literal: false }).excess).toBe(3);
});

test("the tally and the CSV tell met, missed and unchecked counts apart, and text stays text", () => {
  const entries = entriesOf('2 : a\n1 : a\n1 : slow\n=1+1, "b"\nlater');
  const verdicts = new Map([
    ["a", { kind: "accepted", derivations: "2" }],
    ["slow", { kind: "stopped", note: "Too slow." }],
    ['=1+1, "b"', { kind: "rejected", derivations: "0" }],
  ] as const);
  expect(tallyOf(entries, verdicts)).toMatchObject({
    done: 4,
    accepted: 2,
    stopped: 1,
    expected: 3,
    met: 1,
    missed: 1,
  });
  expect(csvOf(entries, verdicts, false).split("\r\n")).toEqual([
    "line,input,verdict,derivations,expected,as expected,note",
    "1,a,accepted,2,2,true,",
    "2,a,accepted,2,1,false,",
    "3,slow,stopped,,1,,Too slow.",
    `4,"'=1+1, ""b""",rejected,0,,,`,
    "5,later,not run,,,,",
    "",
  ]);
});

/** Each `try` line of the gallery ends in a comment that says what it gives, and here that is held to be true. */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ALL, checkClaims, claimsOn, outputsOf, weightOf } from "./claims.js";
import { engine, example } from "./support.js";

const FOLDER = new URL("../../grammars/", import.meta.url);
const FILES = readdirSync(FOLDER).filter((file) => file.endsWith(".zw"));

describe.each(FILES)("%s", (file) => {
  const text = readFileSync(new URL(file, FOLDER), "utf8");
  const lines = text.split(/\r?\n/);
  const document = engine.open(text);
  const { diagnostics, tries, blocks } = document.check();

  test("has a title, a line on why it is interesting, something to show, and no warning", () => {
    expect(lines[0]).toMatch(/^# .{3,30}$/);
    expect(lines[1]).toMatch(/^# .{20,80}[.?]$/);
    expect(tries.length > 0 || blocks[0].kind === "packed").toBe(true);
    expect(diagnostics).toEqual([]);
  });

  test.for(tries)("$block on $input does what its comment says", ({ block, input, output, span }) => {
    checkClaims(document.parse({ block, input, output }), claimsOn(lines[span.line - 1]) ?? "(no comment)");
  });
});

const sorted = (readings) => readings.map((reading) => reading.toSorted().join(" ")).sort();
const readingsOf = (document) => sorted(document.transfer().readings(ALL).readings);

describe("what the examples say of themselves", () => {
  test("the French telescope is what the English one transfers to", () => {
    const french = readFileSync(new URL("telescope-french.zw", FOLDER), "utf8");
    const labels = new Set(french.match(/\p{Ll}[\p{L}\d]*(?=\()/gu));
    const unchanged = readingsOf(engine.open(`${french}\ntransfer Same\n  keep ${[...labels].join(" ")}`));
    expect(unchanged).toHaveLength(30);
    expect(unchanged).toEqual(readingsOf(example("telescope")));
  });

  test("one reading has two coverings, both among the telescope's", () => {
    const readings = readingsOf(example("coverings"));
    expect(readings).toHaveLength(2);
    expect(readingsOf(example("telescope"))).toEqual(expect.arrayContaining(readings));
  });

  test("the head switches for “across” and not for “in”", () => {
    expect(readingsOf(example("head-switching"))).toEqual([
      "arg1(2,1) arg2(2,5) elle(1) mod(2,3) rivière(5) traverser(2) à-la-nage(3)",
      "arg1(2,1) arg2(3,5) dans(3) elle(1) mod(2,3) nager(2) rivière(5)",
    ]);
  });

  test("the best translation of the bank weighs its reading times its rules", () => {
    const [best, ...others] = example("weighted-transfer").transfer().bestReadings(ALL).readings;
    expect(best.elements).toEqual(expect.arrayContaining(["banque(4)", "atteindre(2)"]));
    expect(weightOf(best.logWeight)).toBe(0.42);
    expect(others).toHaveLength(8);
  });

  test("a runaway grammar loses a third of its weight", () => {
    const total = (block) => weightOf(example("extinction").parse({ block }).summary().logWeight);
    expect([total("Runaway"), total("Tame")]).toEqual([0.6667, 1]);
  });

  test("inversion misses just the two inside-out orders", () => {
    const outputs = outputsOf(example("inside-out").parse({ block: "Inversion", input: "abcd" }));
    expect(outputs).not.toContain("b d a c");
    expect(outputs).not.toContain("c a d b");
  });

  test("the grammar for Copy has the transducer's pairs", () => {
    const pairs = (name) => example(name).generate({ block: "Copy", maxLength: 9, limit: ALL }).strings.sort();
    expect(pairs("copy-grammar")).toHaveLength(20);
    expect(pairs("copy-grammar")).toEqual(pairs("copy"));
  });
});

import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { saved, zipwood, zipwoodJson } from "./support.js";

const HEAD = 'exercise Counting\n answer Mine\n accept "ab" "aaabbb"\n reject ""\n require linear\n';
const PUBLIC = `${HEAD}grammar Mine\n S -> a\n`;
const PRIVATE = `${HEAD} reference Solution\n max-length 12\ngrammar Mine\n S -> a\ngrammar Solution\n S -> a S b | a b\n`;
const RIGHT = "grammar Mine\n S → a S b | a b\n";
const FITS_THE_TESTS = "S -> a b | a a a b b b";
const PALINDROMES = "S -> a S a | b S b | c S c | ε";

const linkTo = (text: string): string => zipwood(["link", "-"], text).stdout.trim();

function folderOf(files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(join(dirname(saved("")), "class-"));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

describe("compare", () => {
  test("gives a shortest counterexample and its side, in two documents or in one", () => {
    const { answer } = zipwoodJson(["compare", saved(FITS_THE_TESTS), saved(RIGHT), "--max-length", "7"]);
    expect(answer).toMatchObject({ equal: false, counterexample: { input: "a a b b", in: "second" } });
    expect(zipwood(["compare", saved(PRIVATE), "--block", "Solution"]).stdout).toContain("rejects “a”, unlike Mine");
    const named = zipwoodJson(["compare", saved(PRIVATE), saved(PRIVATE), "--block", "Solution"]).answer;
    expect(named).toMatchObject({ equal: true, second: "Solution", checkedLength: 8 });
  });

  test("shows an error of the other document with that document's name", () => {
    const broken = saved('S -> a\nS -> "b');
    const { status, stderr } = zipwood(["compare", saved(RIGHT), broken]);
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${broken}:2:6: error`)]);
  });

  test("claims nothing when it is stopped, but says how far it got", () => {
    const file = saved(PALINDROMES);
    const { status, answer } = zipwoodJson(["compare", file, file, "--max-length", "80", "--memory", "16"]);
    expect([status, answer.equal, answer.stopped]).toEqual([3, undefined, true]);
    expect(answer.error).toContain(`up to ${answer.checkedLength} words`);
  });
});

test("ambiguity draws two different derivations", () => {
  const [verdict, first, second] = zipwood(["ambiguity", saved("E -> E + E | n")])
    .stdout.trim()
    .split("\n\n");
  expect(verdict).toBe("G accepts “n + n + n” in more than one way.");
  expect(second).toContain("E");
  expect(first).not.toBe(second);
});

test("check warns of a reference that fails its own exercise", () => {
  expect(zipwoodJson(["check", saved(PRIVATE)]).answer.diagnostics).toEqual([]);
  expect(zipwoodJson(["check", saved(`${PRIVATE} S -> ε`)]).answer.diagnostics).toMatchObject([
    { severity: "warning", line: 4, message: expect.stringContaining("The reference fails Counting.") },
  ]);
});

describe("grade", () => {
  test("gives each file of a folder a row, whatever it holds", () => {
    const folder = folderOf({
      "exercise.zw": PRIVATE,
      ".DS_Store": "\0",
      "1-right.zw": Buffer.from(`\uFEFF${RIGHT.replaceAll("\n", "\r\n")}`, "utf16le"),
      "2-binary.zw": Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0, 0, 0]),
      "3-huge.zw": "#".repeat(17 * 2 ** 20),
      "4-own-reference.zw": PRIVATE.replace("a S b | a b", "a").replace(/ (accept|reject).*\n/g, ""),
      "5-broken.zw": 'S -> "a',
      "6/message.txt": `Here is mine:\n${linkTo(RIGHT).replace(/.{40}/g, "$&\n")}\nThanks`,
      "7-packed.gz": gzipSync(RIGHT),
      "8-imported.bnf": '<s> ::= "a" <s> "b" | "a" "b"',
      "10-commented.zw": `# from ${linkTo(PUBLIC)}\n${RIGHT}`,
    });
    const { status, answers } = zipwoodJson(["grade", join(folder, "exercise.zw"), folder, join(folder, "absent")]);
    expect(status).toBe(0);
    expect(answers.map(({ submission, state }) => `${basename(submission)} ${state}`)).toEqual([
      "1-right.zw passed",
      "2-binary.zw invalid",
      "3-huge.zw invalid",
      "4-own-reference.zw failed",
      "5-broken.zw invalid",
      "message.txt passed",
      "7-packed.gz passed",
      "8-imported.bnf passed",
      "10-commented.zw passed",
      "absent invalid",
    ]);
  });

  test("takes links, and a list of them with names", () => {
    const right = linkTo(RIGHT);
    const list = `name,link\nfirst,${right}\n\n# late\nsecond,${right.slice(0, -9)}\nthird,\n${linkTo(FITS_THE_TESTS)}\n`;
    const { answers } = zipwoodJson(["grade", linkTo(PRIVATE), "-", right], list);
    expect(answers).toMatchObject([
      { submission: "<stdin>:2 (first)", passed: true },
      { submission: "<stdin>:5 (second)", passed: false, message: expect.stringContaining("missing") },
      { submission: "<stdin>:6 (third)", passed: false },
      { submission: "<stdin>:7", counterexample: { input: "a a b b", expect: "accept" } },
      { submission: right, passed: true },
    ]);
  });

  test.each([
    ["a title above its heading", "Week 3\n\nName;Link\n", 4, "first 3 lines"],
    ["Excel's separator line", "sep=;\n", 2, ""],
    ["a Markdown fence and a rule", "```\n|---|---|\n", 3, ""],
  ])("passes over %s in a list of links, but over no student", (_, top, first, warning) => {
    const right = linkTo(RIGHT);
    const list = `${top}Curly;\n#7;${right}\n;;\n| Zoë | ${right} |\n`;
    const { answers, stderr } = zipwoodJson(["grade", saved(PRIVATE), "-"], list);
    expect(answers.map(({ submission, passed }) => [submission, passed])).toEqual([
      [`<stdin>:${first} (Curly)`, false],
      [`<stdin>:${first + 1} (#7)`, true],
      [`<stdin>:${first + 3} (Zoë)`, true],
    ]);
    expect(stderr).toEqual(warning && expect.stringContaining(warning));
  });

  test("holds an answer against the private reference that the public copy lacks", () => {
    const submission = saved(FITS_THE_TESTS);
    const lenient = zipwoodJson(["grade", saved(PUBLIC), submission]);
    expect([lenient.answer.passed, lenient.stderr]).toEqual([true, expect.stringContaining("has no reference")]);
    expect(zipwood(["grade", saved(PRIVATE), submission]).stdout).toMatch(/failed +3\/3 +The answer rejects “a a b b”/);
  });

  test("lets an endless submission cost only its own row", () => {
    const exercise = saved(`exercise E\nanswer M\naccept "${"a".repeat(400)}"\ngrammar M`);
    const endless = saved(
      "S(w x y z) -> A(w, x, y, z)\nA(w p, x q, y r, z s) -> A(w, x, y, z) A(p, q, r, s)\nA(a, a, a, a)\nA(ε, a, ε, a)\nA(a, ε, ε, ε)",
    );
    const { status, answers } = zipwoodJson(["grade", exercise, endless, saved("S -> S a | ε"), "--timeout", "8"]);
    expect([status, ...answers.map(({ state }) => state)]).toEqual([0, "undecided", "passed"]);
  });

  test("lets nothing become a formula or a terminal escape", () => {
    const hostile = `${RIGHT} S -> "\u001b[2J\u009b2J\u202e;=1+1"`;
    const folder = folderOf({ "a\u001b[31m;=cmd.zw": hostile });
    const list = `=SUM(1) ${linkTo(RIGHT)}\n${linkTo(RIGHT)}`;
    for (const format of [[], ["--csv"], ["--json"]]) {
      const { stdout } = zipwood(["grade", saved(PRIVATE), folder, "-", ...format], list);
      expect(stdout).toContain("2J");
      expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Control}/u);
      if (format[0] === "--csv") expect(stdout).not.toMatch(/(^|[,;])"?=/m);
    }
  });

  test("stops at a fault in the exercise", () => {
    const { status, answer } = zipwoodJson(["grade", saved(PRIVATE.replace("linear", "liner")), saved(RIGHT)]);
    expect([status, answer.diagnostics[0].line]).toEqual([1, 5]);
  });
});

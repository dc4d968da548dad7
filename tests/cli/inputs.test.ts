import { expect, test } from "vitest";
import { saved, zipwood, zipwoodJson } from "./support";

const LUMIERE = "S -> cœur S | lumière | ε\n";
const FLIP = "fst Flip\n final q\n q -> q : a/b | b/a | c/ε\n";
const verdicts = (answers) => answers.map((answer) => answer.accepted ?? "error");

const encodings = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "CR line ends": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "no final line end": (text) => Buffer.from(text.trimEnd()),
  "decomposed accents": (text) => Buffer.from(text.normalize("NFD")),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 big-endian without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("œ", "\x9c").replaceAll("ε", "eps"), "latin1"),
};

test.each(Object.entries(encodings))("documents and lists are read as %s", (_, encode) => {
  const list = "cœur lumière\n\nlumière cœur\n";
  for (const [document, inputs] of [
    [encode(LUMIERE), list],
    [LUMIERE, encode(list)],
  ]) {
    const { status, answers } = zipwoodJson(["parse", saved(document), "--inputs", "-"], inputs);
    expect({ status, verdicts: verdicts(answers) }).toEqual({ status: 0, verdicts: [true, true, false] });
  }
});

test("a stray byte among UTF-8 is pointed out, and plain Windows-1252 is not", () => {
  const stderrOf = (list) => zipwood(["parse", saved(LUMIERE), "--inputs", "-"], list).stderr;
  expect(stderrOf(Buffer.concat([Buffer.from("cœur\n"), Buffer.from([0xe9])]))).toContain("<stdin>:2: warning");
  expect(stderrOf(Buffer.from("lumière", "latin1"))).toBe("");
});

test("an empty list has no answers, and an empty line has one", () => {
  expect(zipwoodJson(["parse", "-", "--inputs", saved("")], LUMIERE)).toMatchObject({ status: 0, answers: [] });
  expect(verdicts(zipwoodJson(["parse", "-", "--inputs", saved("\n")], LUMIERE).answers)).toEqual([true]);
});

test("a tab makes a pair, whose sides may be empty", () => {
  const { answers } = zipwoodJson(["parse", "-", "--inputs", saved("ab\tba\nab\tab\nc\t\na\t\n\t\nab\tba\t\n")], FLIP);
  expect(verdicts(answers)).toEqual([true, false, true, false, true, true]);
});

test("translate reads its own side of a pair", () => {
  const list = saved("aa\tab\n");
  const outputOf = (...flags) => zipwoodJson(["translate", "-", "--inputs", list, ...flags], FLIP).answer.outputs[0];
  expect(outputOf().text).toBe("b b");
  expect(outputOf("--reverse").text).toBe("b a");
});

test("a list that looks like CSV draws a warning, unless the mark is a word", () => {
  const warning = (document, list) => zipwood(["parse", "-", "--inputs", saved(list)], document).stderr;
  expect(warning(FLIP, "ab;ba\n\nc;\n")).toContain("Every line has “;”");
  expect(warning(FLIP, '"ab"\t"ba"\n')).toContain('Every line has “"”');
  expect(warning("S -> a , S | a", "a,a\n")).toBe("");
});

test("a bad line costs only its own answer", () => {
  const { status, answers, stderr } = zipwoodJson(["parse", saved(LUMIERE), "--inputs", "-"], "cœur\t\na\tb\ncœur\n");
  expect({ status, verdicts: verdicts(answers) }).toEqual({ status: 1, verdicts: [true, "error", true] });
  expect(stderr).toContain("<stdin>:2: error: The line has a tab");
});

test("a line that is over budget costs only its own answer", () => {
  const list = saved(`aaa\n${"a".repeat(5000)}\naaaa\n`);
  const { status, answers } = zipwoodJson(["parse", "-", "--inputs", list, "--memory", "32"], "S -> S S | a");
  expect(status).toBe(3);
  expect(answers.map((answer) => answer.derivations ?? Object.keys(answer))).toEqual([
    "2",
    ["error", "diagnostics"],
    "5",
  ]);
});

test("people get a row for each input", () => {
  expect(zipwood(["parse", "-", "--inputs", saved("aaa\n\na\tb\n")], "S -> S S | a").stdout).toBe(
    [
      "Verdict   Derivations  Input",
      "accepted            2  aaa",
      "rejected            0  ε",
      "error               -  a    b\n",
    ].join("\n"),
  );
});

test.each([[["- n"]], [["-n+n"]], [["--", "-n"]], [["--", "--n"]]])("an input may start with a dash: %j", (args) => {
  expect(zipwoodJson(["parse", "-", ...args], "E -> - E | n | n + n").answer.accepted).toBe(true);
});

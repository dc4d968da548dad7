import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { jflap } from "../api/samples.js";
import { saved, zipwood, zipwoodJson } from "./support.js";

const HIERO = "[X] ||| le [X,1] ||| the [1] ||| p=1\n[X] ||| chat ||| cat ||| p=2\n";

test("a packed file is read by its content, from disk or a pipe, and its notices go to standard error", () => {
  for (const [file, stdin] of [[saved(gzipSync(HIERO))], ["-", gzipSync(HIERO)]]) {
    const { answer, stderr } = zipwoodJson(["translate", file, "le chat"], stdin);
    expect(answer.outputs.map(({ text }) => text)).toEqual(["the cat"]);
    expect(stderr).toMatch(/:1:34: warning: Features are not weights/);
  }
});

test("convert --to zw prints what was read", () => {
  const { stdout } = zipwood(["convert", saved("<s> ::= a<s>b | <empty>"), "--to", "zw"]);
  expect(stdout).toContain("s -> a s b | ε");
});

test("--format overrides what is recognised", () => {
  const file = saved("digit ::= 0-9");
  expect(zipwoodJson(["parse", file, "7"]).answer.accepted).toBe(false);
  expect(zipwoodJson(["parse", file, "7", "--format", "bnf"]).answer.accepted).toBe(true);
});

test("a refusal quotes the original line", () => {
  const { status, stderr } = zipwood(["check", saved("0 1 a b\r\n1 1 c @U.CASE.NOM@\r\n1\r\n")]);
  expect(status).toBe(1);
  expect(stderr).toContain(":2:7: error: “@U.CASE.NOM@” is a flag diacritic");
  expect(stderr).toContain(" 2 | 1 1 c @U.CASE.NOM@\n   |       ^~~~~~~~~~~~");
});

test("a list from a word processor gets the answers of the plain one", () => {
  const grammar = saved("S -> fig - S | o'clock");
  const list = saved(Buffer.from("\uFEFFﬁg\u00A0– o’clock\r\n\u200Bo’\u00ADclock\r\nfig\r\n", "utf16le"));
  const { answers } = zipwoodJson(["parse", grammar, "--inputs", list]);
  expect(answers.map(({ accepted }) => accepted)).toEqual([true, true, false]);
});

test("submissions are graded in any format and form, and a doubtful one is told why it fails", () => {
  const exercise = saved(
    'exercise E\n prompt "Differences"\n answer Mine\n reference Solution\n max-length 5\n' +
      "grammar Mine\n S -> n\ngrammar Solution\n S -> n - S | n\n",
  );
  const submissions = [
    Buffer.from("S\u00A0–> ‘n’ “-” S\r\n\t∣ n\u200B", "utf16le"),
    gzipSync('<s> ::= "n" { "-" "n" }'),
    jflap(["S", "n-S"], ["S", "n"]),
    "S -> n – S | n",
    "S -> n-S | n",
  ];
  const { answers } = zipwoodJson(["grade", exercise, ...submissions.map(saved)]);
  expect(answers.map(({ passed }) => passed)).toEqual([true, true, true, true, false]);
  expect(answers[4].message).toContain("need spaces");
});

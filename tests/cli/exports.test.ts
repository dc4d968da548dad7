import { expect, test } from "vitest";
import { saved, zipwood, zipwoodJson } from "./support.js";

const COPY = "grammars/copy.zw";
const CATALAN = saved("S -> S S | a");

test.each([
  ["nltk", "grammars/arithmetic.zw"],
  ["jflap", saved("Even -> a Even a | b Even b | ε")],
  ["albro", "grammars/abc.zw"],
  ["hiero", "grammars/sandwich.zw"],
  ["att", "grammars/increment.zw"],
])("a file for %s reads back with the same language", (format, file) => {
  const { status, stdout } = zipwood(["convert", file, "--to", format]);
  expect(status).toBe(0);
  const language = (source) => zipwoodJson(["generate", source, "--max-length", "6", "--limit", "999"]).answer;
  const [written, read] = [language(file), language(saved(stdout))];
  expect(written.strings.length).toBeGreaterThan(2);
  expect(read.strings.toSorted()).toEqual(written.strings.toSorted());
});

test("the first block that fits is exported, and notes go to standard error", () => {
  const file = saved("fst F\nfinal q\nq -> q : a/b\ngrammar G\nS' -> a");
  const note = "Renamed S' to S_prime.";
  const text = "# NLTK grammar\nS_prime -> 'a'\n";
  expect(zipwood(["convert", file, "--to", "nltk"])).toEqual({ status: 0, stdout: text, stderr: `note: ${note}\n` });
  expect(zipwood(["convert", file, "--to", "nltk", "--quiet"]).stderr).toBe("");
  expect(zipwoodJson(["convert", file, "--to", "nltk"]).answer).toEqual({ block: "G", text, notes: [note] });
});

test("a block that does not fit is an error at its line", () => {
  const { status, answer } = zipwoodJson(["convert", saved("S -> a\nS -> cat"), "--to", "jflap"]);
  expect(status).toBe(1);
  expect(answer.error).toMatch(/does not fit JFLAP.*line 2.*"cat"/);
  expect(answer.diagnostics).toMatchObject([{ line: 2 }]);
});

test.each([
  [["convert", COPY, "--to", "latex"], /^\\documentclass.*\\textbf\{registers\}.*\\end\{document\}\n$/s],
  [["convert", COPY, "--to", "latex", "--block", "Balanced", "--fragment"], /^\\begin\{tabular\}.*a\\ \$S\$\\ b/s],
  [["convert", saved("[S] ||| a ||| b ||| 0"), "--to", "latex", "--quiet"], /\$S\$ & \$\\rightarrow\$ & a\/b/],
  [["convert", COPY, "--to", "tikz"], /\\node\[state, initial\] \(s\d\) at .* \{\$q_\{0\}\$\}/],
  [["convert", COPY, "--to", "dot"], /^digraph "Copy".*label="qf", shape=doublecircle/s],
  [["convert", CATALAN, "--to", "dot"], /n0_\d -> n0/],
  [["convert", "grammars/telescope.zw", "--to", "dot"], /20 derivations/],
  [["parse", CATALAN, "aaa", "--to", "latex"], /\\begin\{forest\}/],
  [["parse", CATALAN, "aaa", "--to", "dot"], /S 0–3\\n2 derivations/],
  [["parse", COPY, "ab", "--to", "tikz"], /\(o5\.north\) -- \(i2\.south\)/],
  [["translate", COPY, "ab", "--to", "tikz"], /\(o4\.north\) -- \(i1\.south\)/],
  [["translate", COPY, "ab#ab", "--reverse", "--to", "tikz"], /\(o4\.north\) -- \(i1\.south\)/],
  [["transfer", "grammars/telescope.zw", "--to", "dot"], /30 derivations.*feu\(2\)/s],
  [["transfer", "grammars/telescope.zw", "--to", "dot", "--side", "source"], /20 derivations.*light\(2\)/s],
])("%j", (args, expected) => {
  const { status, stdout, stderr } = zipwood(args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(expected);
});

test("--derivation chooses the tree", () => {
  const trees = ["1", "2"].map((n) => zipwood(["parse", CATALAN, "aaa", "--to", "brackets", "--derivation", n]).stdout);
  expect(trees.toSorted()).toEqual(["(S (S (S a) (S a)) (S a))\n", "(S (S a) (S (S a) (S a)))\n"]);
});

test.each([
  [["parse", CATALAN, "b", "--to", "latex"], 1, "no derivation to export"],
  [["parse", CATALAN, "a", "--to", "tikz"], 1, "no origin graphs"],
  [["convert", CATALAN, "--to", "tikz"], 1, "a machine or a linear grammar"],
  [["parse", CATALAN, "aaaa", "--to", "brackets", "--max-nodes", "3"], 3, "--max-nodes"],
  [["parse", CATALAN, "aaaa", "--to", "dot", "--max-nodes", "5"], 0, "Only part of the forest"],
  [["parse", CATALAN, "a", "--to", "dot", "--show", "tree"], 2, "cannot be used with"],
])("%j ends with status %i", (args, status, cause) => {
  expect(zipwood(args)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { command, saved, shell, zipwood, zipwoodJson } from "./support";

const COPY = "grammars/copy.zw";

describe("help", () => {
  const overview = zipwood(["--help"]).stdout;
  const names = [
    ...overview
      .split("Commands:")[1]
      .split("\n\n")[0]
      .matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name);
  const exampleOf = (help) => help.match(/Example:\n {2}(.*)/)[1];

  test("it lists the commands, and its own example runs", async () => {
    expect(names).toEqual(expect.arrayContaining(["check", "grade", "serve"]));
    expect(await shell(exampleOf(overview))).toMatchObject({ status: 0, output: expect.stringContaining("Usage") });
  });

  test.each(names)("the example of %s runs", async (name) => {
    const example = exampleOf(zipwood([name, "--help"]).stdout);
    expect(example).toContain(`zipwood ${name}`);
    const { status, output } = await shell(example);
    expect({ status, output }).toEqual({ status: 0, output: expect.not.stringMatching(/^$|error:|warning:/) });
  });

  test("--version", () => expect(zipwood(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/));
});

test.each([
  [[], "Usage: zipwood"],
  [["prase", COPY], "Did you mean parse?"],
  [["check"], "file"],
  [["check", COPY, "extra"], "too many arguments"],
  [["parse", COPY], "Give an input"],
  [["parse", COPY, "ab", "--inputs", "list"], "not both"],
  [["parse", "-", "--inputs", "-"], "standard input"],
  [["parse", COPY, "ab", "--jsno"], "--json"],
  [["parse", COPY, "-x"], "put -- before it"],
  [["parse", COPY, "ab", "--timeout", "0"], "above 0"],
  [["parse", COPY, "ab", "--json", "--show", "tree"], "cannot be used with"],
  [["translate", COPY, "ab", "--limit", "-1"], "whole number"],
  [["generate", COPY], "--max-length"],
  [["convert", COPY, "--to", "chomsky"], "normal-form"],
  [["translate", COPY, "ab", "--to", "latex"], "Allowed choices are tikz"],
  [["transfer", COPY, "--trace", "--print"], "cannot be used with"],
  [["check", COPY, "--format", "yacc"], "Allowed choices"],
  [["compare", "-", "-"], "standard input"],
  [["serve", "--port", "70000"], "65535"],
])("%j is a wrong call", (args, message) => {
  expect(zipwood(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

describe("faults", () => {
  test.each([
    ["missing.zw", "no such file"],
    ["grammars", "it is a folder"],
    [saved(new Uint8Array([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 0xcb])), "damaged or cut short"],
  ])("a file that cannot be read: %#", (file, cause) => {
    const { status, answer } = zipwoodJson(["check", file]);
    expect(status).toBe(1);
    expect(answer).toEqual({ error: expect.stringContaining(cause), diagnostics: [] });
  });

  test.each([["check"], ["parse", "a"], ["generate", "--max-length", "2"], ["convert", "--to", "zw"]])(
    "%s reports a faulty document as JSON",
    (name, ...rest) => {
      const { status, answers } = zipwoodJson([name, "-", ...rest], 'S -> a\nS -> "b\n');
      expect(status).toBe(1);
      expect(answers).toHaveLength(1);
      expect(answers[0].error).toContain("Line 2");
      expect(answers[0].diagnostics).toContainEqual(expect.objectContaining({ severity: "error", line: 2, column: 6 }));
    },
  );

  test.each([
    ["S -> a ", 7],
    ["文 -> 猫 ", 9],
    ["\tS ->\ta ", 14],
    ["S -> e\u0301 𐅁 😀 ", 12],
  ])("the caret stands under the fault after %j", (before, columns) => {
    const { status, stderr } = zipwood(["check", "-"], `A -> a\r\n${before}"b\r\n`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^<stdin>:2:\d+: error: /m);
    expect(stderr).toContain(`"b\n   | ${" ".repeat(columns)}^`);
  });

  test("a long line is cut around its fault", () => {
    const { stderr } = zipwood(["check", "-"], `S -> ${"word ".repeat(2000)}"b`);
    expect(stderr).toMatch(/\| ….{60}"b\n {3}\| {62}\^/);
  });

  test("an unknown block lists the known ones", () => {
    const { status, stderr } = zipwood(["parse", COPY, "ab", "--block", "copy"]);
    expect(status).toBe(1);
    expect(stderr).toContain("no block named copy. It has Copy");
  });

  test("warnings go to standard error, unless --quiet", () => {
    const result = zipwood(["parse", "-", "a"], "S -> a | a");
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("warning") });
    expect(zipwood(["parse", "-", "a", "--quiet"], "S -> a | a")).toEqual({ ...result, stderr: "" });
  });

  test.each([
    ["--timeout", "0.2"],
    ["--memory", "32"],
  ])("%s ends a runaway input with status 3", (...limit) => {
    const { status, answer } = zipwoodJson(["parse", "-", "a".repeat(5000), ...limit], "S -> S S | a");
    expect(status).toBe(3);
    expect(answer).toEqual({ error: expect.stringMatching(/(time|memory) limit/), diagnostics: [] });
  });
});

describe("pipes", () => {
  const many = ["generate", saved("S -> a S | b S | ε"), "--max-length", "13", "--limit", "100000"];

  test("long output arrives whole", () => {
    expect(zipwood(many).stdout.trimEnd().split("\n")).toHaveLength(2 ** 14 - 1);
  });

  test("a reader that leaves early ends the command quietly", async () => {
    const child = spawn(process.execPath, [command, ...many]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: [] });
  });
});

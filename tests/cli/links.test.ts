import { expect, test } from "vitest";
import { saved, zipwood, zipwoodJson } from "./support";

const TEXT = 'grammar 文法\n  S -> 猫 S | ε\ngrammar Other\n  S -> b\ntry 文法 "猫"\ntry Other "b"\n';
const linkOf = (text: string, ...flags: string[]) => zipwood(["link", "-", ...flags], text).stdout.trim();

test("open gives back what link was given, from an argument, a file or standard input", () => {
  const link = linkOf(TEXT, "--base", "https://example.org/zipwood/");
  expect(link).toMatch(/^https:\/\/example\.org\/zipwood\/#zw1\./);
  const mail = `Here it is:\n> ${link.replace(/.{50}/g, "$&\n> ")}.\n`;
  for (const given of [link, saved(mail), "-"]) {
    expect(zipwood(["open", given], mail)).toEqual({ status: 0, stdout: TEXT, stderr: "" });
  }
});

test("a link opens on the block and the input that were asked for", () => {
  const opened = (...flags: string[]) => zipwoodJson(["open", linkOf(TEXT, ...flags)]).answer;
  expect(opened("--input", "", "--tab", "Forest")).toEqual({ text: TEXT, block: "文法", input: "", tab: "Forest" });
  expect(opened("--block", "Other")).toEqual({ text: TEXT, block: "Other", input: "b" });
  expect(zipwood(["link", "-", "--block", "Gone"], TEXT).stderr).toContain("no block named Gone");
});

test("a document with an error can be linked to", () => {
  expect(zipwood(["open", linkOf('S -> "a\n')]).stdout).toBe('S -> "a\n');
});

test("faults are named, with their exit status", () => {
  const cut = zipwoodJson(["open", linkOf(TEXT).slice(0, -20)]);
  expect(cut).toMatchObject({ status: 1, answer: { error: expect.stringContaining("cut short") } });
  expect(zipwood(["open", "https://example.org/"]).stderr).toContain("not a Zipwood link");
  expect(zipwood(["link", "-", "--base", "example.org"], TEXT).status).toBe(2);
  const words = Array.from({ length: 900 }, (_, at) => `w${(at * 7919) % 104729}`);
  const long = zipwood(["link", "-"], `S -> ${words.join(" | ")}`);
  expect(long).toMatchObject({ status: 0, stderr: expect.stringContaining("mail or chat may cut it") });
});

test("a link to an exercise opens the student's view, unless it is for the teacher", () => {
  const set = "exercise E\n  answer Mine\n  reference Key\ngrammar Mine\n  S -> a\ngrammar Key\n  S -> b\n";
  expect(zipwoodJson(["open", linkOf(set)]).answer).toEqual({ text: "", exercise: set });
  expect(zipwood(["open", linkOf(set)]).stdout).toBe(set);
  expect(zipwoodJson(["open", linkOf(set, "--teacher")]).answer).toEqual({ text: set });
  expect(zipwood(["link", "-"], `${set}  S -> "c\n`)).toMatchObject({ status: 1, stdout: "" });
});

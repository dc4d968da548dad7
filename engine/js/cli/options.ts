/** The options that several commands share. */
import { Option } from "commander";
import { limits } from "../limits.js";
import type { ImportFormat } from "../types.js";
import { amount, bound, repeated } from "./arguments.js";

const FORMATS: ImportFormat[] = ["zw", "nltk", "bnf", "jflap", "albro", "predicate", "hiero", "att"];

/** The most nodes of a tree or a forest, unless `--max-nodes` says otherwise. */
export const MAX_NODES = { drawn: 300, exported: 10_000 };

export const block = (description = "the block to use (default: the first that fits)"): Option =>
  new Option("--block <name>", description);

export const limit = (what: string): Option =>
  new Option("--limit <n>", `the most ${what} to list`).argParser(bound).default(20);

export const inputs = (): Option =>
  new Option("--inputs <list>", "a file with one input a line, and a tab inside a pair; - is standard input");

export const maxLength = (fallback?: string): Option =>
  new Option("--max-length <n>", `the most words on each tape (${fallback ? `default: ${fallback}` : "required"})`)
    .argParser(bound)
    .makeOptionMandatory(!fallback);

export const maxNodes = (what = `export (default: ${MAX_NODES.exported})`): Option =>
  new Option("--max-nodes <n>", `the largest tree or forest to ${what}`).argParser(bound);

export const element = (flag: string, description: string): Option =>
  new Option(`${flag} <element>`, `${description}; repeatable`).argParser(repeated);

export const exportTo = (description: string, formats: string[], conflicts: string[]): Option =>
  new Option("--to <format>", description).choices(formats).conflicts(conflicts);

export const fragment = (): Option => new Option("--fragment", "with LaTeX, print only the figure, without a preamble");

export const format = (): Option =>
  new Option("--format <name>", "the file's format (default: recognised by content)").choices(FORMATS);

export const json = (description = "print JSON, one object a line"): Option => new Option("--json", description);

/** Those of every command that runs the engine. `unit` is what gets a time limit of its own. */
export const common = (unit: string): Option[] => [
  json(),
  new Option("--quiet", "print no warnings"),
  new Option("--timeout <seconds>", `the most time to spend on each ${unit}`).argParser(amount).default(limits.seconds),
  new Option("--memory <megabytes>", "the most memory to use").argParser(amount).default(limits.megabytes),
];

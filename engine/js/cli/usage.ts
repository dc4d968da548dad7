/** How each command is called. */
import { Argument, Option } from "commander";
import * as value from "./arguments.js";
import { check } from "./commands/check.js";
import { ambiguity, compare } from "./commands/compare.js";
import { convert, intersect } from "./commands/convert.js";
import { generate } from "./commands/generate.js";
import { grade } from "./commands/grade.js";
import { link, open } from "./commands/link.js";
import { parse } from "./commands/parse.js";
import { transfer } from "./commands/transfer.js";
import { translate } from "./commands/translate.js";
import { unshielded } from "./dashes.js";
import * as option from "./options.js";

export interface Usage {
  description: string;
  arguments: Argument[];
  options: Option[];
  /** More help, before the example. */
  details?: string;
  /** A shell command that works in the package's folder. */
  example: string;
  /** From the arguments and the options to the exit status. */
  run(...given: never[]): Promise<number>;
}

const text = (name: string, description: string): Argument => new Argument(name, description).argParser(unshielded);

const file = (): Argument => text("<file>", "a .zw document, a file in an imported format, or - for standard input");
const input = (): Argument => text("[input]", "the words; put -- before an input that looks like an option");

/** A command's own options come before the shared ones. */
const onDocument = (...own: Option[]): Option[] => [...own, ...option.common("input"), option.format()];

const drawing = (flags: string, description: string): Option =>
  new Option(flags, description).conflicts(["json", "inputs"]);

const NOT_TRACED = ["requireTarget", "forbidTarget", "best", "elements", "why", "print", "to"];
const SEARCHED = "8, and no bound on readings";
const DEFAULT_PORT = 4280;

export const USAGES: Record<string, Usage> = {
  check: {
    description: "report errors and warnings, and each block's class",
    arguments: [file()],
    options: onDocument(option.block("describe only this block")),
    example: "zipwood check grammars/copy.zw",
    run: check,
  },
  parse: {
    description: "recognise a string or a pair, and count its derivations",
    arguments: [file(), input(), text("[output]", "the other side of a pair")],
    options: onDocument(
      option.block(),
      option.inputs(),
      drawing("--show <view>", "what to draw (default: by the block's kind)").choices(value.PICTURES),
      drawing("--derivation <n>", "which derivation to draw, counted from 1").argParser(value.ordinal),
      option.limit("forest rules"),
      option.exportTo(
        "print the tree (latex, brackets), its origin graph (tikz) or the forest (dot)",
        ["latex", "brackets", "tikz", "dot"],
        ["inputs", "show"],
      ),
      option.fragment(),
      option.maxNodes(`draw (default: ${option.MAX_NODES.drawn}) or export (${option.MAX_NODES.exported})`),
    ),
    example: 'zipwood parse grammars/sandwich.zw "b - sandwich" "bread bacon bread" --show zipper',
    run: parse,
  },
  translate: {
    description: "list the outputs for an input, shortest first",
    arguments: [file(), input()],
    options: onDocument(
      new Option("--reverse", "go from output to input"),
      option.block(),
      option.inputs(),
      option.limit("outputs, and origin mappings of each,"),
      option.exportTo("print the origin graphs", ["tikz"], ["inputs"]),
      option.fragment(),
    ),
    example: 'zipwood translate grammars/sandwich.zw "b l t - sandwich"',
    run: translate,
  },
  generate: {
    description: "list the language or the pairs, shortest first",
    arguments: [file()],
    options: onDocument(option.maxLength(), option.block(), option.limit("strings")),
    example: "zipwood generate grammars/shuffle.zw --max-length 4",
    run: generate,
  },
  transfer: {
    description: "translate all readings of a sentence or a packed block at once",
    arguments: [file(), text("[input]", "a sentence for an analysis block")],
    options: onDocument(
      option.block("the packed block, or the analysis block for a sentence (default: the first)"),
      new Option("--rules <name>", "the transfer block (default: the first)"),
      option.inputs(),
      option.element("--require", "keep the source readings with it"),
      option.element("--forbid", "keep the source readings without it"),
      option.element("--require-target", "keep the target readings with it"),
      option.element("--forbid-target", "keep the target readings without it"),
      new Option("--best", "list the readings by falling weight"),
      new Option("--elements", "count the derivations that hold each element"),
      new Option("--why <element>", "show which rules make a target element, and from what"),
      new Option("--print", "print the target as a packed block"),
      option.limit("readings"),
      option.exportTo("print a forest for Graphviz", ["dot"], ["print", "trace", "inputs"]),
      new Option("--side <side>", "the forest that --to prints").choices(["source", "target"]).default("target"),
      option.maxNodes(),
      new Option("--trace", "step through the passes of the paper's algorithm").conflicts(NOT_TRACED),
      option.element("--order", "trace, taking this element first").implies({ trace: true }).conflicts(NOT_TRACED),
    ),
    example: 'zipwood transfer grammars/telescope.zw --require "green1(7)"',
    run: transfer,
  },
  convert: {
    description: "print a block in another form",
    arguments: [file()],
    options: onDocument(
      new Option("--to <form>", "one of the forms below (required)").argParser(value.form).makeOptionMandatory(),
      option.block(),
      option.fragment(),
      option.maxNodes(),
    ),
    details: Object.entries({ ...value.FORMS, ...value.EXPORTS }).reduce(
      (list, [to, what]) => `${list}\n  ${to.padEnd(17)}${what}`,
      "Forms:",
    ),
    example: "zipwood convert grammars/sandwich.zw --to zipper",
    run: convert,
  },
  intersect: {
    description: "hold an sst's input to a grammar's language",
    arguments: [file(), text("<sst>", "the name of an sst block"), text("<grammar>", "the name of a grammar block")],
    options: onDocument(),
    example: "zipwood intersect grammars/copy.zw Copy Any | zipwood translate - ab",
    run: intersect,
  },
  compare: {
    description: "find a shortest string, pair or reading that only one of two blocks has",
    arguments: [file(), text("[other]", "the document with the second block (default: the same one)")],
    options: onDocument(
      option.maxLength(SEARCHED),
      option.block("the first block (default: the first that fits)"),
      new Option("--other-block <name>", "the second block (default: as --block, or the first that fits)"),
      new Option("--source <name>", "the packed or analysis block that transfer rules are run on"),
      new Option("--sentence <words>", "with an analysis block, compare the readings of this sentence only"),
    ),
    example: "zipwood compare grammars/arithmetic.zw --block Ambiguous --other-block Precedence",
    run: compare,
  },
  ambiguity: {
    description: "find a shortest string, pair or reading with two derivations",
    arguments: [file()],
    options: onDocument(option.maxLength(SEARCHED), option.block()),
    example: "zipwood ambiguity grammars/arithmetic.zw",
    run: ambiguity,
  },
  grade: {
    description: "judge submissions against an exercise",
    arguments: [
      new Argument("<exercise>", "a document or a link with an exercise block"),
      new Argument("<submission...>", "documents, folders, links, files with one link a line, or -"),
    ],
    options: [
      new Option("--exercise <name>", "the exercise block (default: the first)"),
      new Option("--csv", "print CSV").conflicts("json"),
      ...option.common("submission"),
    ],
    example: 'echo "S -> a S b | a b" | zipwood grade grammars/course/01-counting.zw - --csv',
    run: grade,
  },
  link: {
    description: "print a link that holds a document",
    arguments: [text("<file>", "a document, or - for standard input")],
    options: [
      new Option("--base <url>", "the address of the site").default(`http://localhost:${DEFAULT_PORT}/`),
      option.block("the block to open on (default: that of the first try)"),
      new Option("--input <words>", "the input to open on"),
      new Option("--output <words>", "the output to open on"),
      new Option("--tab <name>", "the picture to open on"),
      new Option("--teacher", "for an exercise: open the whole text, not the student's view"),
      option.json("print JSON"),
    ],
    example: "zipwood link grammars/copy.zw --base https://example.org/zipwood/",
    run: link,
  },
  open: {
    description: "print the document in a link",
    arguments: [text("<link>", "a link, a file that holds one, or - for standard input")],
    options: [option.json("print all that the link holds, as JSON")],
    example: "zipwood link grammars/copy.zw | zipwood open -",
    run: open,
  },
  serve: {
    description: "serve the playground on localhost",
    arguments: [],
    options: [
      new Option("--port <n>", "the port; 0 takes any that is free").argParser(value.port).default(DEFAULT_PORT),
    ],
    example: "zipwood serve --port 0",
    // Node's HTTP is slow to load, and no other command needs it.
    run: async (options: { port: number }) => (await import("./commands/serve.js")).serve(options),
  },
};

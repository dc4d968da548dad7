/** The options that make a command print for LaTeX or Graphviz. */
import { Option } from "commander";
import { bound } from "./arguments.js";

const fragment = (): Option => new Option("--fragment", "with LaTeX, print only the figure, without a preamble");

const maxNodes = (): Option =>
  new Option("--max-nodes <n>", "the largest tree or forest to export").argParser(bound).default(10_000);

const to = (description: string, formats: string[], conflicts: string[]): Option =>
  new Option("--to <format>", description).choices(formats).conflicts(conflicts);

export const exportOptions = {
  parse: () => [
    to(
      "print the tree (latex, brackets), its origin graph (tikz) or the forest (dot)",
      ["latex", "brackets", "tikz", "dot"],
      ["inputs", "show"],
    ),
    fragment(),
    maxNodes(),
  ],
  translate: () => [to("print the origin graphs", ["tikz"], ["inputs"]), fragment()],
  transfer: () => [
    to("print a forest for Graphviz", ["dot"], ["print", "trace", "inputs"]),
    new Option("--side <side>", "the forest that --to prints").choices(["source", "target"]).default("target"),
    maxNodes(),
  ],
  convert: () => [fragment(), maxNodes()],
};

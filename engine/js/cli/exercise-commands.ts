/** The options and the help of `compare`, `ambiguity` and `grade`. */
import { type Command, Option } from "commander";
import * as value from "./arguments.js";
import type { Act } from "./program.js";

type DocumentCommand = (name: string, description: string, own: Option[]) => Command;

const maxLength = (): Option =>
  new Option("--max-length <n>", "the most words on each tape (default: 8, and no bound on readings)").argParser(
    value.bound,
  );

const example = (call: string): string => `\nExample:\n  zipwood ${call}`;

export function addExerciseCommands(program: Command, act: Act, documentCommand: DocumentCommand): void {
  documentCommand("compare", "find a shortest string, pair or reading that only one of two blocks has", [
    maxLength(),
    new Option("--block <name>", "the first block (default: the first that fits)"),
    new Option("--other-block <name>", "the second block (default: the one named by --block, or the first that fits)"),
    new Option("--source <name>", "the packed or analysis block that transfer rules are run on"),
    new Option("--sentence <words>", "with an analysis block, compare the readings of this sentence only"),
  ])
    .argument("[other]", "the document with the second block (default: the same one)")
    .addHelpText("after", example("compare mine.zw yours.zw --max-length 10"))
    .action(act(async () => (await import("./commands/compare.js")).compare));

  documentCommand("ambiguity", "find a shortest string, pair or reading with two derivations", [
    maxLength(),
    new Option("--block <name>", "the block to use (default: the first that fits)"),
  ])
    .addHelpText("after", example("ambiguity grammars/arithmetic.zw"))
    .action(act(async () => (await import("./commands/compare.js")).ambiguity));

  program
    .command("grade")
    .description("judge submissions against an exercise")
    .argument("<exercise>", "a document or a link with an exercise block")
    .argument("<submission...>", "documents, folders, links, or files with one link a line")
    .option("--exercise <name>", "the exercise block (default: the first)")
    .option("--json", "print JSON, one object a line")
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option("--quiet", "print no warnings")
    .option("--timeout <seconds>", "the most time to spend on each submission", value.amount, 60)
    .option("--memory <megabytes>", "the most memory to use (default: 1536)", value.amount)
    .addHelpText("after", example("grade counting.zw handed-in/ --csv > marks.csv"))
    .action(act(async () => (await import("./commands/grade.js")).grade));
}

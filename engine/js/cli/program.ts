/** The commands, their options and their help. Each command's code is loaded only when it runs. */
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import * as value from "./arguments.js";
import { addExerciseCommands } from "./exercise-commands.js";
import { exportOptions } from "./export-options.js";
import { Status } from "./failure.js";
import { formatOption } from "./format-option.js";
import { print, warn } from "./io.js";

const STATUSES = `
Exit status:
  0  the command ran, whatever its verdict    2  a wrong call
  1  an error in the document or the input    3  a limit was reached`;

const block = (description = "the block to use (default: the first that fits)"): Option =>
  new Option("--block <name>", description);

const limit = (what: string): Option =>
  new Option("--limit <n>", `the most ${what} to list`).argParser(value.bound).default(20);

const inputs = (): Option =>
  new Option("--inputs <list>", "a file with one input a line, and a tab inside a pair; - is standard input");

function addExample(command: Command, example: string): void {
  command.addHelpText("after", `\nExample:\n  zipwood ${example}`);
}

/** A command on a document. Its own options come before the shared ones. */
function documentCommand(program: Command, name: string, description: string, own: Option[]): Command {
  const command = program.command(name).description(description);
  for (const option of own) command.addOption(option);
  return command
    .argument("<file>", "a .zw document, a file in an imported format, or - for standard input", value.unshielded)
    .option("--json", "print JSON, one object a line")
    .option("--quiet", "print no warnings")
    .option("--timeout <seconds>", "the most time to spend on each input", value.amount, 60)
    .option("--memory <megabytes>", "the most memory to use (default: 1536)", value.amount)
    .addOption(formatOption());
}

/** Turns a command, which gives its exit status, into an action. */
export type Act = <Args extends unknown[]>(
  load: () => Promise<(...args: Args) => Promise<number>>,
) => (...args: Args) => Promise<void>;

function addStringCommands(program: Command, act: Act): void {
  const picture = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts(["json", "inputs"]);
  const parse = documentCommand(program, "parse", "recognise a string or a pair, and count its derivations", [
    block(),
    inputs(),
    picture("--show <view>", "what to draw (default: by the block's kind)").choices(value.VIEWS),
    picture("--derivation <n>", "which derivation to draw, counted from 1").argParser(value.ordinal),
    new Option("--max-steps <n>", "the largest derivation to draw").argParser(value.bound).default(300),
    limit("forest rules"),
    ...exportOptions.parse(),
  ])
    .argument("[input]", "the words; put -- before an input that looks like an option", value.unshielded)
    .argument("[output]", "the other side of a pair", value.unshielded)
    .action(act(async () => (await import("./commands/parse.js")).parse));
  addExample(parse, 'parse grammars/sandwich.zw "b - sandwich" "bread bacon bread" --show zipper');

  const translate = documentCommand(program, "translate", "list the outputs for an input, shortest first", [
    new Option("--reverse", "go from output to input"),
    block(),
    inputs(),
    limit("outputs, and origin mappings of each,"),
    ...exportOptions.translate(),
  ])
    .argument("[input]", "the words; put -- before an input that looks like an option", value.unshielded)
    .action(act(async () => (await import("./commands/translate.js")).translate));
  addExample(translate, 'translate grammars/sandwich.zw "b l t - sandwich"');

  const generate = documentCommand(program, "generate", "list the language or the pairs, shortest first", [
    new Option("--max-length <n>", "the most words on each tape").argParser(value.bound).makeOptionMandatory(),
    block(),
    limit("strings"),
  ]).action(act(async () => (await import("./commands/generate.js")).generate));
  addExample(generate, "generate grammars/shuffle.zw --max-length 4");
}

const NOT_TRACED = ["requireTarget", "forbidTarget", "best", "elements", "why", "print", "to"];

function addTransfer(program: Command, act: Act): void {
  const element = (flag: string, description: string): Option =>
    new Option(`${flag} <element>`, `${description}; repeatable`).argParser(value.repeated);
  const transfer = documentCommand(
    program,
    "transfer",
    "translate all readings of a sentence or a packed block at once",
    [
      block("the packed block, or the analysis block for a sentence (default: the first)"),
      new Option("--rules <name>", "the transfer block (default: the first)"),
      inputs(),
      element("--require", "keep the source readings with it"),
      element("--forbid", "keep the source readings without it"),
      element("--require-target", "keep the target readings with it"),
      element("--forbid-target", "keep the target readings without it"),
      new Option("--best", "list the readings by falling weight"),
      new Option("--elements", "count the derivations that hold each element"),
      new Option("--why <element>", "show which rules make a target element, and from what"),
      new Option("--print", "print the target as a packed block"),
      limit("readings"),
      ...exportOptions.transfer(),
      new Option("--trace", "step through the passes of the paper's algorithm").conflicts(NOT_TRACED),
      element("--order", "trace, taking this element before the rest").implies({ trace: true }).conflicts(NOT_TRACED),
    ],
  )
    .argument("[input]", "a sentence for an analysis block", value.unshielded)
    .action(act(async () => (await import("./commands/transfer.js")).transfer));
  addExample(transfer, 'transfer grammars/telescope.zw --require "green1(7)"');
}

function addConstructions(program: Command, act: Act): void {
  const forms = Object.entries({ ...value.FORMS, ...value.EXPORTS }).map(([to, what]) => `  ${to.padEnd(17)}${what}`);
  const convert = documentCommand(program, "convert", "print a block in another form", [
    new Option("--to <form>", "one of the forms below").argParser(value.form).makeOptionMandatory(),
    block(),
    ...exportOptions.convert(),
  ])
    .addHelpText("after", `\nForms:\n${forms.join("\n")}`)
    .action(act(async () => (await import("./commands/convert.js")).convert));
  addExample(convert, "convert grammars/sandwich.zw --to zipper");

  const intersect = documentCommand(program, "intersect", "hold an sst's input to a grammar's language", [])
    .argument("<sst>", "the name of an sst block")
    .argument("<grammar>", "the name of a grammar block")
    .action(act(async () => (await import("./commands/convert.js")).intersect));
  addExample(intersect, "intersect grammars/copy.zw Copy Any | zipwood translate - ab");
}

function addLinks(program: Command, act: Act): void {
  const link = program
    .command("link")
    .description("print a link that holds a document")
    .argument("<file>", "a document, or - for standard input")
    .option("--base <url>", "the address of the site", "http://localhost:4280/")
    .addOption(block("the block to open on (default: that of the first try)"))
    .option("--input <words>", "the input to open on")
    .option("--output <words>", "the output to open on")
    .option("--tab <name>", "the picture to open on")
    .option("--teacher", "for an exercise: open the whole text, not the student's view")
    .option("--json", "print JSON")
    .action(act(async () => (await import("./commands/link.js")).link));
  addExample(link, "link grammars/copy.zw --base https://example.org/zipwood/");

  const open = program
    .command("open")
    .description("print the document in a link")
    .argument("<link>", "a link, a file that holds one, or - for standard input")
    .option("--json", "print all that the link holds, as JSON")
    .action(act(async () => (await import("./commands/link.js")).open));
  addExample(open, "link grammars/copy.zw | zipwood open -");
}

function addCommands(program: Command, act: Act): void {
  const check = documentCommand(program, "check", "report errors and warnings, and each block's class", [
    block("describe only this block"),
  ]).action(act(async () => (await import("./commands/check.js")).check));
  addExample(check, "check grammars/copy.zw");

  addStringCommands(program, act);
  addTransfer(program, act);
  addConstructions(program, act);
  addExerciseCommands(program, act, (...parts) => documentCommand(program, ...parts));
  addLinks(program, act);

  const serve = program
    .command("serve")
    .description("serve the playground on localhost")
    .option("--port <n>", "the port; 0 takes any that is free", value.port, 4280)
    .action(act(async () => (await import("./commands/serve.js")).serve));
  addExample(serve, "serve --port 8000");
}

/** Runs a command line and gives its exit status. */
export async function runProgram(args: string[]): Promise<number> {
  const { version, description } = createRequire(import.meta.url)("../../package.json");
  const said = { out: "", err: "" };
  const program = new Command("zipwood")
    .description(description)
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see how the command is called.")
    .configureOutput({ writeOut: (text) => (said.out += text), writeErr: (text) => (said.err += text) })
    .addHelpText("afterAll", STATUSES);
  addExample(program, "help parse");

  let status: number = Status.ran;
  addCommands(program, (load) => async (...given) => {
    status = await (await load())(...given);
  });

  const command = program.commands.find((candidate) => candidate.name() === args[0]);
  const takesValue = (flag: string): boolean => Boolean(command?.options.find(({ long }) => long === flag)?.required);
  const takesInput = command?.registeredArguments.some((argument) => argument.name() === "input");
  try {
    await program.parseAsync(takesInput ? value.shieldInputs(args, takesValue) : args, { from: "user" });
    return status;
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) return (await import("./report.js")).report(thrown, command?.opts() ?? {});
    const dashed = takesInput && thrown.code === "commander.unknownOption";
    if (said.out) await print(said.out);
    if (said.err) await warn(said.err + (dashed ? "If it is an input, put -- before it." : ""));
    return thrown.exitCode === 0 ? Status.ran : Status.wrongCall;
  }
}

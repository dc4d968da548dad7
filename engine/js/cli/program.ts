/** From the words of a command line to its exit status. */
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Command, CommanderError } from "commander";
import { shieldInputs } from "./dashes.js";
import { Status } from "./failure.js";
import { print, warn } from "./io.js";
import { PACKAGE } from "./package.js";
import { report } from "./report.js";
import { USAGES, type Usage } from "./usage.js";

const STATUSES = `
Exit status:
  0  the command ran, whatever its verdict    2  a wrong call
  1  an error in the document or the input    3  a limit was reached`;

function exampleText(example: string): string {
  const elsewhere = example.includes(" grammars/") && !existsSync("grammars/copy.zw");
  return `\nExample${elsewhere ? `, with the files in ${fileURLToPath(PACKAGE)}` : ""}:\n  ${example}`;
}

function addCommand(program: Command, name: string, usage: Usage): Command {
  const command = program.command(name).description(usage.description);
  for (const argument of usage.arguments) command.addArgument(argument);
  for (const option of usage.options) command.addOption(option);
  if (usage.details) command.addHelpText("after", `\n${usage.details}`);
  return command.addHelpText("after", () => exampleText(usage.example));
}

export async function runProgram(args: string[]): Promise<number> {
  const { version, description } = JSON.parse(readFileSync(new URL("package.json", PACKAGE), "utf8"));
  const said = { out: "", err: "" };
  const program = new Command("zipwood")
    .description(description)
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see how the command is called.")
    .configureOutput({ writeOut: (text) => (said.out += text), writeErr: (text) => (said.err += text) })
    .addHelpText("after", exampleText("zipwood help parse"))
    .addHelpText("afterAll", STATUSES);

  let status: number = Status.ran;
  for (const [name, usage] of Object.entries(USAGES)) {
    addCommand(program, name, usage).action(async (...given) => {
      status = await usage.run(...(given as never[]));
    });
  }

  const command = program.commands.find((candidate) => candidate.name() === args[0]);
  const takesValue = (flag: string): boolean => Boolean(command?.options.find(({ long }) => long === flag)?.required);
  const takesInput = command?.registeredArguments.some((argument) => argument.name() === "input");
  try {
    await program.parseAsync(takesInput ? shieldInputs(args, takesValue) : args, { from: "user" });
    return status;
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) return report(thrown, command?.opts() ?? {});
    const dashed = takesInput && thrown.code === "commander.unknownOption";
    if (said.out) await print(said.out);
    if (said.err) await warn(said.err + (dashed ? "If it is an input, put -- before it." : ""));
    return thrown.exitCode === 0 ? Status.ran : Status.wrongCall;
  }
}

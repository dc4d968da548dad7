/** `--inputs`: a list with one input a line, each answered on its own. */
import { ZipwoodError } from "../error.js";
import { failureOf, Status, WrongCall } from "./failure.js";
import { nameOf, print, printJsonFailure, readText, warn } from "./io.js";
import type { CommonOptions, Session } from "./session.js";

export interface InputOptions extends CommonOptions {
  inputs?: string;
}

export interface Tapes {
  input: string;
  output?: string;
}

/** Refuses a call that gives its input in both ways, or in neither. */
export function requireOneSource(file: string, input: string | undefined, { inputs }: InputOptions): void {
  if (input === undefined && inputs === undefined) {
    throw new WrongCall('Give an input, or a list of them with --inputs. The empty input is "".');
  }
  if (input !== undefined && inputs !== undefined) throw new WrongCall("Give an input or --inputs, not both.");
  if (file === "-" && inputs === "-") throw new WrongCall("The document and the list cannot both be standard input.");
}

/** A spreadsheet pads its rows with tabs, so empty columns after the last one that the block has are dropped. */
function tapesOf(line: string, pairs: boolean): Tapes {
  const [input = "", ...rest] = line.split("\t");
  const output = pairs ? rest.shift() : undefined;
  if (rest.every((column) => column.trim() === "")) return { input, output };
  throw new ZipwoodError(
    "input",
    pairs
      ? "The line has more than two columns. One tab goes between input and output, and spaces between words."
      : "The line has a tab, which makes it a pair, but the block has no output. Put spaces between words.",
  );
}

/** A mark of CSV that every line has, though no word of the document does. */
function csvMarkIn(lines: string[], { document }: Session): string | undefined {
  const filled = lines.filter((line) => line.trim() !== "");
  const everywhere = ['"', ";", ","].filter((mark) => filled.length > 0 && filled.every((line) => line.includes(mark)));
  return everywhere.find(
    (mark) => !document.vocabulary().some(({ words }) => words.some((word) => word.includes(mark))),
  );
}

interface Answerer {
  answer(tapes: Tapes): Promise<void>;
  /** What people see above the answers, and in place of one that failed. */
  heading?: string;
  failed(line: string): string;
}

/** A line that fails gets its error in place of an answer, and the rest still run. Gives the highest status. */
export async function answerEach(session: Session, list: string, answerer: Answerer): Promise<number> {
  const { options } = session;
  const lines = (await readText(list)).split(/\r*\n|\r/);
  if (lines.at(-1) === "") lines.pop();
  const blocks = options.block === undefined ? session.checked.blocks : [session.block(options.block)];
  const pairs = blocks.some((block) => block.tapes === 2);
  const mark = !options.quiet && csvMarkIn(lines, session);
  if (mark) {
    const advice = "If the list is CSV, save it as plain text, with a tab between input and output.";
    await warn(`${nameOf(list)}: warning: Every line has “${mark}”, which no word of the document has. ${advice}`);
  }

  if (answerer.heading && !options.json) await print(answerer.heading);
  let status: number = Status.ran;
  for (const [index, line] of lines.entries()) {
    session.nextInput();
    try {
      await answerer.answer(tapesOf(line, pairs));
    } catch (thrown) {
      const failure = failureOf(thrown);
      status = Math.max(status, failure.status);
      if (options.json) await printJsonFailure(failure);
      else await print(answerer.failed(line));
      await warn(`${nameOf(list)}:${index + 1}: error: ${failure.error}`);
      if (!(thrown instanceof ZipwoodError)) await session.restart();
    }
  }
  return status;
}

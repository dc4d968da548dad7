/** Reading files and standard input, and writing to pipes that may fill up or close. */
import { readFile } from "node:fs/promises";
import { ZipwoodError } from "../error.js";
import { textOfBytes } from "../unpack.js";
import { type Failure, Status } from "./failure.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};

export function nameOf(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

async function readBytes(path: string): Promise<Buffer> {
  try {
    return path === "-" ? Buffer.concat(await process.stdin.toArray()) : await readFile(path);
  } catch (thrown) {
    const { code = "", message } = thrown as NodeJS.ErrnoException;
    throw new ZipwoodError("input", `Cannot read ${nameOf(path)}: ${CAUSES[code] ?? message}.`);
  }
}

export async function readText(path: string): Promise<string> {
  const name = nameOf(path);
  const { text, strayLine: line } = await textOfBytes(await readBytes(path), name);
  if (line) await warn(`${name}:${line}: warning: This line is not UTF-8, so the whole file is read as Windows-1252.`);
  return text;
}

/** Resolves once the system has the text, so a slow reader holds the work back and exiting loses nothing. */
function write(stream: NodeJS.WriteStream, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  if (stream.listenerCount("error") === 0) stream.on("error", () => {});
  return new Promise((resolve) => stream.write(text.endsWith("\n") ? text : `${text}\n`, resolve));
}

/** Writes lines to standard error. */
export async function warn(text: string): Promise<void> {
  await write(process.stderr, text);
}

/** Writes lines to standard output. */
export async function print(text: string): Promise<void> {
  const error = await write(process.stdout, text);
  if (!error) return;
  // A reader such as `head` has all that it wants.
  if (error.code === "EPIPE") process.exit(Status.ran);
  await warn(`error: Cannot write the output: ${error.message}.`);
  process.exit(Status.fault);
}

/** One value on one line, even for readers that break lines at Unicode's separators, and with no terminal escape. */
export function printJson(value: object): Promise<void> {
  const escaped = (separator: string): string => `\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return print(JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029]/g, escaped));
}

export function printJsonFailure({ error, diagnostics }: Failure): Promise<void> {
  return printJson({ error, diagnostics });
}

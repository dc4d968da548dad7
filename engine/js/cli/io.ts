/** Reading files and standard input, and writing to pipes that may fill up or close. */
import { createReadStream } from "node:fs";
import { ZipwoodError } from "../error.js";
import { MAX_DOCUMENT_BYTES } from "../limits.js";
import { type FileText, textOfBytes } from "../unpack.js";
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

/** Stops just past the limit, so that a huge or an endless file costs no more than that. */
async function readBytes(path: string, name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_DOCUMENT_BYTES) break;
    }
  } catch (thrown) {
    const { code = "", message } = thrown as NodeJS.ErrnoException;
    throw new ZipwoodError("input", `Cannot read ${name}: ${CAUSES[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

/** A refusal calls the file `name`. */
export async function readFileText(path: string, name: string): Promise<FileText> {
  return textOfBytes(await readBytes(path, name), name);
}

/** The same with a warning if the encoding is in doubt. */
export async function readText(path: string): Promise<string> {
  const name = nameOf(path);
  const { text, strayLine: line } = await readFileText(path, name);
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

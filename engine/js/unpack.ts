/** From the bytes of any file that a user brings to its text: unpacked if it is gzip, and refused if it is no text. */
import { through } from "./compression.js";
import { decodeText, lineAt, strayByteLine } from "./decode.js";
import { type ErrorKind, ZipwoodError } from "./error.js";
import { limits, MAX_DOCUMENT_BYTES } from "./limits.js";

export interface FileText {
  text: string;
  /** If the file was read as Windows-1252 but may be something else: the first line to show it. */
  strayLine?: number;
}

const SAVE_AS_TEXT = "Save it as plain text, or paste its text into a new file.";

/** What people bring by mistake, by its first bytes. */
const NOT_TEXT: [start: string, cause: string][] = [
  ["%PDF-", "it is a PDF. Copy the grammar's text out of it."],
  ["{\\rtf", `it is rich text (RTF). ${SAVE_AS_TEXT}`],
  ["PK\x03\x04", `it is a zip archive or a word processor's document. ${SAVE_AS_TEXT}`],
  ["\xd0\xcf\x11\xe0", `it is a word processor's document. ${SAVE_AS_TEXT}`],
  ["\xd6\xfd\xb2\x7e", "it is a compiled OpenFst machine. Print it as AT&T text with fstprint."],
  ["HFST\0", "it is a compiled HFST machine. Print it as AT&T text with hfst-fst2txt."],
  ["##foma-net", "it is a machine saved by foma. Write it as AT&T text with write att."],
  ["\xff\xfe\0\0", "it is UTF-32. Save it as UTF-8."],
  ["\0\0\xfe\xff", "it is UTF-32. Save it as UTF-8."],
];

function startsWith(bytes: Uint8Array, start: string): boolean {
  return [...start].every((byte, at) => bytes[at] === byte.charCodeAt(0));
}

/** The text of a file that may be gzip, or no text at all. A refusal calls the file `name`. */
export async function textOfBytes(bytes: Uint8Array, name = "the file"): Promise<FileText> {
  function refuse(cause: string, kind: ErrorKind = "input"): never {
    throw new ZipwoodError(kind, `Cannot read ${name}: ${cause}`);
  }
  const tooLarge = `it is larger than the limit of ${limits.documentMegabytes} MB`;
  if (bytes.length > MAX_DOCUMENT_BYTES) refuse(`${tooLarge}.`, "limit");
  const plain = startsWith(bytes, "\x1f\x8b")
    ? await through(new DecompressionStream("gzip"), bytes).catch(() => refuse("its gzip is damaged or cut short."))
    : bytes;
  if (!plain) refuse(`${tooLarge} once unpacked.`, "limit");
  for (const [start, cause] of NOT_TEXT) if (startsWith(plain, start)) refuse(cause);
  const text = decodeText(plain);
  const zero = text.indexOf("\0");
  if (zero >= 0) {
    refuse(`it is not plain text. Unpack it, or save it as UTF-8. Line ${lineAt(text, zero)} has a zero byte.`);
  }
  return { text, strayLine: strayByteLine(plain, text) };
}

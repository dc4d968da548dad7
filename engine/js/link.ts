/**
 * A link holds a document and a view of it in its fragment: `#zw1.LENGTH.DATA`. DATA is LENGTH characters of base64url
 * over a zlib stream, which holds one line of JSON and then the text. The length tells a cut link and marks where the
 * link ends in a sentence; the stream's checksum tells a damaged one.
 */
import { ZipwoodError } from "./error.js";
import { soundView, type View } from "./view.js";

export interface Shared extends View {
  text: string;
  /** The file's name without `.zw`. */
  name?: string;
  /** The whole text of the exercise that `text` answers. With an empty `text`, it is the exercise as set. */
  exercise?: string;
}

/** `absent`: the text holds no link at all. `newer`: a later version of Zipwood made it. */
export type LinkFault = "absent" | "cut" | "corrupt" | "newer" | "large";

export class LinkError extends ZipwoodError {
  constructor(
    readonly fault: LinkFault,
    message: string,
  ) {
    super("input", message);
  }
}

/** Mail and chat may cut a link that is longer. */
export const SAFE_LINK_LENGTH = 2000;

const VERSION = 1;
const MAX_MEGABYTES = 16;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
const MAX_NAME_LENGTH = 120;
/** A stream inflates each piece whole, a thousandfold at worst, before its size can be checked. */
const PIECE_BYTES = 4096;
/** A mail filter wraps a link in one of its own, and another filter may wrap that. */
const MAX_WRAPPINGS = 3;

const tooLarge = (): LinkError => new LinkError("large", `A link holds at most ${MAX_MEGABYTES} MB. Use a file.`);
const corrupt = (): LinkError =>
  new LinkError("corrupt", "This link is damaged: some of its characters were changed. Ask for it again.");
const cut = (detail: string): LinkError =>
  new LinkError("cut", `This link was cut short: ${detail}. Copy the whole of it, or ask for the file.`);

function* pieces(bytes: Uint8Array): Generator<Uint8Array<ArrayBuffer>, undefined> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.slice(at, at + PIECE_BYTES);
}

async function through(stream: CompressionStream | DecompressionStream, bytes: Uint8Array): Promise<Uint8Array> {
  const reader = stream.readable.getReader();
  const feed = async (writer = stream.writable.getWriter()): Promise<void> => {
    for (const piece of pieces(bytes)) await writer.write(piece);
    await writer.close();
  };
  // The reader is told of any failure too.
  feed().catch(() => undefined);
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MAX_BYTES) {
      await reader.cancel();
      throw tooLarge();
    }
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(pieces(bytes), (piece) => String.fromCharCode(...piece)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(data: string): Uint8Array {
  return Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

/** `base` is the address of the site. Without it the link is only a fragment. */
export async function encodeLink({ text, name, exercise, ...view }: Shared, base = ""): Promise<string> {
  const bytes = new TextEncoder().encode(`${JSON.stringify({ name, exercise, ...soundView(view) })}\n${text}`);
  if (bytes.length > MAX_BYTES) throw tooLarge();
  const data = toBase64Url(await through(new CompressionStream("deflate"), bytes));
  // A chat would take a last - or _ for punctuation.
  const guard = /[-_]$/.test(data) ? "0" : "";
  return `${base.replace(/#.*/s, "")}#zw${VERSION}.${data.length}.${data}${guard}`;
}

/** What follows `#zw`, rid of the escapes, line breaks, quoting and typography that a link gathers on its way. */
function fragmentOf(link: string): string | undefined {
  let plain = link.replace(/[\s>]/g, "");
  for (let round = 0; round < MAX_WRAPPINGS; round++) {
    plain = plain.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  }
  // The second spelling is the first in UTF-8, as an address bar escapes it.
  plain = plain.replace(/[–—]|\xe2\x80[\x93\x94]/g, "--").replace(/[^\w#.-]/g, "");
  return (/#zw(\d.*|$)/.exec(plain) ?? /^zw(\d+\.\d+\..*)/.exec(plain))?.[1];
}

/** Whether `text` holds a link, be it whole or not. */
export function isLink(text: string): boolean {
  return fragmentOf(text) !== undefined;
}

function dataOf(link: string): string {
  const fragment = fragmentOf(link);
  if (fragment === undefined) throw new LinkError("absent", "This is not a Zipwood link: it has no part after #zw.");
  const version = Number.parseInt(fragment, 10);
  if (version > VERSION) {
    throw new LinkError(
      "newer",
      `This link is in format ${version}, from a newer Zipwood. Update this one to open it.`,
    );
  }
  if (/^[\d.]*$/.test(fragment)) throw cut("only its beginning is here");
  const [, length, rest = ""] = /^1\.(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  if (length === undefined) throw corrupt();
  const missing = Number(length) - rest.length;
  if (missing <= 0) return rest.slice(0, Number(length));
  if (fragment.length - fragment.indexOf(".", 2) > Number(length) + 1) throw corrupt();
  throw cut(missing === 1 ? "1 character is missing" : `${missing} characters are missing`);
}

/** Reads the first link in `link`, or rejects with a `LinkError`. */
export async function decodeLink(link: string): Promise<Shared> {
  const data = dataOf(link);
  try {
    const bytes = await through(new DecompressionStream("deflate"), fromBase64Url(data));
    const content = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    const end = content.indexOf("\n");
    const head = JSON.parse(content.slice(0, Math.max(0, end)));
    const named = typeof head.name === "string" && head.name !== "" && { name: head.name.slice(0, MAX_NAME_LENGTH) };
    const set = typeof head.exercise === "string" && { exercise: head.exercise };
    return { text: content.slice(end + 1), ...named, ...set, ...soundView(head) };
  } catch (thrown) {
    throw thrown instanceof LinkError ? thrown : corrupt();
  }
}

/** The text, or for a link that sets an exercise, the whole exercise. */
export function documentOf({ text, exercise }: Shared): string {
  return text || (exercise ?? "");
}

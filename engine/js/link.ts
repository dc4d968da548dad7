/**
 * A link holds a document and a view of it in its fragment: `#zw1.LENGTH.DATA`. DATA is LENGTH characters of base64url
 * over a zlib stream, which holds one line of JSON and then the text. The length tells a cut link and marks where the
 * link ends in a sentence; the stream's checksum tells a damaged one.
 */
import { pieces, through } from "./compression.js";
import { ZipwoodError } from "./error.js";
import { limits, MAX_DOCUMENT_BYTES } from "./limits.js";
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
    super(fault === "large" ? "limit" : "input", message);
  }
}

/** Mail and chat may cut a link that is longer. */
export const SAFE_LINK_LENGTH = 2000;

const VERSION = 1;
/** Base64 has four characters for three bytes. */
const MAX_DATA_LENGTH = Math.ceil((4 * MAX_DOCUMENT_BYTES) / 3);
const MAX_NAME_LENGTH = 120;
/** A mail filter wraps a link in one of its own, and another filter may wrap that. */
const MAX_WRAPPINGS = 3;

const tooLarge = (): LinkError =>
  new LinkError("large", `This is more than a link can hold: the limit is ${limits.documentMegabytes} MB.`);
const corrupt = (): LinkError =>
  new LinkError("corrupt", "This link is damaged: some of its characters were changed. Ask for it again.");
const cut = (detail: string): LinkError =>
  new LinkError("cut", `This link was cut short: ${detail}. Copy the whole of it, or ask for the file.`);

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(pieces(bytes), (piece) => String.fromCharCode(...piece)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(data: string): Uint8Array {
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** `base` is the address of the site. Without it the link is only a fragment. */
export async function encodeLink({ text, name, exercise, ...view }: Shared, base = ""): Promise<string> {
  const bytes = new TextEncoder().encode(`${JSON.stringify({ name, exercise, ...soundView(view) })}\n${text}`);
  const packed = bytes.length <= MAX_DOCUMENT_BYTES && (await through(new CompressionStream("deflate"), bytes));
  if (!packed) throw tooLarge();
  const data = toBase64Url(packed);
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
  if (data.length > MAX_DATA_LENGTH) throw tooLarge();
  try {
    const bytes = await through(new DecompressionStream("deflate"), fromBase64Url(data));
    if (!bytes) throw tooLarge();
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

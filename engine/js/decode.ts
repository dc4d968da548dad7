/** Turns the bytes of a file into text, however an editor saved it. */
import { LINE_BREAK } from "./lines.js";

/** Windows-1252 from 0x80 to 0x9F. Node 20's decoder reads these bytes as Latin-1 controls, so it cannot be trusted. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/**
 * Only UTF-16 puts zero bytes in text: the high halves of spaces, line ends and arrows. Some letters have a zero low
 * half (一 is U+4E00), so the side is chosen by counting ASCII characters rather than zeros.
 */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  // Separators count for more, since 一 in one byte order is N in the other.
  const evidence = (byte: number): number => (byte === 0x20 || byte === 0x0a ? 8 : byte > 0 && byte < 0x80 ? 1 : 0);
  let little = 0;
  let big = 0;
  for (let at = 0; at < bytes.length; at += 2) {
    if (bytes[at + 1] === 0) little += evidence(bytes[at] ?? 0);
    if (bytes[at] === 0) big += evidence(bytes[at + 1] ?? 0);
  }
  // A stray zero in a UTF-8 file is too little to go on.
  if (Math.max(little, big) * 16 < bytes.length) return undefined;
  return little >= big ? "utf-16le" : "utf-16be";
}

/** The code page that an XML file declares, if there is a decoder for it and it is not one of those tried anyway. */
function declaredDecoder(bytes: Uint8Array): InstanceType<typeof TextDecoder> | undefined {
  const label = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  try {
    const decoder = new TextDecoder(label);
    return /^utf-|1252/.test(decoder.encoding) ? undefined : decoder;
  } catch {
    return undefined;
  }
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark; anything else as it declares, or as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !marked }).decode(bytes);
  } catch {
    const declared = declaredDecoder(bytes);
    if (declared) return declared.decode(bytes);
    return new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  }
}

/** Letters with no ASCII letter beside them are what another code page's ε, Greek or Chinese looks like. */
const FOREIGN_RUN = /(?<![A-Za-z\P{ASCII}])\P{ASCII}+(?![A-Za-z\P{ASCII}])/gu;
const PUNCTUATION = /^[\s\u00AD‘’‚“”„–—…«»•·×÷¬±§°€£¿¡]+$/;

/**
 * The first line to show that a file which was read as Windows-1252 may be something else: UTF-8 with a stray byte,
 * which garbles all its other accents, or another code page.
 */
export function strayByteLine(bytes: Uint8Array, text: string): number | undefined {
  if (text.length !== bytes.length || !/\P{ASCII}/u.test(text) || declaredDecoder(bytes)) return undefined;
  const asUtf8 = new TextDecoder().decode(bytes);
  if (/[^\p{ASCII}\uFFFD]/u.test(asUtf8)) return lineAt(asUtf8, asUtf8.indexOf("\uFFFD"));
  for (const { 0: run, index } of text.matchAll(FOREIGN_RUN)) {
    if (!PUNCTUATION.test(run)) return lineAt(text, index);
  }
  return undefined;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(LINE_BREAK).length;
}

/** Turns the bytes of a file into text, however an editor saved it. */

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

/** Reads UTF-8, or UTF-16 in either byte order, with or without a byte-order mark; anything else as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !marked }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  }
}

/** One stray byte makes a UTF-8 file read as Windows-1252, which garbles all its other accents. Gives its line. */
export function strayByteLine(bytes: Uint8Array, text: string): number | undefined {
  if (text.length !== bytes.length) return undefined;
  const asUtf8 = new TextDecoder().decode(bytes);
  if (!/[^\p{ASCII}\uFFFD]/u.test(asUtf8)) return undefined;
  return asUtf8.slice(0, asUtf8.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
}

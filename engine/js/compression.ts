/** Packs and unpacks bytes, without ever holding more than a document may. */
import { MAX_DOCUMENT_BYTES } from "./limits.js";

/** A stream inflates each piece whole, a thousandfold at worst, before its size can be checked. */
const PIECE_BYTES = 4096;

export function* pieces(bytes: Uint8Array): Generator<Uint8Array<ArrayBuffer>, undefined> {
  // Not `slice`, which on a Node.js Buffer makes no copy.
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield new Uint8Array(bytes.subarray(at, at + PIECE_BYTES));
}

/** What the stream makes of the bytes, or nothing as soon as that is too large. Rejects if the stream does. */
export async function through(
  stream: CompressionStream | DecompressionStream,
  bytes: Uint8Array,
): Promise<Uint8Array | undefined> {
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
    if (size > MAX_DOCUMENT_BYTES) {
      await reader.cancel();
      return undefined;
    }
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

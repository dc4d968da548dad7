import type { Token } from "../../../engine/js/types.js";
import { type PackedTokens, ROLES } from "./protocol.js";

/** The tokens that reach into the text between `from` and `to`, cut to fit. */
export function tokensBetween(packed: PackedTokens, from: number, to: number): Token[] {
  let low = 0;
  let high = packed.length / 3;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((packed[3 * middle + 1] ?? 0) <= from) low = middle + 1;
    else high = middle;
  }
  const tokens: Token[] = [];
  for (let at = 3 * low; at < packed.length; at += 3) {
    const [start = 0, end = 0, role = 0] = packed.subarray(at, at + 3);
    if (start >= to) break;
    tokens.push({ from: Math.max(start, from), to: Math.min(end, to), role: ROLES[role] ?? "punctuation" });
  }
  return tokens;
}

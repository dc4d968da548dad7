import type { Count, LogWeight } from "../../../engine/js/types.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function superscript(exponent: number): string {
  return String(exponent)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
}

function scientific(mantissa: number, exponent: number): string {
  const rounded = mantissa.toFixed(2);
  return rounded === "10.00" ? `1.00 × 10${superscript(exponent + 1)}` : `${rounded} × 10${superscript(exponent)}`;
}

/** "1,430" up to `maxDigits` digits, then "2.04 × 10⁹⁰"; "∞". */
export function formatCount(count: Count | number | bigint, maxDigits = 12): string {
  if (count === "infinite") return "∞";
  const digits = String(count);
  if (digits.length <= maxDigits) return digits.replace(/\B(?=(\d{3})+$)/g, ",");
  return scientific(Number(`${digits[0]}.${digits.slice(1, 6)}`), digits.length - 1);
}

/** "1 derivation", "1,430 derivations", "infinitely many derivations". */
export function counted(count: Count | number | bigint, noun: string, plural = `${noun}s`): string {
  if (count === "infinite") return `infinitely many ${plural}`;
  return `${formatCount(count)} ${String(count) === "1" ? noun : plural}`;
}

/** The weight itself, from its logarithm, however far it lies outside a double's range. */
export function formatWeight(logWeight: LogWeight): string {
  if (logWeight === "infinite") return "∞";
  if (logWeight === "-infinite") return "0";
  const log10 = logWeight / Math.LN10;
  if (log10 >= -4 && log10 < 6) return String(Number(Math.exp(logWeight).toPrecision(4)));
  const exponent = Math.floor(log10);
  return scientific(10 ** (log10 - exponent), exponent);
}

/** At most `length` characters, with an ellipsis for the rest. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Writes CSV as RFC 4180 has it, such that no spreadsheet takes a cell for a formula. */
export type Cell = string | number | boolean | undefined;

/** Spreadsheets skip white space before the sign, and some know the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;

/** Where the list separator is a semicolon or a tab, an unquoted one would start a new cell. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/u;

/** A reader that splits at those separators may ignore the quotes, so what follows one is guarded as well. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/gu;

function field(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const inert = (FORMULA.test(cell) ? `'${cell}` : cell).replace(FORMULA_AFTER_SEPARATOR, "$1'");
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One record, without its line break. Text that starts like a formula gets an apostrophe; pass numbers as numbers. */
export function csvRow(cells: readonly Cell[]): string {
  return cells.map(field).join(",");
}

export function csvText(rows: readonly (readonly Cell[])[]): string {
  return rows.map((cells) => `${csvRow(cells)}\r\n`).join("");
}

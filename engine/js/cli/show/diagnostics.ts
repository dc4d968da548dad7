/** Errors and warnings as compilers print them: the place, the source line, and a caret under the culprit. */
import { LINE_BREAK } from "../../lines.js";
import type { Diagnostic } from "../../types.js";
import { printable, widthOf } from "./text.js";

export interface Source {
  name: string;
  text: string;
}

/** `check` shows them all; before a result, more would bury it. */
export const DIAGNOSTICS_SHOWN = 5;

/** How much of a long line is kept on each side of the fault. */
const CONTEXT = 60;

function excerpt(text: string, { from, to, line }: Diagnostic): string[] {
  const lineBefore = text.slice(Math.max(0, from - 2 * CONTEXT - 1), from).split(LINE_BREAK);
  const left = [...(lineBefore.at(-1) ?? "")];
  const rest = text.slice(from, from + 4 * CONTEXT + 1).split(LINE_BREAK, 1)[0] ?? "";
  const right = [...rest];
  const before = printable(left.length > CONTEXT ? `…${left.slice(-CONTEXT).join("")}` : left.join(""));
  const after = right.length > 2 * CONTEXT ? `${right.slice(0, 2 * CONTEXT).join("")}…` : rest;
  const marked = widthOf(printable(after.slice(0, to - from)));
  const gutter = ` ${line} `;
  return [
    `${gutter}| ${before}${printable(after)}`.trimEnd(),
    `${" ".repeat(gutter.length)}| ${" ".repeat(widthOf(before))}^${"~".repeat(Math.max(0, marked - 1))}`,
  ];
}

function showDiagnostic(source: Source, diagnostic: Diagnostic): string {
  const { line, column, severity, message, fixes } = diagnostic;
  const place = line > 0 ? `${source.name}:${line}:${column}` : source.name;
  return [
    `${place}: ${severity}: ${printable(message)}`,
    ...(line > 0 ? excerpt(source.text, diagnostic) : []),
    ...fixes.map((fix) => ` fix: ${printable(fix.title)}`),
  ].join("\n");
}

export function showDiagnostics(source: Source, diagnostics: Diagnostic[], limit = Infinity): string {
  const shown = diagnostics.slice(0, limit).map((diagnostic) => showDiagnostic(source, diagnostic));
  if (diagnostics.length > limit) shown.push(`… and ${diagnostics.length - limit} more: zipwood check lists them all.`);
  return `${shown.join("\n\n")}\n\n`;
}

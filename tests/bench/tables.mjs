// Prints Markdown.
import { figure } from "./timing.mjs";

export const NONE = "–";

export const whole = (number) => number.toLocaleString("en");
export const duration = (time) => (time < 1000 ? `${figure(time)} ms` : `${figure(time / 1000)} s`);
export const megabytes = (bytes) => `${figure(bytes / 2 ** 20)} MB`;
export const verdict = (met) => (met ? "yes" : "**no**");

export function printRow(cells) {
  console.log(`| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`);
}

/** The first column is text, and the others are figures. */
export function printHead(note, columns) {
  console.log(`\n${note.trim().replace(/\s+/g, " ")}\n`);
  printRow(columns);
  console.log(`|---|${"--:|".repeat(columns.length - 1)}`);
}

export function printComparisonHead(note) {
  printHead(note, ["Work", "Zipwood", "Peer", "Its figure", "Ratio", "Target", "Met"]);
}

/**
 * One figure of two measurements. The ratio is the peer's over ours, and `target` is the least that it should be.
 * A peer that was skipped or stopped gives no ratio and no verdict.
 */
export function printComparison(work, { ours, peer, figureOf, target, format = duration }) {
  const [own, other] = [ours, peer].map((side) => (side && !side.stopped && figureOf(side)) || undefined);
  const cell = (side, value) => side?.stopped ?? (value ? format(value) : NONE);
  const ratio = other / own;
  const judged = target && (ours.stopped || ratio);
  printRow([
    work,
    cell(ours, own),
    peer?.name ?? "skipped",
    cell(peer, other),
    ratio ? `${figure(ratio)}×` : NONE,
    target ? `${target}×` : NONE,
    judged ? verdict(ratio >= target) : NONE,
  ]);
}

/** A row for the warmed-up time of a `part` of the runs, and one for the cold. */
export function printTimes(work, { part = "forests", ...comparison }) {
  printComparison(`${work}, warm`, { ...comparison, figureOf: (side) => side[part].warm });
  printComparison(`${work}, cold`, { ...comparison, figureOf: (side) => side[part].cold });
}

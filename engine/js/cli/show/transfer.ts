/** A transfer, for people. */
import type {
  DroppedReading,
  ElementCounts,
  LogWeight,
  Provenance,
  Readings,
  RuleInfo,
  Side,
  TransferSummary,
} from "../../types.js";
import { counted, MORE, orEmpty, printable, table, weightText } from "./text.js";

/** What `transfer --json` prints. */
export interface TransferReport extends TransferSummary, Readings {
  /** Of each reading, if they are listed best first. */
  logWeights?: LogWeight[];
  dropped: DroppedReading[];
  elements?: Record<Side, ElementCounts>;
  provenance?: Provenance[];
}

/** More would bury the readings. `--json` has them all. */
const MAX_EXAMPLES = 3;

const listed = (elements: string[]): string => orEmpty(elements.join(" "));

function showLosses({ lost, blamed, dropped }: TransferReport, rules: RuleInfo[]): string[] {
  const unmatched = new Set(lost);
  const stranded = blamed.filter((element) => !unmatched.has(element));
  const examples = dropped.slice(0, MAX_EXAMPLES).flatMap(({ element, reading, rules: misses }) => [
    `Dropped because of ${printable(element)}, for example: ${listed(reading)}`,
    ...misses.slice(0, MAX_EXAMPLES).map(({ rule, source, missing }) => {
      const cause = missing.length > 0 ? `lacks ${listed(missing)}` : `competes with another for ${listed(source)}`;
      return `  the rule on line ${rules[rule]?.span.line} ${cause}`;
    }),
  ]);
  return [
    ...(lost.length > 0 ? [`No rule matches: ${listed(lost)}`] : []),
    ...(stranded.length > 0 ? [`Left uncovered in some reading: ${listed(stranded)}`] : []),
    ...examples,
  ];
}

function showReadings({ target, readings, logWeights, complete, reason }: TransferReport): string[] {
  if (target.derivations === "0") return [reason ? printable(reason) : "The target has no readings."];
  const weightOf = (index: number): string => (logWeights ? `  [${weightText(logWeights[index] ?? 0)}]` : "");
  return [
    logWeights ? "Target readings, best first:" : "Target readings:",
    ...readings.map((reading, index) => `  ${listed(reading)}${weightOf(index)}`),
    ...(complete ? [] : [`  ${MORE}`]),
  ];
}

function showElements(side: Side, { elements, mostTelling }: ElementCounts): string[] {
  const rows = elements.map(({ text, derivations }) => [text, derivations, text === mostTelling ? "most telling" : ""]);
  return [table([[side === "source" ? "Source element" : "Target element", "Derivations", ""], ...rows])];
}

function showProvenance(ways: Provenance[], rules: RuleInfo[]): string[] {
  if (ways.length === 0) return ["No derivation of the target holds that element."];
  return ways.map(
    ({ rule, source, target, derivations }) =>
      `Line ${rules[rule]?.span.line}, in ${counted(derivations, "derivation")}: ${listed(source)} -> ${listed(target)}`,
  );
}

/** `rules` are those of the transfer block. */
export function showTransfer(report: TransferReport, rules: RuleInfo[]): string {
  const { source, target, elements, provenance } = report;
  const sides = table([
    ["", "Block", "Derivations", "Size"],
    ["Source", source.block, source.derivations, String(source.size)],
    ["Target", report.rules, target.derivations, String(target.size)],
  ]);
  const sections = [
    [sides],
    showLosses(report, rules),
    showReadings(report),
    elements ? showElements("source", elements.source) : [],
    elements ? showElements("target", elements.target) : [],
    provenance ? showProvenance(provenance, rules) : [],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

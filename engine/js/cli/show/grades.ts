/** The rows of `grade`. Each is printed as soon as it is known, so a long run shows its progress. */
import { type Cell, csvRow } from "../../csv.js";
import type { Judgement } from "../../types.js";
import { counted, printable, widthOf } from "./text.js";

/** A submission that could not be read or judged has just a state and a message. */
export type Grade = { submission: string } & Pick<Judgement, "passed" | "state" | "message"> & Partial<Judgement>;

interface GradeFormat {
  heading: string;
  row(grade: Grade): string;
}

const STATES = ["passed", "failed", "undecided", "invalid"] as const;
const NAME_CHARACTERS = 60;

/** Marks that reverse the direction of text could make a row read as another. */
const inert = (text: string): string => printable(text).replace(/[\p{Bidi_Control}\u2028\u2029]/gu, "\uFFFD");

const passedOf = (checks?: { state: string }[]): number | undefined =>
  checks?.filter(({ state }) => state === "passed").length;

const CSV_COLUMNS: Record<string, (grade: Grade) => Cell> = {
  submission: (grade) => grade.submission,
  passed: (grade) => grade.passed,
  message: (grade) => grade.message,
  state: (grade) => grade.state,
  tests_passed: (grade) => passedOf(grade.tests),
  tests: (grade) => grade.tests?.length,
  requirements_met: (grade) => passedOf(grade.requirements),
  requirements: (grade) => grade.requirements?.length,
  checked_length: ({ comparison }) =>
    comparison?.maxLength !== undefined && comparison.checkedLength >= 0 ? comparison.checkedLength : undefined,
};

export const CSV: GradeFormat = {
  heading: csvRow(Object.keys(CSV_COLUMNS)),
  row: (grade) => {
    const cells = Object.values(CSV_COLUMNS).map((cell) => cell(grade));
    return csvRow(cells.map((cell) => (typeof cell === "string" ? inert(cell) : cell)));
  },
};

/** Links and paths differ at their ends. */
function shortName(name: string): string {
  const characters = [...inert(name)];
  return characters.length > NAME_CHARACTERS ? `…${characters.slice(1 - NAME_CHARACTERS).join("")}` : inert(name);
}

export function tableFor(names: string[], tests: number): GradeFormat {
  const widths = [
    names.reduce((widest, name) => Math.max(widest, widthOf(shortName(name))), "Submission".length),
    "undecided".length,
    Math.max("Tests".length, `${tests}/${tests}`.length),
  ];
  const line = (cells: string[]): string =>
    cells.map((cell, column) => cell + " ".repeat(Math.max(0, (widths[column] ?? 0) - widthOf(cell)))).join("  ");
  return {
    heading: line(["Submission", "Result", "Tests", "Message"]),
    row: (grade) => {
      const score = grade.state === "invalid" || !grade.tests?.length ? "-" : `${passedOf(grade.tests)}/${tests}`;
      return line([shortName(grade.submission), grade.state, score, inert(grade.message)]);
    },
  };
}

export function showTotals(states: Judgement["state"][]): string {
  const totals = STATES.map((state) => [states.filter((one) => one === state).length, state] as const);
  const parts = totals.filter(([count]) => count > 0).map((total) => total.join(" "));
  return `${counted(states.length, "submission")}: ${parts.join(", ")}.`;
}

/** Tells the teacher when an exercise cannot be passed, or cannot be graded within the limits. */
import type { ZipwoodDocument } from "../api.js";
import type { Diagnostic, ExerciseInfo, Judgement, Span } from "../types.js";
import { failureOf } from "./failure.js";
import type { Session } from "./session.js";

function warning(span: Span, message: string): Diagnostic {
  return { ...span, severity: "warning", message, fixes: [] };
}

function placeOfFault({ tests, requirements }: Judgement, exercise: ExerciseInfo): Span {
  const checks = [...tests, ...requirements];
  const fault = checks.find(({ state }) => state === "failed") ?? checks.find(({ state }) => state === "undecided");
  return fault?.span ?? exercise.span;
}

/** Nothing if the reference passes its own exercise, or if there is none. Throws if the exercise has an error. */
export function referenceWarnings(document: ZipwoodDocument, exercise: ExerciseInfo): Diagnostic[] {
  const query = exercise.reference ? { reference: true } : { submission: "" };
  const judgement = document.judge({ exercise: exercise.name, ...query });
  if (judgement.passed || !exercise.reference) return [];
  const lead =
    judgement.state === "undecided"
      ? `Even the reference of ${exercise.name} cannot be judged within the limits, so lower its max-length.`
      : `The reference fails ${exercise.name}.`;
  return [warning(placeOfFault(judgement, exercise), `${lead} ${judgement.message}`)];
}

/** The same for every exercise of a document that has no errors. */
export function exerciseWarnings({ document, options }: Session): Diagnostic[] {
  document.setLimits({ seconds: options.timeout, megabytes: options.memory });
  return document.exercises().flatMap((exercise) => {
    try {
      return referenceWarnings(document, exercise);
    } catch (thrown) {
      const { error, diagnostics } = failureOf(thrown);
      return [warning(diagnostics[0] ?? exercise.span, `${exercise.name} cannot be judged. ${error}`)];
    }
  });
}

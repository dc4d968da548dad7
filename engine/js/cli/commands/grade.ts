import type { ZipwoodDocument } from "../../api.js";
import { ZipwoodError } from "../../error.js";
import { loadEngine } from "../../node.js";
import type { ExerciseInfo, Judgement } from "../../types.js";
import { failureOf, Status, WrongCall } from "../failure.js";
import { nameOf, print, printJson, readText, warn } from "../io.js";
import { isAddress } from "../link-lists.js";
import { referenceWarnings } from "../reference-check.js";
import { report } from "../report.js";
import type { CommonOptions } from "../session.js";
import { type Source, showDiagnostics } from "../show/diagnostics.js";
import { CSV, type Grade, showTotals, tableFor } from "../show/grades.js";
import { printable } from "../show/text.js";
import { findSubmissions, inLink, type Submission } from "../submissions.js";

interface GradeOptions extends CommonOptions {
  exercise?: string;
  csv?: boolean;
}

/** A submission may have an error on each of a million lines. */
const MAX_DIAGNOSTICS = 20;

class Grader {
  private document?: ZipwoodDocument;

  constructor(
    private readonly source: Source,
    private readonly options: GradeOptions,
  ) {}

  private async open(): Promise<ZipwoodDocument> {
    if (!this.document) {
      this.document = (await loadEngine()).open(this.source.text);
      this.document.setLimits({ seconds: this.options.timeout, megabytes: this.options.memory });
    }
    return this.document;
  }

  /** Throws if the exercise cannot be used, and warns if it can but the marks may mislead. */
  async prepare(): Promise<ExerciseInfo> {
    const { exercise: wanted, quiet } = this.options;
    const document = await this.open();
    const { exercise: name } = document.judge({ exercise: wanted, submission: "" });
    const exercises = document.exercises();
    const exercise = exercises.find((candidate) => candidate.name === name) as ExerciseInfo;
    if (quiet) return exercise;
    if (exercises.length > 1 && wanted === undefined) {
      await warn(`warning: Grading the first exercise, ${printable(name)}. --exercise picks another.`);
    }
    if (!exercise.reference) {
      await warn(`warning: ${printable(name)} has no reference, so only its tests and requirements count.`);
    }
    const warnings = referenceWarnings(document, exercise);
    if (warnings.length > 0) await warn(showDiagnostics(this.source, warnings));
    return exercise;
  }

  async grade({ name, read }: Submission): Promise<Grade> {
    let submission: string | undefined;
    try {
      submission = await read();
      const { passed, message, ...rest } = (await this.open()).judge({ exercise: this.options.exercise, submission });
      return { submission: name, passed, message, ...rest, diagnostics: rest.diagnostics.slice(0, MAX_DIAGNOSTICS) };
    } catch (thrown) {
      // After a crash the engine's memory cannot be trusted, so the next submission gets a new one.
      if (!(thrown instanceof ZipwoodError)) this.document = undefined;
      const { status, error } = failureOf(thrown);
      const state = submission !== undefined && status === Status.limit ? "undecided" : "invalid";
      return { submission: name, passed: false, message: error, state };
    }
  }
}

async function readExercise(given: string): Promise<Source> {
  if (isAddress(given)) return { name: "<link>", text: await inLink(given) };
  return { name: nameOf(given), text: await readText(given) };
}

export async function grade(file: string, args: string[], options: GradeOptions): Promise<number> {
  if ([file, ...args].filter((path) => path === "-").length > 1) {
    throw new WrongCall("Only one argument can be standard input.");
  }
  const source = await readExercise(file);
  try {
    const grader = new Grader(source, options);
    const exercise = await grader.prepare();
    const submissions = await findSubmissions(args, file);
    if (submissions.length === 0) throw new ZipwoodError("input", `There are no submissions in ${args.join(", ")}.`);

    const names = submissions.map(({ name }) => name);
    const format = options.json ? undefined : options.csv ? CSV : tableFor(names, exercise.tests.length);
    if (format) await print(format.heading);
    const states: Judgement["state"][] = [];
    for (const submission of submissions) {
      const row = await grader.grade(submission);
      states.push(row.state);
      await (format ? print(format.row(row)) : printJson(row));
    }
    if (format && format !== CSV) await print(`\n${showTotals(states)}`);
    return Status.ran;
  } catch (thrown) {
    return report(thrown, options, source);
  }
}

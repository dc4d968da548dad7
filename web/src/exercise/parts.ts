/** Cuts a teacher's document into what a student sees, and what a student's link carries. */
import type { CheckResult, ExerciseInfo, Range, SavedInput } from "../../../engine/js/types.js";

/** A document with the engine's account of it. */
export interface Paper extends Pick<CheckResult, "blocks" | "tries"> {
  text: string;
  exercises: ExerciseInfo[];
}

/** `span` of the text, less the `try` lines that stand inside it. */
function excerpt({ text, tries }: Paper, span: Range): string {
  let [kept, from] = ["", span.from];
  for (const attempt of tries) {
    if (attempt.span.from < from || attempt.span.from >= span.to) continue;
    kept += text.slice(from, attempt.span.from).replace(/[ \t]+$/, "");
    from = text.indexOf("\n", attempt.span.to) + 1 || text.length;
  }
  return (kept + text.slice(from, span.to)).trimEnd();
}

function join(paper: Paper, blocks: (string | undefined)[], tries: SavedInput[]): string {
  const lines = tries.map(({ span }) => paper.text.slice(span.from, span.to)).join("\n");
  return `${[...blocks, lines].filter(Boolean).join("\n\n")}\n`;
}

/** The answer, the block that it runs on, and their `try` lines. Any other block might be a solution. */
export function starterOf(paper: Paper, { answer, source }: ExerciseInfo): string {
  const given = paper.blocks.find(({ name }) => name === source);
  const tries = paper.tries.filter(({ block }) => block === answer?.name || block === source);
  return join(paper, [answer && excerpt(paper, answer.span), given && excerpt(paper, given.span)], tries);
}

/** A document of one exercise and nothing that it does not need. Without its reference, only tests and requirements judge. */
export function handoutOf(paper: Paper, exercise: ExerciseInfo, withReference = true): string {
  const whole = excerpt(paper, exercise.span);
  const task = withReference ? whole : whole.replace(/\n[ \t]*reference[ \t].*/g, "");
  const reference = withReference && exercise.reference ? excerpt(paper, exercise.reference.span) : undefined;
  return join(paper, [task, reference, starterOf(paper, exercise).trimEnd()], []);
}

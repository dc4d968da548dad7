/** The student's view. The editor holds only the answer, so nothing else on the page can reach the reference. */
import "./exercise.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Judgement } from "../../../engine/js/types.js";
import { openDocument } from "../state/documents.js";
import { embedded, readOnly, tellHost } from "../state/embed.js";
import { goodReading } from "../state/session.js";
import { origin, paused, selection, text } from "../state/workspace.js";
import { Failure, useAsync } from "../ui/async.js";
import { deferred } from "../ui/deferred.js";
import { Icon } from "../ui/icon.js";
import { Brief } from "./brief.js";
import { Evidence, Outcome } from "./checks.js";
import { lessonOf, lessons } from "./course.js";
import { type Judging, useJudging } from "./judge.js";
import { isPreview } from "./preview.js";
import { forgetProgress, recordProgress } from "./progress.js";
import { openLesson, type Task, taskOf } from "./start.js";

const Share = deferred(() => import("../share/index.js"));

const HEADLINES = { passed: "Passed", failed: "Not yet", invalid: "Not checked", undecided: "Undecided" };

interface TaskProps {
  exercise: string;
  task: Task;
}

interface Finding {
  judgement: Judgement;
  /** Whether the comparison with the reference is still to come. */
  partial: boolean;
}

/** Someone else's answer, opened from a link, counts towards nobody's progress until it is edited. */
function isOwnWork(exercise: string): boolean {
  return !isPreview(exercise) && (origin.value.draft !== undefined || text.value !== origin.value.text);
}

function useVerdict({ exercise, task }: TaskProps): Judging<Finding> {
  const [submission, own] = [text.value, isOwnWork(exercise)];
  const judging = useJudging(
    exercise,
    async function* (document) {
      yield { judgement: await document.judge({ submission, testsOnly: true }), partial: true };
      yield { judgement: await document.judge({ submission }), partial: false };
    },
    [submission],
  );
  const final = judging.busy || paused.value ? undefined : judging.value?.judgement;

  useEffect(() => {
    if (own) recordProgress(exercise, { answer: submission });
  }, [submission, own]);
  useEffect(() => {
    if (!final) return;
    const { passed, state, message } = final;
    if (passed && own) recordProgress(exercise, { passed });
    tellHost("result", { exercise: task.name, passed, state, message, answer: submission });
  }, [final, own]);
  return judging;
}

/** With no `try` line, the pictures would open on no input at all. */
function useFirstInput({ tests }: Task): void {
  const reading = goodReading.value;
  useEffect(() => {
    const { block, input, output } = selection.value;
    const first = tests.find(({ expect }) => expect === "accept");
    const [answer] = reading?.blocks ?? [];
    const readsStrings = answer && (answer.tapes > 0 || answer.kind === "analysis");
    if (first && readsStrings && (block ?? input ?? output) === undefined) {
      selection.value = { block: answer.name, input: first.input };
    }
  }, [reading === undefined]);
}

function Verdict({ value, error, busy }: Judging<Finding>): JSX.Element {
  if (paused.value) return <Outcome state="undecided" headline="Paused" />;
  if (error) return <Outcome state="undecided" headline={HEADLINES.invalid} message={error.message} />;
  if (!value || (value.partial && value.judgement.state === "undecided")) {
    return <Outcome state="undecided" headline="Checking…" busy={busy} />;
  }
  const { state, message } = value.judgement;
  return <Outcome state={state} headline={HEADLINES[state]} message={message} busy={busy} />;
}

function Actions({ exercise, task, passed }: TaskProps & { passed: boolean }): JSX.Element {
  const [handingIn, setHandingIn] = useState(false);
  const next = embedded ? undefined : lessons[lessonOf(exercise)?.number ?? -1];
  const startOver = (): void => {
    openDocument({ name: origin.value.name, text: task.starter, exercise });
    if (!isPreview(exercise)) forgetProgress(exercise);
  };
  return (
    <div class="exercise-actions">
      <button type="button" disabled={text.value === task.starter} onClick={startOver}>
        Start over
      </button>
      <button type="button" class={passed && !next ? "primary" : undefined} onClick={() => setHandingIn(true)}>
        Hand in
      </button>
      {next && (
        <button type="button" class={passed ? "onward primary" : "onward"} onClick={() => openLesson(next)}>
          Next exercise <Icon name="next" />
        </button>
      )}
      {handingIn && (
        <Share title="Hand in" onClose={() => setHandingIn(false)}>
          <p class="handing-in">
            {passed ? "Your answer passes." : "Your answer has not passed yet."} Send your teacher the link or the file:
            either holds it as it is now.
          </p>
        </Share>
      )}
    </div>
  );
}

function Checks(props: TaskProps): JSX.Element {
  const judging = useVerdict(props);
  const judgement = judging.value?.judgement;
  useFirstInput(props.task);
  return (
    <section class="checks" aria-label="Checks">
      <div class="checks-body">
        <Verdict {...judging} />
        <Evidence exercise={props.task} judgement={judgement} />
      </div>
      {!readOnly && <Actions {...props} passed={judgement?.passed ?? false} />}
    </section>
  );
}

/** The part above the editor, or the part below it. */
export default function Student({
  exercise,
  part,
}: {
  exercise: string;
  part: "brief" | "checks";
}): JSX.Element | null {
  const { value: task, error } = useAsync(() => taskOf(exercise), [exercise]);
  if (task)
    return part === "brief" ? <Brief exercise={exercise} task={task} /> : <Checks exercise={exercise} task={task} />;
  if (part === "checks") return null;
  return error ? <Failure error={error} /> : <p class="working">Loading…</p>;
}

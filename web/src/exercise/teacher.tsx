/** The teacher's view: whether the exercise in the editor is sound, and the ways to see it and hand it out. */
import "./exercise.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ExerciseInfo, Judgement } from "../../../engine/js/types.js";
import type { RemoteDocument } from "../engine/remote.js";
import { embedded } from "../state/embed.js";
import { text, useSetting } from "../state/workspace.js";
import { deferred } from "../ui/deferred.js";
import { Notice } from "../ui/figure.js";
import { clip } from "../ui/format.js";
import { Evidence, Outcome } from "./checks.js";
import { type Judging, useJudging } from "./judge.js";
import { handoutOf, type Paper, starterOf } from "./parts.js";
import { startPreview } from "./preview.js";

const Share = deferred(() => import("../share/index.js"));

const HEADLINES = {
  passed: "The reference passes",
  failed: "The reference fails its own exercise",
  invalid: "The reference fails its own exercise",
  undecided: "The reference could not be checked in full",
};

interface Review {
  paper: Paper;
  exercise?: ExerciseInfo;
  sound: boolean;
  /** Each is absent until it is judged. */
  reference?: Judgement;
  starter?: Judgement;
}

async function* review(document: RemoteDocument, source: string, wanted: string): AsyncIterable<Review> {
  const [{ blocks, tries, diagnostics }, exercises] = await Promise.all([document.check(), document.exercises()]);
  const exercise = exercises.find(({ name }) => name === wanted) ?? exercises[0];
  const sound = diagnostics.every(({ severity }) => severity !== "error");
  const read = { paper: { text: source, blocks, tries, exercises }, exercise, sound };
  if (!exercise || !sound) return yield read;
  const query = { exercise: exercise.name, reference: true };
  if (exercise.reference) yield { ...read, reference: await document.judge({ ...query, testsOnly: true }) };
  const reference = exercise.reference && (await document.judge(query));
  yield { ...read, reference, starter: await document.judge({ exercise: exercise.name }) };
}

function Soundness({ value, busy }: Judging<Review>): JSX.Element {
  if (!value?.sound) {
    return <Outcome state="invalid" headline="Not checked" message="The text has an error." busy={busy} />;
  }
  const { reference, starter } = value;
  if (!reference) {
    return (
      <Outcome
        state="undecided"
        headline="No reference"
        message="Only the tests and requirements judge an answer."
        busy={busy}
      />
    );
  }
  if (!starter && reference.state === "undecided")
    return <Outcome state="undecided" headline="Checking…" busy={busy} />;
  const { state, message } = reference;
  return <Outcome state={state} headline={HEADLINES[state]} message={state === "passed" ? "" : message} busy={busy} />;
}

interface ActionsProps {
  paper: Paper;
  exercise: ExerciseInfo;
  /** False while the text has an error, or is newer than the review. */
  ready: boolean;
  fails: boolean;
}

function Actions({ paper, exercise, ready, fails }: ActionsProps): JSX.Element {
  const [withReference, setWithReference] = useState(true);
  const [handingOut, setHandingOut] = useState(false);
  const handout = (): string => handoutOf(paper, exercise, withReference);
  return (
    <div class="exercise-actions">
      <button type="button" disabled={!ready} onClick={() => startPreview(handout(), starterOf(paper, exercise))}>
        Preview as a student
      </button>
      <button type="button" disabled={!ready} onClick={() => setHandingOut(true)}>
        Link for students
      </button>
      {exercise.reference && (
        <label title="Without it, students get only the tests and requirements, and you grade against your own copy">
          <input type="checkbox" checked={withReference} onChange={() => setWithReference(!withReference)} />
          with the reference
        </label>
      )}
      {handingOut && (
        <Share
          title="Link for students"
          document={{ name: exercise.name, text: "", exercise: handout() }}
          onClose={() => setHandingOut(false)}
        >
          {fails && <Notice tone="error">The reference fails this exercise, so perhaps no answer can pass.</Notice>}
          <p>
            {withReference && exercise.reference
              ? "The reference is hidden from view, but it is not secret: it is in the link, and the file shows it."
              : "This link holds no reference. Students see whether they meet the tests and requirements."}
          </p>
        </Share>
      )}
    </div>
  );
}

export default function Teacher(): JSX.Element | null {
  const source = text.value;
  const [wanted, setWanted] = useSetting("exercise", "");
  const judging = useJudging(source, (document) => review(document, source, wanted), [wanted]);
  if (judging.error) return <Notice tone="error">The exercise could not be checked. {judging.error.message}</Notice>;
  if (!judging.value?.exercise) return judging.busy ? <span aria-busy="true" /> : null;

  const { paper, exercise, sound, reference, starter } = judging.value;
  const fails = reference?.state === "failed" || reference?.state === "invalid";
  return (
    <section class="checks" aria-label="Exercise">
      <div class="checks-body">
        {paper.exercises.length > 1 && (
          <select
            aria-label="Exercise"
            value={exercise.name}
            onChange={(event) => setWanted(event.currentTarget.value)}
          >
            {paper.exercises.map(({ name }) => (
              <option key={name} value={name}>
                {clip(name, 40)}
              </option>
            ))}
          </select>
        )}
        <Soundness {...judging} />
        {fails && <Evidence exercise={exercise} judgement={reference} />}
        {starter && (
          <p class={starter.passed ? "starter-note warning" : "starter-note"}>
            {starter.passed
              ? "The starter passes already, so a student has nothing to do."
              : `The starter is told: ${clip(starter.message, 300)}`}
          </p>
        )}
      </div>
      {!embedded && <Actions paper={paper} exercise={exercise} ready={sound && paper.text === source} fails={fails} />}
    </section>
  );
}

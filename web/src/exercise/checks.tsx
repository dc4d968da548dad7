/** A verdict with its evidence: the counterexample, the tests and the requirements. */

import type { ComponentChildren, JSX } from "preact";
import type { ExerciseInfo, ExerciseTest, Judgement, RequirementResult } from "../../../engine/js/types.js";
import { shown } from "../pictures/drawing/words.js";
import { clip, counted } from "../ui/format.js";
import { Icon } from "../ui/icon.js";
import { type Case, showCase } from "./show.js";

const MAX_TESTS = 24;
const MAX_CHARACTERS = 120;
const MAX_MESSAGE = 600;

type State = Judgement["state"];

function Mark({ state }: { state: State }): JSX.Element {
  return (
    <span class={`mark ${state}`}>
      {state === "passed" || state === "failed" ? <Icon name={state === "passed" ? "check" : "close"} /> : <i />}
      <span class="visually-hidden">{state}: </span>
    </span>
  );
}

function Written({ input, output }: Case): JSX.Element {
  return (
    <span class="written">
      <span class="input">{shown(input, MAX_CHARACTERS) || "ε"}</span>
      {output !== undefined && (
        <>
          {" / "}
          <span class="output">{shown(output, MAX_CHARACTERS) || "ε"}</span>
        </>
      )}
    </span>
  );
}

function Row({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

interface ChipProps {
  state: State;
  title?: string;
  onClick?(): void;
  children: ComponentChildren;
}

function Chip({ state, title, onClick, children }: ChipProps): JSX.Element {
  const Tag = onClick ? "button" : "span";
  return (
    <Tag class={`check ${state}`} type={onClick && "button"} title={title} onClick={onClick}>
      <Mark state={state} />
      {children}
    </Tag>
  );
}

type Test = ExerciseTest & { state?: State; message?: string };

/** Of a long list, those that are not passed come first. */
function Tests({
  label,
  tests,
  onShow,
}: {
  label: string;
  tests: Test[];
  onShow(test: Case): void;
}): JSX.Element | null {
  if (tests.length === 0) return null;
  const rank = ({ state }: Test): number => Number(state === "passed");
  const listed = tests.length > MAX_TESTS ? tests.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_TESTS) : tests;
  return (
    <Row label={label}>
      {listed.map((test) => (
        <Chip key={test.span.from} state={test.state ?? "undecided"} title={test.message} onClick={() => onShow(test)}>
          <Written {...test} />
        </Chip>
      ))}
      {listed !== tests && <span class="soft">and {counted(tests.length - MAX_TESTS, "other")}</span>}
    </Row>
  );
}

export function Evidence({ exercise, judgement }: { exercise: ExerciseInfo; judgement?: Judgement }): JSX.Element {
  const block = judgement?.answer ?? exercise.answer?.name ?? "";
  const show = (test: Case): void => showCase(block, exercise, test);
  const tests: Test[] = judgement?.tests ?? exercise.tests;
  const requirements: Partial<RequirementResult>[] = judgement?.requirements ?? exercise.requirements;
  // A failed test is its own counterexample.
  const found = tests.some(({ state }) => state === "failed") ? undefined : judgement?.counterexample;
  return (
    <dl class="evidence">
      {found && (
        <Row label={found.expect === "accept" ? "Missing" : "Wrong"}>
          <Chip state="failed" title="Show this counterexample in the pictures" onClick={() => show(found)}>
            <Written {...found} />
          </Chip>
        </Row>
      )}
      <Tests label="Accept" tests={tests.filter(({ expect }) => expect === "accept")} onShow={show} />
      <Tests label="Reject" tests={tests.filter(({ expect }) => expect === "reject")} onShow={show} />
      {requirements.length > 0 && (
        <Row label="Require">
          {requirements.map(({ text, state = "undecided", message, witness }, index) => (
            <Chip
              key={index}
              state={state}
              title={message}
              onClick={witness && (() => showCase(block, exercise, witness, witness.derivations.length > 0))}
            >
              {text}
              {witness && (
                <>
                  : <Written {...witness} />
                </>
              )}
            </Chip>
          ))}
        </Row>
      )}
    </dl>
  );
}

interface OutcomeProps {
  state: State;
  headline: string;
  message?: string;
  busy?: boolean;
}

export function Outcome({ state, headline, message = "", busy }: OutcomeProps): JSX.Element {
  return (
    <p class={`outcome-line ${state}`} role="status" aria-busy={busy}>
      <b>
        <Mark state={state} />
        {headline}
      </b>{" "}
      {clip(message, MAX_MESSAGE)}
    </p>
  );
}

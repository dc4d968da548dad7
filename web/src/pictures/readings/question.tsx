/** The choice that would tell the most: the element that divides the readings most evenly. */
import type { JSX } from "preact";
import { Cancelled } from "../../engine/remote.js";
import { type Constraint, setConditions } from "../../state/conditions.js";
import { message, selection } from "../../state/workspace.js";
import { Icon, IconButton } from "../../ui/icon.js";
import type { TransferProps } from "../contract.js";
import { MARKS } from "../narrowing/elements.js";
import { usePointsAt } from "../narrowing/pointed.js";
import { requiring, type Standing, standingsOf, tallyOf } from "../narrowing/standing.js";
import { SIDES } from "./columns.js";
import { Named } from "./detail.js";

/** What was meant is settled before how to say it. */
export function mostTelling(props: TransferProps): Standing | undefined {
  return SIDES.map((side) => standingsOf(props)[side].get(props.elements[side].mostTelling ?? "")).find(Boolean);
}

/** Answers every question at once, as one step to undo. */
async function keepOneAtRandom(props: TransferProps): Promise<void> {
  const asked = selection.value;
  try {
    const reading = await props.transfer.reading({ seed: Math.floor(Math.random() * 2 ** 31) });
    const required = SIDES.flatMap((side) =>
      requiring(
        standingsOf(props)[side],
        reading[side].map(({ text }) => text),
      ),
    );
    if (selection.value === asked) setConditions([...props.conditions, ...required]);
  } catch (error) {
    if (!(error instanceof Cancelled)) message.value = { text: (error as Error).message };
  }
}

interface QuestionProps extends TransferProps {
  onAnswer(standing: Standing, constraint: Constraint): void;
  onShow(standing: Standing): void;
}

export function Question({ onAnswer, onShow, ...props }: QuestionProps): JSX.Element {
  const { source, target, words } = props.summary;
  const asked = mostTelling(props);
  const pointing = usePointsAt(asked ?? { side: "source", text: "" });
  const answer = (constraint: Constraint, label: string): JSX.Element => (
    <button
      type="button"
      data-constraint={constraint}
      aria-disabled={!asked}
      onClick={() => asked && onAnswer(asked, constraint)}
    >
      <Icon name={MARKS[constraint]} />
      {label}
    </button>
  );
  return (
    <fieldset class="readings-question" aria-label="The most telling choice">
      <p aria-live="polite">
        {asked ? (
          <button
            type="button"
            title={`The most telling choice: ${tallyOf(asked)} of the readings have it`}
            onClick={() => onShow(asked)}
            {...pointing}
          >
            Is <Named standing={asked} words={words} /> meant?
          </button>
        ) : source.derivations === "0" ? (
          "No reading is left."
        ) : (
          "Nothing is left to choose."
        )}
      </p>
      {answer("require", "Yes")}
      {answer("forbid", "No")}
      {props.summary.rules !== "" && (
        <IconButton
          icon="random"
          label="Keep one reading at random"
          disabled={!asked || target.derivations === "0"}
          onClick={() => keepOneAtRandom(props)}
        />
      )}
    </fieldset>
  );
}

/** What the pictures of a transfer share: the conditions in force, and the ways out of them. */
import { notation } from "../drawing/words.js";
import "./narrowing.css";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { type Condition, canUndo, conditionsOf, setConditions, undo } from "../../state/conditions.js";
import { selection } from "../../state/workspace.js";
import { Notice } from "../../ui/figure.js";
import { formatCount } from "../../ui/format.js";
import { Icon } from "../../ui/icon.js";
import type { TransferProps } from "../contract.js";
import { MARKS, SIDE_CLASS } from "./elements.js";
import { usePointsAt } from "./pointed.js";

const FIRST_CONDITIONS = 24;

function whyEmpty({ source, query, summary, held }: TransferProps): string {
  if (source.kind !== "analysis") return `${source.name} has no reading. Give each of its nonterminals a rule.`;
  return query.sentence && !held
    ? `This sentence has no reading. ${summary.reason ?? ""}`
    : "Type a sentence to see its readings.";
}

/** The frame of a picture that needs a source with readings. A result that is only `held` is dimmed and out of reach. */
export function Narrowed(props: TransferProps & { children: ComponentChildren }): JSX.Element {
  if (props.whole.summary.source.derivations === "0") return <p class="invitation">{whyEmpty(props)}</p>;
  return (
    <div class="narrowed" inert={props.held}>
      {props.children}
    </div>
  );
}

export function NoneLeft(): JSX.Element {
  return <Notice>No reading meets all of these conditions. Free one of them, or reset.</Notice>;
}

export function UndoAndReset(): JSX.Element {
  const free = conditionsOf(selection.value).length === 0;
  return (
    <div class="narrowing-back">
      <button type="button" aria-disabled={!canUndo()} onClick={undo}>
        Undo
      </button>
      <button type="button" aria-disabled={free} onClick={() => free || setConditions([])}>
        Reset
      </button>
    </div>
  );
}

function Freeing({ condition, onFree }: { condition: Condition; onFree(): void }): JSX.Element {
  const { side, text, constraint } = condition;
  const label = `Free ${notation(text)}, ${constraint === "require" ? "required" : "forbidden"} in the ${side}`;
  return (
    <button
      type="button"
      data-constraint={constraint}
      aria-label={label}
      title={label}
      onClick={onFree}
      {...usePointsAt(condition)}
    >
      <Icon name={MARKS[constraint]} />
      <i class={SIDE_CLASS[side]}>{notation(text)}</i>
    </button>
  );
}

export function ConditionList({ conditions, lapsed, onConstrain }: TransferProps): JSX.Element {
  const [limit, setLimit] = useState(FIRST_CONDITIONS);
  const row = (heading: string, listed: Condition[]): JSX.Element | false =>
    listed.length > 0 && (
      <p class="narrowing-conditions">
        {heading}
        {listed.slice(0, limit).map((condition) => (
          <Freeing key={condition.side + condition.text} condition={condition} onFree={() => onConstrain(condition)} />
        ))}
        {listed.length > limit && (
          <button type="button" class="link" onClick={() => setLimit(limit * 4)}>
            {formatCount(listed.length - limit)} more
          </button>
        )}
      </p>
    );
  return (
    <>
      {row("Conditions", conditions)}
      {row("Set aside, as no reading has them now", lapsed)}
    </>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Constraint } from "../../state/conditions.js";
import { formatCount } from "../../ui/format.js";
import { Icon } from "../../ui/icon.js";
import type { TransferProps } from "../contract.js";
import { notation } from "../drawing/words.js";
import { usePointsAt } from "./pointed.js";
import { describe, glossOf, isOpen, presenceOf, type Standing, standingsOf, tallyOf } from "./standing.js";

const MAX_OPEN = 12;

export const SIDE_CLASS = { source: "input", target: "output" } as const;
export const VERBS = { require: "Require", forbid: "Forbid" } as const;
export const MARKS = { require: "check", forbid: "close" } as const;

interface ChipProps extends Pick<TransferProps, "onConstrain"> {
  standing: Standing;
  /** The sentence, to say which words the element is about. */
  words?: string[];
  /** The room that is kept for the count. */
  digits?: number;
}

function Chip({ standing, words, digits = 5, onConstrain }: ChipProps): JSX.Element {
  const { text, side, presence, constraint } = standing;
  const button = (kind: Constraint): JSX.Element => (
    <button
      type="button"
      class={`element-${kind}`}
      aria-label={`${VERBS[kind]} ${notation(text)}`}
      title={`${VERBS[kind]} ${notation(text)}`}
      aria-pressed={constraint === kind}
      aria-disabled={!isOpen(standing)}
      onClick={() => isOpen(standing) && onConstrain(standing, constraint === kind ? undefined : kind)}
    >
      <Icon name={MARKS[kind]} />
    </button>
  );
  return (
    <li class={`element-chip ${SIDE_CLASS[side]}`} data-presence={presence} {...usePointsAt(standing)}>
      <i>{notation(text)}</i>
      {words && <span class="element-gloss">{glossOf(standing, words)}</span>}
      <span class="element-tally" style={{ width: `${digits}ch` }} title={describe(standing)}>
        {tallyOf(standing)}
      </span>
      {button("require")}
      {button("forbid")}
    </li>
  );
}

interface ListProps extends Omit<ChipProps, "standing"> {
  heading: ComponentChildren;
  standings: Standing[];
  /** With more to choose from, a field finds the others. */
  limit: number;
}

/** Elements, each to be required or forbidden. */
export function ElementList({ heading, standings, limit, ...chip }: ListProps): JSX.Element {
  const [search, setSearch] = useState("");
  const searchable = standings.length > limit;
  const found = standings.filter(({ text }) => !searchable || text.includes(search.replace(/\s/g, "")));
  return (
    <section class="element-list" aria-label="Require or forbid an element">
      <header>
        <h2>{heading}</h2>
        {searchable && (
          <input
            type="text"
            aria-label="Find an element"
            placeholder={`Find among ${formatCount(standings.length)}`}
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
        )}
      </header>
      <ul>
        {found.slice(0, limit).map((standing) => (
          <Chip key={standing.text} standing={standing} {...chip} />
        ))}
        {found.length > limit && <li class="soft">and {formatCount(found.length - limit)} more</li>}
        {found.length === 0 && <li class="soft">No element here has that in its name.</li>}
      </ul>
    </section>
  );
}

/** The source elements that some readings have and others lack. One that a condition settles keeps its place. */
export function OpenElements(props: TransferProps): JSX.Element | null {
  const { summary, elements } = props.whole;
  const { source } = standingsOf(props);
  const standings = elements.source.elements.flatMap((each) =>
    presenceOf(each, summary.source.derivations) === "some" ? (source.get(each.text) ?? []) : [],
  );
  if (standings.length === 0) return null;
  const heading = "Require or forbid an element of the source";
  return (
    <ElementList
      heading={heading}
      standings={standings}
      limit={MAX_OPEN}
      digits={Math.min(summary.source.derivations.length + 1, 5)}
      onConstrain={props.onConstrain}
    />
  );
}

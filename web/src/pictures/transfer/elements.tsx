import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Count } from "../../../../engine/js/types.js";
import { counted, formatCount } from "../../ui/format.js";
import { Icon } from "../../ui/icon.js";
import type { Constraint, TransferProps } from "../contract.js";

/** With more to choose from, a field finds the others. */
const MAX_CHIPS = 12;

/** The source element whose chip is under the pointer or has the focus. */
export const pointedElement = signal<string | undefined>(undefined);

export function constraintsOf({ query }: TransferProps): Map<string, Constraint> {
  return new Map([
    ...(query.require ?? []).map((text): [string, Constraint] => [text, "require"]),
    ...(query.forbid ?? []).map((text): [string, Constraint] => [text, "forbid"]),
  ]);
}

interface ChipProps {
  text: string;
  count: Count;
  constraint?: Constraint;
  onConstrain: TransferProps["onConstrain"];
}

function Chip({ text, count, constraint, onConstrain }: ChipProps): JSX.Element {
  const enter = (): void => {
    pointedElement.value = text;
  };
  const leave = (): void => {
    if (pointedElement.peek() === text) pointedElement.value = undefined;
  };
  useEffect(() => leave, []);
  const button = (kind: Constraint, label: string): JSX.Element => (
    <button
      type="button"
      class={`transfer-${kind}`}
      aria-label={`${label} ${text}`}
      title={`${label} ${text}`}
      aria-pressed={constraint === kind}
      onFocus={(event) => event.currentTarget.matches(":focus-visible") && enter()}
      onBlur={leave}
      onClick={() => onConstrain(text, constraint === kind ? undefined : kind)}
    >
      <Icon name={kind === "require" ? "check" : "close"} />
    </button>
  );
  return (
    <li
      class="transfer-chip"
      onPointerEnter={enter}
      onPointerLeave={leave}
      data-absent={count === "0" ? "" : undefined}
    >
      <i>{text}</i>
      <span class="transfer-chip-count" title={`In ${counted(count, "source derivation")}`}>
        {formatCount(count, 7)}
      </span>
      {button("require", "Require")}
      {button("forbid", "Forbid")}
    </li>
  );
}

/** The elements that some source readings have and others lack, each to be required or forbidden. */
export function Elements(props: TransferProps): JSX.Element | null {
  const { summary, onConstrain } = props;
  const [search, setSearch] = useState("");
  const constraints = constraintsOf(props);

  // An element that a constraint settles keeps its place, so that the buttons do not move under the pointer.
  const offered = useRef(new Set<string>()).current;
  if (constraints.size === 0) offered.clear();
  const counts = new Map(props.elements.source.elements.map(({ text, derivations }) => [text, derivations]));
  for (const [text, count] of counts) if (count !== "0" && count !== summary.source.derivations) offered.add(text);
  const all = [...new Set([...counts.keys(), ...constraints.keys()])].filter(
    (text) => offered.has(text) || constraints.has(text),
  );
  if (all.length === 0) return null;
  const searchable = all.length > MAX_CHIPS;
  const found = all.filter((text) => !searchable || text.includes(search.replace(/\s/g, "")));
  const first = new Set(found.slice(0, MAX_CHIPS));
  const shown = all.filter((text) => first.has(text) || constraints.has(text));

  const reset = (): void => {
    for (const text of constraints.keys()) onConstrain(text);
  };
  return (
    <section class="transfer-elements" aria-label="Require or forbid an element">
      <header>
        <h2>Require or forbid an element; the number is how many source derivations hold it</h2>
        {searchable && (
          <input
            type="text"
            aria-label="Find an element"
            placeholder={`Find among ${formatCount(all.length)}`}
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
        )}
        <button type="button" class="link" disabled={constraints.size === 0} onClick={reset}>
          Reset
        </button>
      </header>
      <ul>
        {shown.map((text) => (
          <Chip
            key={text}
            text={text}
            count={counts.get(text) ?? "0"}
            constraint={constraints.get(text)}
            onConstrain={onConstrain}
          />
        ))}
        {found.length > MAX_CHIPS && <li class="soft">and {formatCount(found.length - MAX_CHIPS)} more</li>}
        {found.length === 0 && <li class="soft">No element that can be chosen has that in its name.</li>}
      </ul>
    </section>
  );
}

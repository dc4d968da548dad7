/** The passes in their order: a way to go to each, and to choose which elements come first. */

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { PassesSummary } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { Icon } from "../../ui/icon.js";
import { notation } from "../drawing/words.js";
import { windowAround } from "./moments.js";
import { ElementText } from "./terms.js";

const MAX_PASSES_SHOWN = 120;
const MAX_OPTIONS = 2000;

interface ChooserProps {
  summary: PassesSummary;
  chosen: string[];
  onChosen(chosen: string[]): void;
}

export function OrderChooser({ summary, chosen, onChosen }: ChooserProps): JSX.Element {
  const select = useRef<HTMLSelectElement>(null);
  const first = [...new Set(chosen)].filter((element) => summary.order.includes(element));
  const rest = summary.order.slice(0, MAX_OPTIONS).filter((element) => !first.includes(element));
  const free = (element: string): void => {
    onChosen(chosen.filter((other) => other !== element));
    select.current?.focus();
  };
  return (
    <fieldset class="pass-order" aria-label="Order of the elements">
      <span class="soft">
        {first.length > 0 ? "First" : "Each pass translates one source element, in the order written."}
      </span>
      {first.map((element) => (
        <button
          type="button"
          key={element}
          aria-label={`Leave ${notation(element)} as written`}
          onClick={() => free(element)}
        >
          <ElementText text={element} />
          <Icon name="close" />
        </button>
      ))}
      <select
        ref={select}
        aria-label="Element to take next"
        value=""
        onChange={({ currentTarget: { value } }) => onChosen([...chosen, value])}
      >
        <option value="" disabled>
          {first.length > 0 ? "Then take…" : "Take first…"}
        </option>
        {rest.map((element) => (
          <option key={element} value={element}>
            {notation(element)}
          </option>
        ))}
      </select>
      {first.length > 0 && <span class="soft">and the rest as written.</span>}
    </fieldset>
  );
}

interface StripProps {
  summary: PassesSummary;
  index: number;
  onPass(index: number): void;
}

/** Each pass with a bar for the size of the grammar after it, so that what an order costs can be seen. */
export function PassStrip({ summary: { passes, source }, index, onPass }: StripProps): JSX.Element {
  const { first, shown } = windowAround(passes, index, MAX_PASSES_SHOWN);
  const largest = passes.reduce((most, { size }) => Math.max(most, size), Math.max(source.size, 1));
  const stop = Math.min(index, passes.length - 1);
  const ref = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const [list, item] = [ref.current, ref.current?.querySelector<HTMLElement>('[tabindex="0"]')];
    if (!list || !item) return;
    if (list.contains(document.activeElement)) item.focus({ preventScroll: true });
    list.scrollLeft = item.offsetLeft - (list.clientWidth - item.offsetWidth) / 2;
  }, [stop, passes]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { PageUp: index - 1, PageDown: index + 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    onPass(Math.max(0, Math.min(passes.length, to)));
  };
  return (
    <ol class="pass-strip" aria-label="Passes" ref={ref}>
      {shown.map(({ element, size }, place) => {
        const at = first + place;
        return (
          <li key={at}>
            <button
              type="button"
              aria-label={`Pass ${at + 1}: ${notation(element)}`}
              aria-current={at === index ? "step" : undefined}
              title={`Size ${formatCount(size)} after pass ${at + 1}`}
              tabIndex={at === stop ? 0 : -1}
              onClick={() => onPass(at)}
              onKeyDown={onKeyDown}
            >
              <span class="pass-size" style={{ height: `${size / largest}rem` }} />
              <ElementText text={element} />
            </button>
          </li>
        );
      })}
    </ol>
  );
}

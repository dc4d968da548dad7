import type { ComponentChildren, JSX } from "preact";
import type { LinkedProps } from "../../ui/highlight.js";
import { upAndDown, useStops } from "../drawing/stops.js";

interface RuleListProps {
  label: string;
  heading: string;
  /** `rule` counts from 0. */
  entries: { rule: number; text: ComponentChildren; title?: string; link: LinkedProps }[];
}

/** Transfer rules by their numbers, each to be pointed at. */
export function RuleList({ label, heading, entries }: RuleListProps): JSX.Element {
  const stops = useStops<HTMLUListElement>(upAndDown);
  return (
    <section class="transfer-rules" aria-label={label}>
      <h2>{heading}</h2>
      <ul {...stops}>
        {entries.map(({ rule, text, title, link }, place) => (
          <li key={place}>
            <button type="button" title={title} data-stop {...link}>
              <span class="transfer-number">{rule + 1}</span>
              <span>{text}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

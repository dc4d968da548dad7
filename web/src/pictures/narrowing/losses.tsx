/** Why readings were dropped, and what would keep them. */

import type { JSX } from "preact";
import type { DroppedReading } from "../../../../engine/js/types.js";
import { Failure, useAsync } from "../../ui/async.js";
import { Notice } from "../../ui/figure.js";
import { formatCount } from "../../ui/format.js";
import { linked } from "../../ui/highlight.js";
import type { TransferProps } from "../contract.js";
import { notation } from "../drawing/words.js";

const MAX_NAMED = 12;
const MAX_EXAMPLES = 3;
const MAX_RULES = 3;

function Named({ elements }: { elements: string[] }): JSX.Element {
  return (
    <>
      <i>{notation(elements.slice(0, MAX_NAMED).join(", "))}</i>
      {elements.length > MAX_NAMED && ` and ${formatCount(elements.length - MAX_NAMED)} more`}
    </>
  );
}

function Example({ element, reading, rules, block }: DroppedReading & { block: string }): JSX.Element {
  const place = reading.indexOf(element);
  const [from, to] = [Math.max(0, place - MAX_NAMED), place + MAX_NAMED + 1];
  return (
    <li>
      <i class="transfer-example input">
        {from > 0 && "… "}
        {notation(reading.slice(from, place).join(" "))} <mark>{notation(element)}</mark>{" "}
        {notation(reading.slice(place + 1, to).join(" "))}
        {to < reading.length && " …"}
      </i>
      <br />
      {rules.length === 0 && "No rule applies to the marked element."}
      {rules.slice(0, MAX_RULES).map(({ rule, source, missing }, index) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: focus lights the rule in the editor
        <span key={index} tabIndex={0} {...linked({ rules: [{ block, rule }] })}>
          Rule {rule + 1} would take <Named elements={source} />, but{" "}
          {missing.length > 0 ? (
            <>
              this reading lacks <Named elements={missing} />
            </>
          ) : (
            "it competes with another rule"
          )}
          .{" "}
        </span>
      ))}
      {rules.length > MAX_RULES && `${formatCount(rules.length - MAX_RULES)} more fail too.`}
    </li>
  );
}

function Examples({ transfer, summary }: TransferProps): JSX.Element | null {
  const { value, error, loading } = useAsync(() => transfer.dropped(MAX_EXAMPLES), [transfer]);
  if (error) return <Failure error={error} />;
  if (!value?.length) return null;
  return (
    <section class="transfer-dropped" aria-label="Dropped readings" aria-busy={loading}>
      <h2>
        {value.length > 1 ? "Readings that are dropped, each" : "A reading that is dropped,"} with the element that
        could not be covered
      </h2>
      <ul>
        {value.map((example) => (
          <Example key={example.element} {...example} block={summary.rules} />
        ))}
      </ul>
    </section>
  );
}

export function Losses(props: TransferProps): JSX.Element | null {
  const { summary, elements } = props;
  const lost = new Set(summary.lost);
  const stranded = summary.blamed.filter((element) => !lost.has(element));
  if (summary.rules === "" || lost.size + stranded.length === 0) return null;
  const first = elements.source.elements.find(({ text }) => lost.has(text));
  return (
    <div class="transfer-losses">
      {lost.size > 0 && (
        <Notice>
          <b>Lost:</b> <Named elements={summary.lost} />. No rule of {summary.rules} matches{" "}
          {lost.size > 1 ? "these, so a reading that holds one" : "it, so a reading that holds it"} is dropped. Add a
          rule{first && ", or a line like "}
          {first && <code>keep {notation(first.label)}</code>}.
        </Notice>
      )}
      {stranded.length > 0 && (
        <Notice>
          <b>Left over:</b> <Named elements={stranded} />. In some readings, the rules that match{" "}
          {stranded.length > 1 ? "these" : "it"} need an element that is absent or that another rule must use, and those
          readings are dropped. Add a rule for {stranded.length > 1 ? "each" : "it"} alone.
        </Notice>
      )}
      <Examples {...props} />
    </div>
  );
}

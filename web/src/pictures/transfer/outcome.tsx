import type { JSX } from "preact";
import { useAsync } from "../../ui/async.js";
import { Notice } from "../../ui/figure.js";
import { counted, formatCount } from "../../ui/format.js";
import type { TransferProps } from "../contract.js";

/** Up to this many derivations, the engine is asked to list the distinct readings. */
const MAX_LISTED = 500;
const MAX_NAMED = 12;

/** How many distinct readings the target has, where they are few enough to list. */
export function useDistinct({ transfer, summary }: TransferProps): number | undefined {
  const { value } = useAsync(async () => {
    if (!(Number(summary.target.derivations) <= MAX_LISTED)) return undefined;
    const { readings, complete } = await transfer.readings(MAX_LISTED);
    return complete ? { transfer, count: readings.length } : undefined;
  }, [transfer]);
  return value?.transfer === transfer ? value.count : undefined;
}

/** "20 readings become 30", or "derivations" unless they are known to differ. */
export function Headline({ summary, distinct }: TransferProps & { distinct?: number }): JSX.Element {
  const [source, target] = [summary.source.derivations, summary.target.derivations];
  const allDiffer = String(distinct) === target;
  // Equal source readings would give equal target readings, unless they were dropped.
  const noun =
    allDiffer && target !== "0" && summary.blamed.length + summary.lost.length === 0 ? "reading" : "derivation";
  return (
    <p class="transfer-headline" aria-live="polite">
      <span class="input">{counted(source, noun)}</span> {source === "1" ? "becomes" : "become"}{" "}
      <span class="output">{formatCount(target)}</span>
      {distinct !== undefined && !allDiffer && `, with ${counted(distinct, "distinct reading")}`}
    </p>
  );
}

function Named({ elements }: { elements: string[] }): JSX.Element {
  return (
    <>
      <i>{elements.slice(0, MAX_NAMED).join(", ")}</i>
      {elements.length > MAX_NAMED && ` and ${formatCount(elements.length - MAX_NAMED)} more`}
    </>
  );
}

/** Why readings were dropped, and what would keep them. */
export function Losses({ summary, elements }: TransferProps): JSX.Element | null {
  const lost = new Set(summary.lost);
  const stranded = summary.blamed.filter((element) => !lost.has(element));
  if (lost.size + stranded.length === 0) return null;
  const first = elements.source.elements.find(({ text }) => lost.has(text));
  return (
    <div class="transfer-losses">
      {lost.size > 0 && (
        <Notice>
          <b>Lost:</b> <Named elements={summary.lost} />. No rule of {summary.rules} matches{" "}
          {lost.size > 1 ? "these, so a reading that holds one" : "it, so a reading that holds it"} is dropped. Add a
          rule{first && ", or a line like "}
          {first && <code>keep {first.label}</code>}.
        </Notice>
      )}
      {stranded.length > 0 && (
        <Notice>
          <b>Left over:</b> <Named elements={stranded} />. In some readings, the rules that match{" "}
          {stranded.length > 1 ? "these" : "it"} need an element that is absent or that another rule must use, and those
          readings are dropped. Add a rule for {stranded.length > 1 ? "each" : "it"} alone.
        </Notice>
      )}
    </div>
  );
}

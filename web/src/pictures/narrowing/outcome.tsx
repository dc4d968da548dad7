import type { JSX } from "preact";
import { useAsync } from "../../ui/async.js";
import { counted, formatCount } from "../../ui/format.js";
import type { TransferProps } from "../contract.js";

/** Up to this many derivations, the engine is asked to list the distinct readings. */
const MAX_LISTED = 500;

/** How many distinct readings the target has, where they are few enough to list. */
export function useDistinct({ transfer, summary }: TransferProps): number | undefined {
  const { value } = useAsync(async () => {
    if (!(Number(summary.target.derivations) <= MAX_LISTED)) return undefined;
    const { readings, complete } = await transfer.readings(MAX_LISTED);
    return complete ? { transfer, count: readings.length } : undefined;
  }, [transfer]);
  return value?.transfer === transfer ? value.count : undefined;
}

/** What the two counts count: "derivation", unless they are known to differ from each other. */
export function nounFor({ summary }: TransferProps, distinct?: number): string {
  const { target, blamed, lost } = summary;
  // Equal source readings would give equal target readings, unless they were dropped.
  const allDiffer = Boolean(distinct) && String(distinct) === target.derivations;
  return allDiffer && blamed.length + lost.length === 0 ? "reading" : "derivation";
}

/** "20 readings become 30". */
export function Headline(props: TransferProps & { distinct?: number }): JSX.Element {
  const { summary, distinct } = props;
  const [source, target] = [summary.source.derivations, summary.target.derivations];
  const allDiffer = String(distinct) === target;
  const noun = nounFor(props, distinct);
  return (
    <p class="transfer-headline" aria-live="polite">
      <span class="input">{counted(source, noun)}</span> {source === "1" ? "becomes" : "become"}{" "}
      <span class="output">{formatCount(target)}</span>
      {distinct !== undefined && !allDiffer && `, with ${counted(distinct, "distinct reading")}`}
    </p>
  );
}

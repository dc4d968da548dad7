/** The target's readings by falling weight. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { setConditions } from "../../state/conditions.js";
import { Failure, useAsync } from "../../ui/async.js";
import { formatCount, formatWeight } from "../../ui/format.js";
import type { TransferProps } from "../contract.js";
import { notation } from "../drawing/words.js";
import { requiring, standingsOf } from "../narrowing/standing.js";

const FIRST_READINGS = 5;
const MAX_READINGS = 320;
const MAX_NAMED = 14;

export function Best({
  onPoint,
  ...props
}: TransferProps & { onPoint(elements?: string[]): void }): JSX.Element | null {
  const { transfer, conditions } = props;
  const [limit, setLimit] = useState(FIRST_READINGS);
  const { value, error, loading } = useAsync(
    async () => ({ ...(await transfer.bestReadings(limit)), target: standingsOf(props).target }),
    [transfer, limit],
  );
  if (error) return <Failure error={error} />;
  if (!value?.readings.length) return null;

  const { readings, complete, target } = value;
  const isTelling = (text: string): boolean => target.get(text)?.presence === "some";
  const best = new Set(readings[0]?.elements);
  const choose = (elements: string[]): void => {
    const required = requiring(target, elements);
    onPoint();
    if (!loading && required.length > 0) setConditions([...conditions, ...required]);
  };
  return (
    <section class="readings-best" aria-label="The best target readings" aria-busy={loading}>
      <h2>The best target readings, without what all have in common. Bold marks a departure from the first.</h2>
      <ol>
        {readings.map(({ elements, logWeight }, place) => {
          const telling = elements.filter(isTelling);
          const all = telling.length > 0 ? telling : elements;
          // Where not all can be named, the departures come first.
          const named =
            all.length > MAX_NAMED ? all.toSorted((a, b) => Number(best.has(a)) - Number(best.has(b))) : all;
          const [enter, leave] = [(): void => onPoint(elements), (): void => onPoint()];
          return (
            <li key={place}>
              <button
                type="button"
                onClick={() => choose(elements)}
                onPointerEnter={enter}
                onFocus={enter}
                onPointerLeave={leave}
                onBlur={leave}
              >
                <span class="readings-weight">{formatWeight(logWeight)}</span>{" "}
                <i class="output">
                  {named
                    .slice(0, MAX_NAMED)
                    .map((text) => (best.has(text) ? `${notation(text)} ` : <b key={text}>{notation(text)} </b>))}
                  {named.length === 0 && "ε"}
                  {named.length > MAX_NAMED && (
                    <span class="soft">and {formatCount(named.length - MAX_NAMED)} more</span>
                  )}
                </i>
              </button>
            </li>
          );
        })}
      </ol>
      {!complete && limit < MAX_READINGS && (
        <button type="button" class="link" onClick={() => setLimit(limit * 4)}>
          More readings
        </button>
      )}
    </section>
  );
}

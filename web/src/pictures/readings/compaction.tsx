/** For each side, the readings that are left against the size of the grammar that packs them, on one logarithmic scale. */
import type { JSX } from "preact";
import type { Count, Side } from "../../../../engine/js/types.js";
import { counted, formatCount } from "../../ui/format.js";
import type { TransferProps } from "../contract.js";
import { SIDE_CLASS } from "../narrowing/elements.js";
import { nounFor, useDistinct } from "../narrowing/outcome.js";
import { SIDES } from "./columns.js";

/** About log₁₀(count + 1), for a count of any size. */
function magnitude(count: Count | number): number {
  const digits = String(count);
  return Math.log10(Number(digits.slice(0, 15)) + 1) + Math.max(digits.length - 15, 0);
}

/** With a true exponent: the face has only some of the superscript digits, which shows at this size. */
function Large({ count }: { count: Count }): JSX.Element {
  const [, base, exponent] = /^(.* × 10)(.*)$/.exec(formatCount(count)) ?? [];
  return (
    <b>
      {base ?? formatCount(count)}
      {exponent && <sup>{exponent.normalize("NFKC")}</sup>}
    </b>
  );
}

export function Compaction(props: TransferProps): JSX.Element {
  const { summary, whole } = props;
  const distinct = useDistinct(props);
  const sides = SIDES.filter((side) => side === "source" || summary.rules !== "");
  const measures = sides.flatMap((side) => [whole.summary[side].derivations, whole.summary[side].size]);
  const scale = Math.max(...measures.map(magnitude));
  const bar = (kind: string, count: Count | number): JSX.Element => (
    <span class={kind} style={{ width: `${Math.min(magnitude(count) / scale, 1) * 100}%` }} />
  );
  const gauge = (side: Side): JSX.Element => {
    const [{ derivations, size }, all] = [summary[side], whole.summary[side].derivations];
    const repeats = side === "target" && distinct !== undefined && String(distinct) !== derivations;
    return (
      <div key={side} class={`readings-gauge ${SIDE_CLASS[side]}`} data-side={side}>
        <p class="readings-count">
          <Large count={derivations} /> {side} {nounFor(props, distinct)}
          {derivations === "1" ? "" : "s"}
          <span class="soft">
            {derivations !== all && ` of ${formatCount(all, 7)}`}
            {repeats && `, ${formatCount(distinct)} distinct`}
          </span>
        </p>
        <div
          class="readings-bars"
          title={`${counted(derivations, "derivation")} against size ${formatCount(size)}, on a logarithmic scale`}
        >
          {bar("readings-all", all)}
          {bar("readings-left", derivations)}
          {bar("readings-size", size)}
        </div>
        <p class="readings-packing">packed in a grammar of size {formatCount(size)}</p>
      </div>
    );
  };
  return <div class="readings-compaction">{sides.map(gauge)}</div>;
}

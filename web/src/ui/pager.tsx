import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Choice, Count } from "../../../engine/js/types.js";
import { formatCount } from "./format.js";
import { IconButton } from "./icon.js";

/** The derivation on show, shared by all tabs. It goes back to the first with each new result. */
export interface Choosing {
  choice: Choice;
  onChoice(choice: Choice): void;
}

interface PagerProps extends Choosing {
  count: Count;
  /** The place of the derivation on show, where the engine gave it. Paging goes on from there after a random draw. */
  index?: Count;
  /** Whether to offer the order by weight. */
  weighted?: boolean;
  /** Default "derivation". */
  noun?: string;
}

/** Finding the k-th best means finding all that are better. */
const MAX_BEST = 10_000n;

const MAX_SPELLED_DIGITS = 1000;

function spelled(number: Count | bigint): string {
  const digits = String(number);
  return digits.length <= MAX_SPELLED_DIGITS ? digits : formatCount(digits);
}

function placeOf(choice: Choice, index?: Count): bigint | undefined {
  if ("best" in choice) return BigInt(choice.best);
  if ("index" in choice) return BigInt(choice.index);
  return index === undefined ? undefined : BigInt(index);
}

/** Pages through derivations, jumps to the k-th, or draws one at random. With only one, it shows nothing. */
export function Pager(props: PagerProps): JSX.Element | null {
  const { count, choice, onChoice, index, weighted, noun = "derivation" } = props;
  const [draft, setDraft] = useState<string>();
  if (count === "0" || count === "1") return null;

  const byWeight = "best" in choice;
  const total = count === "infinite" ? undefined : BigInt(count);
  const end = byWeight && (total === undefined || total > MAX_BEST) ? MAX_BEST : total;
  const place = placeOf(choice, index);
  const go = (to: bigint): void => {
    const within = to < 0n ? 0n : end !== undefined && to >= end ? end - 1n : to;
    onChoice(byWeight ? { best: Number(within) } : { index: String(within) });
  };
  const jump = (text: string): void => {
    const digits = text.replace(/[\s,_]/g, "");
    if (/^\d+$/.test(digits)) go(BigInt(digits) - 1n);
    setDraft(undefined);
  };
  const shown = draft ?? (place === undefined ? "" : spelled(place + 1n));

  return (
    <fieldset class="pager" aria-label={`Choice of ${noun}`}>
      <IconButton icon="previous" label={`Previous ${noun}`} disabled={!place} onClick={() => go((place ?? 0n) - 1n)} />
      <input
        type="text"
        inputMode="numeric"
        aria-label={`Number of the ${noun}`}
        style={{ width: `${Math.min(Math.max(shown.length, 2), 14) + 2}ch` }}
        value={shown}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => jump(event.currentTarget.value)}
      />
      <span title={spelled(count)}>of {formatCount(count)}</span>
      <IconButton
        icon="next"
        label={`Next ${noun}`}
        disabled={place !== undefined && place + 1n === end}
        onClick={() => go((place ?? -1n) + 1n)}
      />
      {total !== undefined && (
        <IconButton
          icon="random"
          label={`Random ${noun}`}
          onClick={() => onChoice({ seed: Math.floor(Math.random() * 2 ** 31) })}
        />
      )}
      {weighted && (
        <button
          type="button"
          class="toggle"
          aria-pressed={byWeight}
          onClick={() => onChoice(byWeight ? { index: "0" } : { best: 0 })}
        >
          Best first
        </button>
      )}
    </fieldset>
  );
}

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ZipperRun } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { linked, type RuleRef } from "../../ui/highlight.js";
import { TAPE_NAMES } from "../drawing/words.js";
import { phraseOf } from "./steps.js";

interface NeededProps {
  block: string;
  run: ZipperRun;
  state: string;
  /** The tapes that were typed. Any words would do on the others. */
  given: number[];
}

const MAX_SHOWN = 8;

/** Transitions that differ only on a tape that was not given need the same thing. */
function distinctNeeds({ block, run, given }: NeededProps): { ends: string[]; rules: RuleRef[] }[] {
  const needs = new Map<string, { ends: string[]; rules: RuleRef[] }>();
  for (const { rule, left, right } of run.needed) {
    const ends = given.map((tape) => `${phraseOf(left[tape] ?? [])} .. ${phraseOf(right[tape] ?? [])}`);
    const need = needs.get(ends.join("\n")) ?? { ends, rules: [] };
    need.rules.push({ block, rule });
    needs.set(ends.join("\n"), need);
  }
  return [...needs.values()];
}

/** What the transitions out of the last state of a rejected run would have read. */
export function Needed(props: NeededProps): JSX.Element {
  const { run, state, given } = props;
  const needs = useMemo(() => distinctNeeds(props), [run]);
  return (
    <div class="zipper-needed">
      <p>
        This run got furthest. It stops in <i>{state}</i>
        {needs.length === 0
          ? ", which no transition leaves."
          : `, where a step would have to read${needs.length > 1 ? " one of" : ""}:`}
      </p>
      {needs.length > 0 && (
        <ul>
          {needs.slice(0, MAX_SHOWN).map(({ ends, rules }) => (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: focus lights the rule
            <li key={ends.join()} tabIndex={0} {...linked({ rules })}>
              {given.map((tape, i) => (
                <span key={tape} class={TAPE_NAMES[tape]}>
                  <span class="visually-hidden">{TAPE_NAMES[tape]} </span>
                  {ends[i]}
                </span>
              ))}
            </li>
          ))}
          {needs.length > MAX_SHOWN && <li class="soft">and {formatCount(needs.length - MAX_SHOWN)} more</li>}
        </ul>
      )}
    </div>
  );
}

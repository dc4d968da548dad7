import type { JSX } from "preact";
import type { Provenance, Side } from "../../../../engine/js/types.js";
import { formatCount } from "../../ui/format.js";
import { notation, shown } from "../drawing/words.js";
import { SIDE_CLASS } from "../narrowing/elements.js";
import { describe, glossOf, type Standing } from "../narrowing/standing.js";
import type { Lighting } from "./lighting.js";

const MAX_WAYS = 2;

/** "mod(2,6) saw → on" */
export function Named({ standing, words }: { standing: Standing; words?: string[] }): JSX.Element {
  const gloss = glossOf(standing, words);
  return (
    <>
      <i class={SIDE_CLASS[standing.side]}>{notation(standing.text)}</i>
      {gloss && gloss !== shown(standing.label) && <span class="soft"> “{gloss}”</span>}
    </>
  );
}

function Way({ way, tallied }: { way: Provenance; tallied: boolean }): JSX.Element {
  const elements = (side: Side): JSX.Element => (
    <i class={SIDE_CLASS[side]}>{notation(way[side].join(" "), 80) || "ε"}</i>
  );
  return (
    <>
      Rule {way.rule + 1}: {elements("source")} → {elements("target")}
      {tallied && ` in ${formatCount(way.derivations, 7)}`}.{" "}
    </>
  );
}

/** What is pointed at and how it is made, or else the key to the picture. */
export function Detail({ subject, ways, words }: Lighting & { words?: string[] }): JSX.Element {
  if (!subject) {
    return (
      <p class="readings-detail soft">
        Solid is in every reading; dotted says in how many.
        <span class="readings-ways">Select an element to require or forbid it, or answer the question.</span>
      </p>
    );
  }
  return (
    <p class="readings-detail">
      <span>
        <Named standing={subject} words={words} /> is {describe(subject)}.
      </span>{" "}
      <span class="readings-ways">
        {ways.slice(0, MAX_WAYS).map((way, place) => (
          <Way key={place} way={way} tallied={ways.length > 1} />
        ))}
        {ways.length > MAX_WAYS && `And ${formatCount(ways.length - MAX_WAYS)} more.`}
      </span>
    </p>
  );
}

/** How each element stands among the readings that are left. */

import type { Count, CountedElement, GraphElement, Side } from "../../../../engine/js/types.js";
import type { Condition, Constraint, ElementRef } from "../../state/conditions.js";
import { formatCount } from "../../ui/format.js";
import type { Counts, TransferProps } from "../contract.js";
import { notation } from "../drawing/words.js";

/** In how many of the readings an element is. */
export type Presence = "every" | "some" | "none";

export interface Standing extends CountedElement, ElementRef {
  presence: Presence;
  /** The derivations of its side. */
  total: Count;
  constraint?: Constraint;
}

export type Standings = Record<Side, Map<string, Standing>>;

/** Beyond this many digits, a share says more than a count, and in less room. */
const MAX_DIGITS = 4;

export function presenceOf({ derivations }: CountedElement, total: Count): Presence {
  return derivations === "0" ? "none" : derivations === total ? "every" : "some";
}

const known = new WeakMap<object, Standings>();

export function standingsOf({ summary, elements, conditions }: Counts & Pick<TransferProps, "conditions">): Standings {
  const of = (side: Side): Map<string, Standing> => {
    const total = summary[side].derivations;
    const stand = (each: CountedElement): Standing => ({ ...each, side, total, presence: presenceOf(each, total) });
    const standings = new Map(elements[side].elements.map((each) => [each.text, stand(each)]));
    for (const { text, constraint } of conditions.filter((condition) => condition.side === side)) {
      const standing = standings.get(text);
      if (standing) standing.constraint = constraint;
    }
    return standings;
  };
  const standings = known.get(elements) ?? { source: of("source"), target: of("target") };
  known.set(elements, standings);
  return standings;
}

/** A condition on any other element would keep all the readings or none. */
export function isOpen({ presence, constraint }: Standing): boolean {
  return presence === "some" || constraint !== undefined;
}

function percentOf({ presence, share }: Standing): string {
  const percent = Math.round(share * 100);
  if (presence !== "some" || (percent > 0 && percent < 100)) return `${percent}%`;
  return percent === 0 ? "<1%" : ">99%";
}

/** "8", or among very many readings "37%". At most five characters. */
export function tallyOf(standing: Standing): string {
  return standing.total.length <= MAX_DIGITS ? formatCount(standing.derivations) : percentOf(standing);
}

/** "in 8 of 20 source readings" */
export function describe(standing: Standing): string {
  const { presence, derivations, total, side } = standing;
  if (presence !== "some") return `in ${presence === "every" ? "every" : "no"} ${side} reading`;
  const share = total.length > MAX_DIGITS ? ` (${percentOf(standing)})` : "";
  return `in ${formatCount(derivations)} of ${formatCount(total)} ${side} readings${share}`;
}

/** The word that a node stands for, counted from 0. */
export function positionOf(node: string, words: string[] = []): number | undefined {
  return /^[1-9]\d*$/.test(node) && Number(node) <= words.length ? Number(node) - 1 : undefined;
}

/** "saw → on" for `mod(2,6)`. Empty without a sentence. */
export function glossOf(element: GraphElement, words: string[] = []): string {
  const spelled = element.arguments.map((node) => words[positionOf(node, words) ?? -1]);
  if (spelled.every((word) => word === undefined)) return "";
  const named = spelled.map((word, place) => word ?? element.arguments[place]);
  return notation(named.join(named.length === 2 ? " → " : ", "), 60);
}

/** The conditions that keep a reading with these elements. */
export function requiring(standings: Map<string, Standing>, elements: string[]): Condition[] {
  return [...new Set(elements)].flatMap((text): Condition[] => {
    const standing = standings.get(text);
    return standing?.presence === "some" ? [{ side: standing.side, text, constraint: "require" }] : [];
  });
}

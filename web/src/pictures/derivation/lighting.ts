/** What is lit in a derivation, whether the pointer is in the picture or elsewhere on the page. */

import type { Derivation, DerivationNode, Range } from "../../../../engine/js/types.js";
import { isLit, type LinkedProps, pointed, type Target } from "../../ui/highlight.js";
import { at } from "../drawing/at.js";
import { usePointing, wordsIn } from "../drawing/pointing.js";
import type { Tape } from "../drawing/words.js";

/** A node with all the words under it, or with only those that its rule wrote. */
interface Subject {
  id: number;
  own: boolean;
}

export interface Lighting {
  isLit(id: number): boolean;
  node(id: number): LinkedProps;
  /** For what the rule at `owner` put at `range`. */
  leaf(owner: number, tape: Tape, range?: Range): LinkedProps;
}

function coverOf({ components }: DerivationNode): (Range & { tape: Tape })[] {
  return components.flatMap(({ tape, range }) => (range ? [{ tape, ...range }] : []));
}

export function useLighting(derivation: Derivation, block: string, drawing: unknown): Lighting {
  const rulesOf = (id: number): Target["rules"] => [{ block, rule: at(derivation.nodes, id).rule }];
  const { subject, link } = usePointing<Subject>(drawing, ({ id, own }) => {
    const node = at(derivation.nodes, id);
    const written = node.components.flatMap(({ tape, pieces }) =>
      pieces.flatMap((piece) => ("word" in piece ? [{ tape, position: piece.word }] : [])),
    );
    return { rules: rulesOf(id), words: own ? written : wordsIn(coverOf(node)) };
  });

  const writers = new Set(pointed.value?.words?.map(({ tape, position }) => derivation.tapes[tape]?.[position]?.node));
  const lit = (id: number): boolean => {
    if (subject) return subject.id === id;
    return writers.size > 0 ? writers.has(id) : isLit({ rules: rulesOf(id) });
  };
  const cover = subject && !subject.own ? coverOf(at(derivation.nodes, subject.id)) : [];
  const covered = (tape: Tape, { from, to }: Range): boolean =>
    from < to && cover.some((range) => range.tape === tape && range.from <= from && to <= range.to);

  return {
    isLit: lit,
    node: (id) => link({ id, own: false }, lit(id)),
    leaf: (id, tape, range) => link({ id, own: true }, lit(id) || (range !== undefined && covered(tape, range))),
  };
}

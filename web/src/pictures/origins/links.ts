import { isLit, type LinkedProps, linked, pointed, type RuleRef, type WordRef } from "../../ui/highlight.js";
import { flag, MAX_LIT_WORDS } from "../drawing/pointing.js";
import { type OriginGraph, originAt } from "./graph.js";

export type Link = (tape: 0 | 1, position: number) => LinkedProps;

/**
 * A word stands for its rule, itself and the words that it is joined to. An input word lights all that it wrote, but an
 * output word does not light its siblings. `rules` has the rule that reads each input word.
 */
export function linksOf(block: string, graph: OriginGraph, rules: number[] | undefined): Link {
  const written = new Map<number, WordRef[]>();
  const writtenAt = (origin: number): WordRef[] => {
    const known = written.get(origin);
    if (known) return known;
    const words: WordRef[] = [];
    let position = graph.origins.indexOf(origin);
    for (; position >= 0 && words.length < MAX_LIT_WORDS; position = graph.origins.indexOf(origin, position + 1)) {
      words.push({ tape: 1, position });
    }
    written.set(origin, words);
    return words;
  };
  return (tape, position) => {
    const origin = originAt(graph, tape, position);
    const rule = rules?.[origin - 1];
    const refs: RuleRef[] = rule === undefined ? [] : [{ block, rule }];
    const source: WordRef = { tape: 0, position: origin - 1 };
    if (tape === 0) return linked({ rules: refs, words: [source, ...writtenAt(origin)] });
    const self: WordRef = { tape, position };
    const namesOutput = pointed.value?.words?.some((word) => word.tape === 1);
    const lit = isLit({ rules: refs, words: [namesOutput ? self : source] });
    return { ...linked({ rules: refs, words: [source, self] }), "data-lit": flag(lit) };
  };
}

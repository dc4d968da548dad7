// Grammars the size of real ones, in NLTK's notation: ATIS itself, and seeded ones shaped like a treebank's.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decodeText } from "zipwood";
import { randomSource, times } from "./generating.mjs";

/** Lengths of right sides, each as often as it should be drawn. */
const LENGTHS = [1, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 5, 5, 5, 6, 6, 7];
const DEEPEST_CHOICE = 3;

/**
 * Flat rules over phrases P and tags T, and a lexicon in which some words have two tags. A few symbols are common and
 * most are rare. Every symbol is useful, no rule is written twice, and there is recursion of every kind, but no cycle.
 * With `branching`, the phrases form a tree, and a rule holds only its head's children: there is no recursion, and few
 * rules can begin at one place.
 */
function flatRules({ rules, phrases, tags, words, branching }, random) {
  const skewed = (bound) => Math.floor((bound + 1) ** (random(2 ** 20) / 2 ** 20)) - 1;
  const tag = () => `T${skewed(tags)}`;
  const parentOf = (phrase) => (branching ? Math.floor((phrase - 1) / branching) : random(phrase));
  const childOf = (phrase) => {
    const child = branching ? branching * phrase + 1 + random(branching) : skewed(phrases);
    return child < phrases ? `P${child}` : tag();
  };
  const bodies = new Map();
  let size = 0;
  const add = (head, body) => {
    if (!bodies.has(head)) bodies.set(head, new Set());
    size += bodies.get(head).has(body.join(" ")) ? 0 : 1;
    bodies.get(head).add(body.join(" "));
  };

  for (let phrase = 0; phrase < phrases; phrase++) {
    add(`P${phrase}`, [`T${phrase % tags}`, ...times(random(2), tag)]);
    if (phrase > 0) add(`P${parentOf(phrase)}`, [...times(random(2), tag), `P${phrase}`, ...times(random(2), tag)]);
  }
  for (let word = 0; word < words; word++) {
    add(`T${word % tags}`, [`"w${word}"`]);
    if (random(4) === 0) add(tag(), [`"w${word}"`]);
  }
  while (size < rules) {
    const length = LENGTHS[random(LENGTHS.length)];
    const head = random(2) ? skewed(phrases) : random(phrases);
    const body = times(length, () => (length === 1 || random(2) ? tag() : childOf(head)));
    add(`P${head}`, body);
  }
  return new Map([...bodies].map(([head, own]) => [head, [...own]]));
}

function generated(file, shape, { sentences, shortest, longest }) {
  const random = randomSource(shape.rules);
  const rules = flatRules(shape, random);
  // The first rule of a phrase has only tags.
  const derive = (symbol, depth) => {
    const bodies = rules.get(symbol);
    if (!bodies) return symbol.slice(1, -1);
    const body = bodies[depth > DEEPEST_CHOICE && symbol.startsWith("P") ? 0 : random(bodies.length)];
    return body.split(" ").flatMap((child) => derive(child, depth + 1));
  };
  const inputs = [];
  while (inputs.length < sentences) {
    const words = derive("P0", 0);
    if (words.length >= shortest && words.length <= longest) inputs.push(words.join(" "));
  }
  const lines = [...rules].flatMap(([head, bodies]) => bodies.map((body) => `${head} -> ${body}`));
  return { file, text: lines.join("\n"), inputs };
}

/** Many more of its rules apply at each word than of ATIS, so it has fewer and shorter sentences. */
export function likeAtis() {
  const shape = { rules: 5517, phrases: 190, tags: 190, words: 925 };
  return generated("like-atis.cfg", shape, { sentences: 12, shortest: 4, longest: 12 });
}

export const LARGE_SHAPE = { rules: 30_000, phrases: 2000, tags: 500, words: 2000 };
const ONE_SENTENCE = { sentences: 1, shortest: 5, longest: 5 };

export const largeLayered = () => generated("layered.cfg", { ...LARGE_SHAPE, branching: 4 }, ONE_SENTENCE);
export const largeRecursive = () => generated("recursive.cfg", LARGE_SHAPE, ONE_SENTENCE);

/** NLTK's atis.cfg, with atis_sentences.txt beside it, where each line is `parses : sentence`. */
export function atis(grammarPath) {
  const sentences = decodeText(readFileSync(join(dirname(grammarPath), "atis_sentences.txt")));
  const cases = [...sentences.matchAll(/^(\d+) *: *(.*)$/gm)];
  return {
    file: "atis.cfg",
    text: decodeText(readFileSync(grammarPath)),
    inputs: cases.map(([, , input]) => input),
    counts: cases.map(([, count]) => count),
  };
}

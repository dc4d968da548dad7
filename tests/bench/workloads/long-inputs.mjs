// Grammars and machines that give an input of any even length one derivation.
import { letters, repeated } from "./generating.mjs";

const oneWord = (length) => repeated("a", length);

function family(name, file, text, inputOf) {
  const at = (length) => ({ file: file.replace(".", `-${length}.`), text, inputs: [inputOf(length)], counts: [1] });
  return { name, at };
}

/** Each has a rule with two nonterminals, so it is not linear and goes to the general parser. */
export const recursions = [
  family("Left recursion", "left.cfg", 'S -> S A | A\nA -> "a"', oneWord),
  family("Right recursion", "right.cfg", 'S -> A S | A\nA -> "a"', oneWord),
  // The next word never shows whether L has ended.
  family("Right recursion, end unseen", "unseen.cfg", 'S -> L "a"\nL -> A L |\nA -> "a"', oneWord),
  family(
    "Nesting",
    "nesting.cfg",
    'S -> A S B | A B\nA -> "a"\nB -> "b"',
    (length) => `${repeated("a", length / 2)} ${repeated("b", length / 2)}`,
  ),
];

function palindrome(length) {
  const half = letters(length / 2);
  return [...half, ...half.toReversed()].join(" ");
}

const randomWord = (length) => letters(length).join(" ");

/** A peer parses by the `grammar` whose derivations are the machine's runs. */
function machine(name, file, { text, grammar }, inputOf) {
  return {
    ...family(name, `${file}.zw`, text, inputOf),
    forPeer: family(name, `${file}-runs.cfg`, grammar, inputOf).at,
  };
}

const zipper = {
  text: "zipper Palindromes\n final q\n q -> q : a .. a | b .. b",
  grammar: 'S -> "a" S "a" | "b" S "b" |',
};
const sst = {
  text: "sst Reverse\n registers r\n final q\n q -> q : c in (a b) { r := c r }",
  grammar: 'S -> S "a" | S "b" |',
};

export const machines = [
  machine("Zipper, palindromes", "zipper", zipper, palindrome),
  machine("SST, reversal", "sst", sst, randomWord),
];

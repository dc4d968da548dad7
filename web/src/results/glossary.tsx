/** What the facts beside a block's name mean, for someone who knows only context-free grammars. */
import type { JSX } from "preact";
import type { BlockInfo } from "../../../engine/js/types.js";

const MEANINGS: Record<string, string> = {
  "regular grammar":
    "Each rule has at most one nonterminal, always at the same end. It is as strong as a finite automaton.",
  "linear grammar": "A context-free grammar whose rules have at most one nonterminal each.",
  "context-free grammar": "Each rule rewrites one nonterminal as a string of words and nonterminals.",
  "multiple context-free grammar": "A nonterminal derives several strings at once, which its parent may place apart.",
  "finite-state transduction": "A regular grammar for pairs: a/x reads a and writes x.",
  "linear transduction": "A linear grammar for pairs: a/x reads a and writes x.",
  "inversion transduction": "A context-free grammar for pairs, whose output keeps the input's order or reverses it.",
  "synchronous CFG": "A context-free grammar for pairs, whose output may have its nonterminals in any order.",
  "synchronous MCFG": "A grammar for pairs, whose nonterminals derive several strings at once on each side.",
  "finite-state transducer": "A finite automaton that writes as it reads: a/x reads a and writes x.",
  "zipper automaton (ZFSA)": "A finite automaton that reads from both ends inwards: a .. b reads a first and b last.",
  "zipper transducer (ZFST)":
    "A finite automaton that reads an input and an output from both ends inwards: a/x .. b/y reads a and x first, and b and y last.",
  "deterministic streaming transducer":
    "A finite automaton that builds its output in registers as it reads. An input has at most one run.",
  "nondeterministic streaming transducer":
    "A finite automaton that builds its output in registers as it reads. An input may have many runs.",
  "packed graphs":
    "A grammar whose derivations are the readings of one sentence, each a set of elements such as see(0).",
  "transfer rules": "Each rule replaces some elements of a reading by others, in all the readings at once.",
  "analysis grammar": "A grammar for sentences, whose rules also say what a sentence means.",
  rank: "The most nonterminals on the right side of one rule.",
  fanout: "The most strings that one nonterminal derives at once. In a context-free grammar it is 1.",
  "right-linear": "A rule's nonterminal comes after its words.",
  "left-linear": "A rule's nonterminal comes before its words.",
  "finite-state": "It reads from one end only, as an ordinary automaton does.",
  "normal form": "Each step reads some word, and at most one at each end of each string.",
  "Chomsky normal form": "Each rule has two nonterminals or one word.",
  nondeleting: "No rule throws away what was derived or stored.",
  deleting: "Some rule throws away part of what was derived or stored.",
  "uni-lexicalized": "Each rule that has words reads exactly one word of the input.",
  deterministic: "There is never a choice between two transitions.",
  weighted: "Rules have weights, such as probabilities. A derivation's weight is their product.",
  repeats: "Some reading has the same element twice.",
  "parses in": "How the time grows with the length n of the input, at worst.",
};

export default function Glossary({ block, facts }: { block: BlockInfo; facts: string[] }): JSX.Element {
  return (
    <dl class="glossary">
      {[block.class, ...facts].map((fact) => {
        const meaning = MEANINGS[fact] ?? MEANINGS[fact.replace(/ \S+$/, "")];
        return (
          meaning && (
            <div key={fact}>
              <dt>{fact}</dt>
              <dd>{meaning}</dd>
            </div>
          )
        );
      })}
    </dl>
  );
}

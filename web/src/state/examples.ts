/** All the examples, under their headings. */
import { type Example, readExamples } from "./gallery.js";

/** A file that is not named here goes in the last section. */
const SECTIONS: Record<string, string[]> = {
  "Context-free grammars": ["arithmetic", "dangling-else", "buffalo", "catalan"],
  "Weighted grammars": ["attachment", "extinction", "spelling"],
  "Beyond context-free": ["abc", "copy-language", "cross-serial", "questions", "pseudoknot"],
  "Zippers and FSTs": ["sandwich", "palindromes", "folded", "increment"],
  "Synchronous grammars": ["word-order", "chinese", "inside-out", "shuffle"],
  "Streaming transducers": ["copy", "reverse", "deleting", "patterns", "copy-grammar"],
  "Packed transfer": [
    "telescope",
    "coverings",
    "telescope-french",
    "head-switching",
    "weighted-transfer",
    "sentences",
    "sixty-phrases",
  ],
  "For teachers": ["your-exercise"],
};

export const examples = readExamples(
  import.meta.glob<string>("../../../grammars/*.zw", { query: "?raw", import: "default", eager: true }),
);

export const sections: { title: string; examples: Example[] }[] = [
  ...Object.entries(SECTIONS).map(([title, names]) => ({
    title,
    examples: names.flatMap((name) => examples.filter((example) => example.name === name)),
  })),
  { title: "More", examples: examples.filter(({ name }) => !Object.values(SECTIONS).flat().includes(name)) },
].filter((section) => section.examples.length > 0);

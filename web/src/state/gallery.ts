/** The examples of `grammars/`. Each file opens with two comment lines: its title, and why it is interesting. */

export interface Example {
  /** The file's name without `.zw`. */
  name: string;
  title: string;
  blurb: string;
  text: string;
}

export const FIRST_EXAMPLE = "sandwich";
/** For a visitor who knows only context-free grammars. */
export const PLAINEST_EXAMPLE = "arithmetic";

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

/** From the texts of files by their paths, in the order of the paths. */
export function readExamples(files: Record<string, string>): Example[] {
  return Object.entries(files).map(([path, source]) => {
    const text = source.replaceAll("\r\n", "\n");
    const [title = "", blurb = ""] = text.split("\n", 2).map((line) => line.replace(/^#\s*/, ""));
    return { name: path.replace(/^.*\/|\.zw$/g, ""), title, blurb, text };
  });
}

export const examples = readExamples(
  import.meta.glob<string>("../../../grammars/*.zw", { query: "?raw", import: "default", eager: true }),
);

export function findExample(name: unknown): Example | undefined {
  return examples.find((example) => example.name === name);
}

export const sections: { title: string; examples: Example[] }[] = [
  ...Object.entries(SECTIONS).map(([title, names]) => ({
    title,
    examples: names.flatMap((name) => findExample(name) ?? []),
  })),
  { title: "More", examples: examples.filter(({ name }) => !Object.values(SECTIONS).flat().includes(name)) },
].filter((section) => section.examples.length > 0);

/** The examples of `grammars/`. Each file opens with two comment lines: its title, and why it is interesting. */

export interface Example {
  /** The file's name without `.zw`. */
  name: string;
  title: string;
  blurb: string;
  text: string;
}

export const FIRST_EXAMPLE = "sandwich";

/** A file that is not named here goes in the last section. */
const SECTIONS: Record<string, string[]> = {
  "Context-free grammars": ["arithmetic", "attachment", "catalan"],
  "Beyond context-free": ["abc", "cross-serial"],
  "Zippers and finite-state transducers": ["sandwich", "palindromes", "increment"],
  "Synchronous grammars": ["word-order", "shuffle"],
  "Streaming transducers": ["copy", "reverse"],
  "Packed transfer": ["telescope"],
};

const files = import.meta.glob<string>("../../../grammars/*.zw", { query: "?raw", import: "default", eager: true });

export const examples: Example[] = Object.entries(files).map(([path, source]) => {
  const text = source.replaceAll("\r\n", "\n");
  const [title = "", blurb = ""] = text.split("\n", 2).map((line) => line.replace(/^#\s*/, ""));
  return { name: path.replace(/^.*\/|\.zw$/g, ""), title, blurb, text };
});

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

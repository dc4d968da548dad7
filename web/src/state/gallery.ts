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

/** From the texts of files by their paths, in the order of the paths. */
export function readExamples(files: Record<string, string>): Example[] {
  return Object.entries(files).map(([path, source]) => {
    const text = source.replaceAll("\r\n", "\n");
    const [title = "", blurb = ""] = text.split("\n", 2).map((line) => line.replace(/^#\s*/, ""));
    return { name: path.replace(/^.*\/|\.zw$/g, ""), title, blurb, text };
  });
}

/** A first visit needs only the first, so the others wait for `loadGallery`. */
let known = readExamples(
  import.meta.glob<string>("../../../grammars/sandwich.zw", { query: "?raw", import: "default", eager: true }),
);

export async function loadGallery(): Promise<void> {
  known = (await import("./examples.js")).examples;
}

export function findExample(name: unknown): Example | undefined {
  return known.find((example) => example.name === name);
}

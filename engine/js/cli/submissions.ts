/** Turns the arguments of `grade` into submissions. Whatever is wrong with one is thrown only when it is read. */
import type { Stats } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { ZipwoodError } from "../error.js";
import { decodeLink, documentOf } from "../link.js";
import { nameOf, readFileText } from "./io.js";

export interface Submission {
  name: string;
  read(): Promise<string>;
}

/** What archivers and file managers leave in a folder. */
const CLUTTER = /^(\..*|__MACOSX|Thumbs\.db|desktop\.ini|.*~)$/is;

const LINK_LINE = /^[^#]*https?:\/\/|^\s*#zw\d+\./i;
const HAS_FRAGMENT = /(#|%(25)*23)zw/;
const DOCUMENT_LINE =
  /^\s*(grammar|transduction|zipper|fst|sst|packed|transfer|analysis|exercise)\s+[^\s:]+\s*(#.*)?$|^[^#<]*(->|→|::=)/;

const refusal = (message: string): ZipwoodError => new ZipwoodError("input", message);

export function isAddress(argument: string): boolean {
  return /^\s*(https?:\/\/|#zw)/i.test(argument);
}

export const inLink = async (link: string): Promise<string> => documentOf(await decodeLink(link));

/** A row names its file already. */
const textOf = async (path: string): Promise<string> => (await readFileText(path, "the file")).text;

/** The lines of a file of links, or nothing for a document, which may well have a link in a comment or a hint. */
function linesWithLinks(text: string): string[] | undefined {
  if (!HAS_FRAGMENT.test(text) && !isAddress(text)) return undefined;
  const lines = text.split(/\r\n?|\n/);
  const isDocument = lines.some((line) => DOCUMENT_LINE.test(line) && !HAS_FRAGMENT.test(line));
  return !isDocument && lines.some((line) => LINK_LINE.test(line)) ? lines : undefined;
}

const documentIn = (text: string): Promise<string> => (linesWithLinks(text) ? inLink(text) : Promise.resolve(text));

/** A line may name its student before or after the link, as a spreadsheet's export does. */
function listed(file: string, lines: string[]): Submission[] {
  return lines.flatMap((line, index) => {
    const isHeading = index === 0 && !LINK_LINE.test(line) && /link|url/i.test(line);
    if (isHeading || /^\s*(#(?!zw\d)|$)/.test(line)) return [];
    const words = line.split(/[\s,;"<>]+/).filter(Boolean);
    const label = words.filter((word) => !LINK_LINE.test(word)).join(" ");
    const name = `${file}:${index + 1}${label && ` (${label.slice(0, 80)})`}`;
    return [{ name, read: () => inLink(words.find((word) => HAS_FRAGMENT.test(word)) ?? line) }];
  });
}

async function inFile(path: string): Promise<Submission[]> {
  const name = nameOf(path);
  try {
    const text = await textOf(path);
    const lines = /\.zw$/i.test(path) ? undefined : linesWithLinks(text);
    // A lone link may be wrapped over lines, and have a message around it.
    if (lines && lines.filter((line) => LINK_LINE.test(line)).length > 1) return listed(name, lines);
    return [{ name, read: () => documentIn(text) }];
  } catch (thrown) {
    return [{ name, read: () => Promise.reject(thrown) }];
  }
}

const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

/** Each file is one submission, so that none can add rows under other names. */
async function inFolder(folder: string, exercise: Stats | undefined): Promise<Submission[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return [{ name: folder, read: () => Promise.reject(refusal("The folder cannot be read.")) }];
  const byName = new Intl.Collator("en", { numeric: true });
  const submissions: Submission[] = [];
  for (const entry of entries.sort((a, b) => byName.compare(a.name, b.name))) {
    if (CLUTTER.test(entry.name)) continue;
    const path = join(folder, entry.name);
    const found = await statOf(path);
    if (found && found.ino === exercise?.ino && found.dev === exercise.dev && !entry.isSymbolicLink()) continue;
    if (entry.isDirectory()) {
      const inside = await inFolder(path, exercise);
      if (inside.length === 0) inside.push({ name: path, read: () => Promise.reject(refusal("The folder is empty.")) });
      for (const submission of inside) submissions.push(submission);
    } else {
      // Opening a pipe would wait for ever.
      const read = async (): Promise<string> => {
        if (!found?.isFile()) throw refusal("This is not an ordinary file.");
        return documentIn(await textOf(path));
      };
      submissions.push({ name: path, read });
    }
  }
  return submissions;
}

/** In the order of the arguments. The exercise's own file is no submission when a folder holds it. */
export async function findSubmissions(args: string[], exerciseFile: string): Promise<Submission[]> {
  const exercise = await statOf(exerciseFile);
  const groups: Submission[][] = [];
  for (const argument of args) {
    if (isAddress(argument)) groups.push([{ name: argument, read: () => inLink(argument) }]);
    else groups.push(await ((await statOf(argument))?.isDirectory() ? inFolder(argument, exercise) : inFile(argument)));
  }
  return groups.flat();
}

/** Turns the arguments of `grade` into submissions. Whatever is wrong with one is thrown only when it is read. */
import type { Stats } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { ZipwoodError } from "../error.js";
import { decodeLink, documentOf } from "../link.js";
import { nameOf, readFileText, warn } from "./io.js";
import { isAddress, type LinkList, linesWithLinks, linkListOf } from "./link-lists.js";

export interface Submission {
  name: string;
  read(): Promise<string>;
}

/** What archivers and file managers leave in a folder. */
const CLUTTER = /^(\..*|__MACOSX|Thumbs\.db|desktop\.ini|.*~)$/is;

const refusal = (message: string): ZipwoodError => new ZipwoodError("input", message);

export const inLink = async (link: string): Promise<string> => documentOf(await decodeLink(link));

/** A row names its file already. */
const textOf = async (path: string): Promise<string> => (await readFileText(path, "the file")).text;

const documentIn = (text: string): Promise<string> => (linesWithLinks(text) ? inLink(text) : Promise.resolve(text));

async function listed(file: string, { headingLines, rows }: LinkList): Promise<Submission[]> {
  if (headingLines > 1) await warn(`${file}: warning: The first ${headingLines} lines are taken for a heading.`);
  return rows.map(({ line, label, link }) => ({
    name: `${file}:${line}${label && ` (${label})`}`,
    read: () => inLink(link),
  }));
}

async function inFile(path: string): Promise<Submission[]> {
  const name = nameOf(path);
  try {
    const text = await textOf(path);
    const lines = /\.zw$/i.test(path) ? undefined : linesWithLinks(text);
    const list = lines && linkListOf(lines);
    return list ? listed(name, list) : [{ name, read: () => documentIn(text) }];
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

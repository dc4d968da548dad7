/** Holds the imports and includes of the source to the order of folders that the manual states. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");

const ORDER = [...read("web/docs/architecture.md").matchAll(/^\| (`(?:engine|web\/src)\/.*?) \|/gm)].flatMap(
  ([, cell]) => cell.replaceAll("`", "").split(", "),
);

const FILES = ["engine", "web/src"]
  .flatMap((top) =>
    readdirSync(new URL(top, ROOT), { recursive: true }).map((path) => `${top}/${path.replaceAll("\\", "/")}`),
  )
  .filter((path) => /\.(tsx?|css|[ch]pp)$/.test(path));

const USES = FILES.flatMap((from) => {
  const source = read(from);
  const included = [...source.matchAll(/^#include "(.*)"/gm)].map(([, path]) => `engine/${path}`);
  const imported = [...source.matchAll(/(?:from |import |import\(|URL\()"(\..*?)"/g)].map(([, path]) =>
    posix.join(posix.dirname(from), path),
  );
  return [...included, ...imported].map((to) => ({ from, to }));
});

const folderOf = (path) => /^(engine|web\/src)\/[^/]+(?=\/)/.exec(path)?.[0];

test("the manual lists every folder, and no other", () => {
  expect([...new Set(FILES.flatMap((path) => folderOf(path) ?? []))].sort()).toEqual(ORDER.toSorted());
});

test("a folder uses only those before it", () => {
  const rank = (path) => ORDER.indexOf(folderOf(path));
  const across = USES.filter(({ from, to }) => folderOf(from) && folderOf(to) && rank(from) !== rank(to));
  expect(across.map(({ from }) => posix.extname(from))).toEqual(expect.arrayContaining([".cpp", ".ts", ".tsx"]));
  expect(across.filter(({ from, to }) => rank(from) < rank(to))).toEqual([]);
});

test("the folders within a folder form no cycle", () => {
  const innerOf = (path) => /^(engine|web\/src)\/[^/]+\/[^/]+(?=\/)/.exec(path)?.[0];
  let left = USES.filter(({ from, to }) => innerOf(from) && innerOf(to) && innerOf(from) !== innerOf(to));
  expect(left).not.toEqual([]);
  // A use is on no cycle if nothing leads to it, or on from it.
  for (let before = 0; left.length !== before; ) {
    before = left.length;
    const [users, used] = ["from", "to"].map((end) => new Set(left.map((use) => innerOf(use[end]))));
    left = left.filter(({ from, to }) => used.has(innerOf(from)) && users.has(innerOf(to)));
  }
  expect(left).toEqual([]);
});

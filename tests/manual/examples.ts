/**
 * The code blocks of the manual and the README. A block's language says how it is tested.
 *
 * - `zw`: has no warning, and each `try` gives what its comment claims, or else is accepted. If the language is
 *   followed by a file's name, later blocks on the page find it there. Any other word is the tab that Help opens.
 * - `bnf`, `albro` and so on: is recognised as that format, and has no error.
 * - `console`: each `$` line prints just what stands below it.
 * - `js`: each `console.log` prints its comment. `js vite` and `js host` do so in a browser, where `html` is used too.
 * - `sh`: names only npm scripts that exist. These are the commands that build the project and run these tests.
 * - `text`: is no example.
 */
import { readdirSync, readFileSync } from "node:fs";
import { marked } from "marked";

const ROOT = new URL("../../", import.meta.url);

function readPage(path) {
  const url = new URL(path, ROOT);
  const text = readFileSync(url, "utf8");
  const tokens = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  const ofType = (...types) => tokens.filter(({ type }) => types.includes(type));
  const blocks = ofType("code").map(({ lang = "", text: code }) => {
    const [language, ...words] = lang.split(" ");
    const file = words.find((word) => word.includes("."));
    return { language, file, note: words.find((word) => word !== file), code, opening: code.split("\n")[0] };
  });
  return { path, url, text, blocks, links: ofType("link", "image"), headings: ofType("heading") };
}

export const PAGES = [
  "README.md",
  ...readdirSync(new URL("web/docs", ROOT)).flatMap((file) => (file.endsWith(".md") ? `web/docs/${file}` : [])),
].map(readPage);

export const pageNamed = (name) => PAGES.find(({ path }) => path === `web/docs/${name}.md`);

/** What the comments of a JavaScript example say that it prints. */
export const printedBy = (code) => [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
